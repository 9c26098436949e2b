package dev.sconce.check.internal.spring;

import dev.sconce.check.internal.type.Type.Instance;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** Reads the code outside handlers that sets variables or renders views. */
final class Interceptors {
  private static final Set<String> ENTRIES =
      Set.of("preHandle", "postHandle", "doFilter", "doFilterInternal");

  private final CompiledProgram program;
  private final Views views;
  private boolean renames;

  private Interceptors(CompiledProgram program, Views views) {
    this.program = program;
    this.views = views;
  }

  /**
   * Reads interceptors, filters and aspects, and then all code that matters and that neither they
   * nor a handler was seen to call.
   *
   * @return whether such code may change the name of a handler's view
   */
  static boolean read(CompiledProgram program, Views views) {
    Interceptors reader = new Interceptors(program, views);
    program
        .declarations()
        .filter(node -> node.methods.stream().anyMatch(Interceptors::isEntry))
        .flatMap(node -> program.methods(new Instance(node.name, List.of())))
        .filter(method -> method.hasCode() && isEntry(method.node()))
        .forEach(reader::run);
    // Callers come first, as they know the arguments. A request's wrapper only hands names on.
    List<Method> rest =
        program.setters.stream()
            .filter(
                method ->
                    !method.node().name.equals("setAttribute") && !reader.isUnusedHelper(method))
            .sorted(Comparator.comparing(m -> m.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)))
            .toList();
    for (Method method : rest) {
      if (!views.reached.contains(method.node())) {
        reader.run(method);
      }
    }
    return reader.renames;
  }

  /** Nothing gives names to such a method, so they are not counted as computed. */
  private boolean isUnusedHelper(Method method) {
    MethodNode node = method.node();
    return node.desc.matches(".*Ljava/lang/String;.*\\).*")
        && node.visibleAnnotations == null
        && !program.refersTo(node.name)
        && program.types.supertypes(method.owner()).keySet().stream()
            .filter(name -> !program.owns(name))
            .flatMap(name -> program.classes.find(name).stream())
            .flatMap(library -> library.methods.stream())
            .noneMatch(overridden -> overridden.name.equals(node.name));
  }

  private static boolean isEntry(MethodNode method) {
    return ENTRIES.contains(method.name)
        || (method.visibleAnnotations != null
            && method.visibleAnnotations.stream()
                .anyMatch(a -> a.desc.startsWith("Lorg/aspectj/")));
  }

  private void run(Method method) {
    Trace trace = new Trace(program);
    Set<Bag> models = new LinkedHashSet<>(List.of(trace.request));
    for (FlowValue result : trace.run(method)) {
      if (program.types.is(result.type(), ModelCalls.MODEL_AND_VIEW)) {
        models.addAll(result.bags());
      }
    }
    for (Bag bag : models) {
      Bag model = new Bag().include(bag);
      model.open("the caller of " + method.site() + " may add to the model");
      for (String name : bag.texts) {
        views.add(name, model, false, trace.written.getOrDefault(name, method.site()));
      }
    }
    renames |= trace.request.texts.stream().anyMatch(name -> !name.startsWith("redirect:"));
    views.shared.include(trace.request);
    views.finish(trace);
  }
}
