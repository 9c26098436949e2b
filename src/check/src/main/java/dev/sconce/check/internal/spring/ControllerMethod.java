package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.type.Hierarchy;
import dev.sconce.check.internal.type.Signatures;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Type.Instance;
import dev.sconce.check.internal.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;

/**
 * A method of a controller or of an advice.
 *
 * @param declarations the method as each supertype declares it, the nearest first
 */
record ControllerMethod(CompiledProgram program, Instance controller, List<Method> declarations) {
  private static final Pattern NOT_BOUND =
      Pattern.compile("(java|javax|jakarta|kotlin|org/springframework|reactor)/.*");

  /** The methods of a class that have annotations, with those that it inherits. */
  static List<ControllerMethod> of(CompiledProgram program, Instance controller) {
    Map<String, List<Method>> bySignature = new LinkedHashMap<>();
    program.types.supertypes(controller).values().stream()
        .filter(type -> !type.name().startsWith("java/"))
        .flatMap(program::methods)
        .filter(method -> !method.is(Opcodes.ACC_STATIC))
        .forEach(
            method -> {
              String desc = method.node().desc;
              String key = method.node().name + desc.substring(0, desc.indexOf(')'));
              bySignature.computeIfAbsent(key, first -> new ArrayList<>()).add(method);
            });
    return bySignature.values().stream()
        .filter(all -> all.stream().anyMatch(Method::hasCode))
        .map(all -> new ControllerMethod(program, controller, all))
        .filter(method -> method.written().anyMatch(m -> m.node().visibleAnnotations != null))
        .toList();
  }

  /** A compiler's bridge repeats annotations, and has no generic types. */
  private Stream<Method> written() {
    return declarations.stream().filter(method -> !method.is(Opcodes.ACC_BRIDGE));
  }

  Method code() {
    return declarations.stream().filter(Method::hasCode).findFirst().orElseThrow();
  }

  Signatures.Parts signature() {
    return written().findFirst().orElseThrow().signature(program.types);
  }

  /** One of Spring's web annotations, by its simple name. */
  Optional<Annotations.Found> annotation(String name) {
    return find(written().map(method -> method.node().visibleAnnotations), name);
  }

  private Optional<Annotations.Found> find(Stream<List<AnnotationNode>> places, String name) {
    return places
        .flatMap(on -> program.annotations.find(on, Annotations.WEB + name).stream())
        .findFirst();
  }

  private List<AnnotationNode> parameterAnnotations(int index) {
    return written()
        .flatMap(method -> Stream.ofNullable(method.node().visibleParameterAnnotations))
        .flatMap(all -> Stream.ofNullable(all[index]))
        .flatMap(List::stream)
        .toList();
  }

  /** Runs it with the arguments that Spring gives, and gives what it returns. */
  List<FlowValue> run(Trace trace, Bag model) {
    List<FlowValue> arguments = new ArrayList<>(List.of(FlowValue.of(controller)));
    List<Type> parameters = signature().inputs();
    for (int i = 0; i < parameters.size(); i++) {
      arguments.add(argument(i, parameters.get(i), model));
    }
    return trace.run(code(), arguments);
  }

  private FlowValue argument(int index, Type type, Bag model) {
    Hierarchy types = program.types;
    List<AnnotationNode> on = parameterAnnotations(index);
    Optional<Annotations.Found> attribute = find(Stream.of(on), "ModelAttribute");
    Optional<Annotations.Found> variable = find(Stream.of(on), "PathVariable");
    if (attribute.isPresent()) {
      model.put(name(attribute.get(), ConventionalNames.declared(types, type)), supplies(type));
    } else if (variable.isPresent()) {
      if (!types.is(type, "java/util/Map")) {
        model.put(name(variable.get(), code().parameterName(index).orElse(ANY)), supplies(type));
      }
    } else if (on.stream().noneMatch(annotation -> annotation.desc.contains(Annotations.WEB))) {
      if (types.is(type, ModelCalls.MODEL_AND_VIEW)) {
        return FlowValue.of(type, new Bag());
      } else if (isModel(type)) {
        return FlowValue.of(type, model);
      } else if (type instanceof Instance bound
          && (program.owns(bound.name()) || !NOT_BOUND.matcher(bound.name()).matches())
          && !types.is(type, "java/lang/Enum")
          && !types.is(type, "java/lang/Throwable")) {
        model.put(ConventionalNames.declared(types, type), supplies(type));
      }
    }
    return FlowValue.of(type);
  }

  boolean isModel(Type type) {
    return (program.types.is(type, ModelCalls.MODEL) || program.types.is(type, "java/util/Map"))
        && !type.toString().equals("RedirectAttributes");
  }

  /** Adds what it returns to the model, as for a method with {@code @ModelAttribute}. */
  void addResult(List<FlowValue> results, Bag model) {
    Type declared = signature().result();
    if (!declared.equals(Types.NULL)) {
      Type seen = Type.union(results.stream().map(FlowValue::type).toList());
      String conventional = ConventionalNames.declared(program.types, declared);
      model.put(
          annotation("ModelAttribute").map(found -> name(found, conventional)).orElse(conventional),
          supplies(declared instanceof Type.Unknown ? seen : declared));
    }
  }

  private Supplied supplies(Type type) {
    return code().site().supplies(type);
  }

  private static String name(Annotations.Found annotation, String otherwise) {
    return annotation.texts("value", "name").stream().findFirst().orElse(otherwise);
  }
}
