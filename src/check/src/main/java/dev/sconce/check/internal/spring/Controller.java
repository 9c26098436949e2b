package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Type.Instance;
import dev.sconce.check.internal.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Reads the views, models and paths of one controller or advice. */
final class Controller {
  private static final String CONTROLLER = "org/springframework/stereotype/Controller";

  /** Results that are the response itself, or a view that is no template. */
  private static final Pattern RESPONSES =
      Pattern.compile("org/springframework/(http/.*|web/.*(View|Emitter|ResponseBody))");

  private static final Pattern LATER =
      Pattern.compile(".*/(DeferredResult|WebAsyncTask|\\w*Future|CompletionStage|Rendering)");

  private final CompiledProgram program;

  private final Views views;
  private final Instance type;
  private final Set<String> paths = new LinkedHashSet<>();

  /** What the methods with {@code @ModelAttribute} and the session give to each handler. */
  private final Bag common = new Bag();

  /** What any of its handlers sets. */
  private final Bag all = new Bag();

  private Controller(CompiledProgram program, Views views, String name) {
    this.program = program;

    this.views = views;
    type = new Instance(name, List.of());
  }

  /** Adds the views of all controllers, and gives the patterns of the paths that they map. */
  static Set<String> readAll(CompiledProgram program, Views views) {
    Set<String> paths = new LinkedHashSet<>();
    for (ClassNode node : program.declarations().toList()) {
      if ((node.access & Opcodes.ACC_ABSTRACT) == 0 && node.visibleAnnotations != null) {
        Controller controller = new Controller(program, views, node.name);
        boolean advice = controller.annotation("ControllerAdvice").isPresent();
        if (advice
            || program.annotations.inherited(node.name, CONTROLLER).isPresent()
            || controller.annotation("RequestMapping").isPresent()) {
          controller.read();
          paths.addAll(controller.paths);
        }
        if (advice) {
          views.shared.include(controller.common);
        }
      }
    }
    return paths;
  }

  private Optional<Annotations.Found> annotation(String name) {
    return program.annotations.inherited(type.name(), Annotations.WEB + name);
  }

  private void read() {
    List<String> prefixes = annotation("RequestMapping").map(m -> m.paths()).orElse(List.of(""));
    boolean rest = annotation("ResponseBody").isPresent();
    for (ControllerMethod method : ControllerMethod.of(program, type)) {
      Optional<Annotations.Found> mapping = method.annotation("RequestMapping");
      if (mapping.isPresent() || method.annotation("ExceptionHandler").isPresent()) {
        List<String> mapped = mapping.map(found -> patterns(prefixes, found)).orElse(List.of());
        paths.addAll(mapped);
        handler(method, mapped, rest || method.annotation("ResponseBody").isPresent());
      } else if (method.annotation("ModelAttribute").isPresent()) {
        Trace trace = new Trace(program);
        method.addResult(method.run(trace, common), common);
        common.include(trace.request);
        views.finish(trace);
      }
    }
    annotation("SessionAttributes").ifPresent(this::keepInSession);
  }

  private List<String> patterns(List<String> prefixes, Annotations.Found mapping) {
    List<String> patterns = new ArrayList<>();
    for (String prefix : prefixes) {
      for (String path : mapping.paths()) {
        String joined = path.isEmpty() ? prefix : prefix.replaceAll("/\\*$", "") + "/" + path;
        program
            .settings
            .expand(joined)
            .forEach(each -> patterns.add(("/" + each).replaceAll("/+", "/")));
      }
    }
    return patterns;
  }

