package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.model.View;
import dev.sconce.check.internal.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.tree.MethodNode;

/** The views that were found, and what every view may have. */
final class Views {
  private record Seen(String name, Bag model, boolean required, CodeSite site) {}

  /** The variables that any view may have. */
  final Bag shared = new Bag();

  /** The methods whose effects are already counted. */
  final Set<MethodNode> reached = new HashSet<>();

  private final CompiledProgram program;
  private final List<Seen> found = new ArrayList<>();

  Views(CompiledProgram program) {
    this.program = program;
  }

  void add(String name, Bag model, boolean required, CodeSite site) {
    if (name.startsWith("forward:")) {
      // The model becomes the attributes of the request, which another handler then answers.
      model.entries().forEach(shared::put);
    } else if (!name.startsWith("redirect:") && !name.isEmpty()) {
      found.add(new Seen(name, model, required && !name.contains(ANY), site));
    }
  }

  /** Adds the view that Spring names after a request's path, when nothing else names one. */
  void addForPath(String pattern, Bag model, CodeSite site) {
    String name = pattern.replaceAll("\\{.*}|\\*+", ANY).replaceAll("^/|/$|\\.\\w+$", "");
    add(name, model, false, site);
  }

  /** Takes from a trace its flash attributes, and the templates that it renders by itself. */
  void finish(Trace trace) {
    shared.include(trace.shared);
    reached.addAll(trace.reached);
    for (MethodCall call : trace.calls) {
      if (ModelCalls.renders(call.target())) {
        Bag model = new Bag().include(trace.request);
        model.include(call.argument(call.target().desc.contains("/Set;") ? 3 : 2), call.site());
        // The engine may have resolvers of its own, for which a "name" may be a template's text.
        call.argument(1).texts().stream()
            .filter(name -> !name.equals(ANY))
            .forEach(name -> add(name, model, false, call.site()));
      }
    }
  }

  /** All views. One is required only if Thymeleaf {@code surelyTakes} its name. */
  List<View> list(Predicate<String> surelyTakes) {
    Map<String, Supplied> everywhere = shared.entries();
    String allOpen = shared.whyOpen();
    Set<View> views = new LinkedHashSet<>();
    for (Seen view : found) {
      Map<String, Supplied> model = view.model().entries();
      // A handler may set a variable on only some paths, and leave it to an advice on the others.
      model.replaceAll(
          (name, value) -> {
            Supplied other = everywhere.get(name);
            return other == null || other.type() instanceof Type.Unknown ? value : value.or(other);
          });
      String open = view.model().whyOpen();
      if (open.isEmpty()) {
        open = view.name().contains(ANY) ? view.site() + " computes the view's name" : allOpen;
      }
      views.add(
          new View(
              view.name().replace(ANY, "*"),
              model,
              open,
              view.required() && surelyTakes.test(view.name()),
              program.file(view.site().method().declarer()),
              view.site().line()));
    }
    return List.copyOf(views);
  }
}