  private void handler(ControllerMethod method, List<String> mapped, boolean body) {
    Type declared = method.signature().result();
    if (body
        && !program.types.is(declared, ModelCalls.MODEL_AND_VIEW)
        && !(declared instanceof Type.Unknown)
        && !method.code().calls(ModelCalls::matters)) {
      return;
    }
    Trace trace = new Trace(program);
    Bag model = new Bag().include(common).include(trace.request);
    all.include(model);
    List<FlowValue> results = method.run(trace, model);
    CodeSite start = method.code().site();
    boolean returnsNothing =
        declared.equals(Types.NULL)
            || (declared.equals(Types.STRING) && results.contains(FlowValue.NULL));
    boolean unnamed = returnsNothing && !body && !writesResponse(method);
    boolean attribute = method.annotation("ModelAttribute").isPresent();
    for (FlowValue result : results) {
      for (Type option : result.type().options()) {
        boolean shown = !body && !isResponse(option);

        if (program.types.is(option, ModelCalls.MODEL_AND_VIEW)) {
          modelsAndViews(trace, result, model, mapped, start);
          if (result.foreign()) {
            views.add(ANY, model, false, start);
          }
        } else if (!body && isFragments(option)) {
          fragments(trace, model);
        } else if (shown && !attribute && mayName(option)) {
          modelsAndViews(trace, result, model, mapped, start);
          named(trace, result.texts(), model, start);
        } else if (shown) {
          unnamed = true;
          if (method.isModel(option) && !attribute) {
            model.include(result, start);
          } else {
            method.addResult(results, model);
          }
        }
      }
    }
    if (unnamed) {
      mapped.forEach(path -> views.addForPath(path, model, start));
    }
    views.finish(trace);
  }

  private boolean isFragments(Type type) {
    return program.types.is(type, "org/springframework/web/servlet/view/FragmentsRendering")
        || (type instanceof Instance list
            && program.types.is(
                program.types.argument(list, "java/util/Collection", 0),
                ModelCalls.MODEL_AND_VIEW));
  }

  /** Which name goes with which variables is not followed, so each of these models is open. */
  private void fragments(Trace trace, Bag shared) {
    Bag model = new Bag().include(shared);
    model.open("its handler returns several fragments");
    trace.written.forEach(
        (text, site) -> {
          if (text.contains("::")) {
            views.add(text, model, true, site);
          }
        });
  }

  private static boolean mayName(Type type) {
    String name = type instanceof Instance instance ? instance.name() : "";
    boolean wraps = TextCalls.WRAPPERS.contains(name) || LATER.matcher(name).matches();
    return wraps || type.equals(Types.STRING) || type instanceof Type.Unknown;
  }

  private boolean isResponse(Type type) {
    return type instanceof Instance instance
        && (program.types.supertypes(instance).keySet().stream()
                .anyMatch(RESPONSES.asMatchPredicate())
            || (mayName(type) && instance.arguments().stream().anyMatch(this::isResponse)));
  }

  private static boolean writesResponse(ControllerMethod method) {
    return method.annotation("ResponseStatus").isPresent()
        || Stream.of("Response;", "/OutputStream;", "/Writer;", "/PrintWriter;")
            .anyMatch(method.code().node().desc::contains);
  }

  private void modelsAndViews(
      Trace trace, FlowValue result, Bag implicit, List<String> mapped, CodeSite start) {
    for (Bag bag : result.bags()) {
      Bag model = new Bag().include(bag).include(implicit);
      all.include(model);
      named(trace, bag.texts, model, start);
      if (bag.texts.isEmpty()) {
        mapped.forEach(path -> views.addForPath(path, model, start));
      }
    }
  }

  private void named(Trace trace, Set<String> names, Bag model, CodeSite start) {
    // Beside a name that is wholly computed, the others may be only what it is computed from.
    boolean required = !names.contains(ANY);
    names.forEach(
        name -> views.add(name, model, required, trace.written.getOrDefault(name, start)));
  }

  private void keepInSession(Annotations.Found kept) {
    Map<String, Supplied> seen = all.entries();
    Supplied unseen =
        new Supplied(new Type.Unknown("it comes from the session"), type + "'s session attributes");
    kept.texts("value", "names").forEach(name -> common.put(name, seen.getOrDefault(name, unseen)));
    seen.forEach(
        (name, value) -> {
          if (kept.texts("types").stream().anyMatch(t -> program.types.is(value.type(), t))) {
            common.put(name, value);
          }
        });
  }
}
