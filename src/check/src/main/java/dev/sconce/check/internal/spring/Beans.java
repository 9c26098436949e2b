package dev.sconce.check.internal.spring;

import static java.util.Objects.requireNonNullElse;

import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.type.Signatures;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Type.Instance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The beans that an application declares. */
final class Beans {
  private static final String BEAN = "org/springframework/context/annotation/Bean";
  private static final String REPOSITORY = "org/springframework/data/repository/Repository";
  private static final List<String> COMPONENTS =
      List.of(
          "org/springframework/stereotype/Component", "jakarta/inject/Named", "javax/inject/Named");

  private Beans() {}

  static Map<String, Supplied> read(CompiledProgram program) {
    Bag beans = new Bag();
    beans.put(
        "environment",
        new Supplied(Type.of("org/springframework/core/env/ConfigurableEnvironment"), "Spring"));
    for (ClassNode node : program.declarations().toList()) {
      Type type = Type.of(node.name);
      Optional<Annotations.Found> component =
          COMPONENTS.stream()
              .flatMap(name -> program.annotations.find(node.visibleAnnotations, name).stream())
              .findFirst();
      if ((node.access & Opcodes.ACC_INTERFACE) != 0
          ? program.types.is(type, REPOSITORY)
          : component.isPresent() && (node.access & Opcodes.ACC_ABSTRACT) == 0) {
        List<String> names = component.map(found -> found.texts("value")).orElse(List.of());
        beans.put(
            names.isEmpty() ? ConventionalNames.decapitalize(type.toString()) : names.get(0),
            new Supplied(type, "the bean " + type));
      }
      for (MethodNode method : node.methods) {
        program
            .annotations
            .find(method.visibleAnnotations, BEAN)
            .map(found -> found.texts("value", "name"))
            .map(names -> names.isEmpty() ? List.of(method.name) : names)
            .orElse(List.of())
            .forEach(
                name ->
                    beans.put(name, new Supplied(made(program, method), type + "." + method.name)));
      }
    }
    return beans.entries();
  }

  /** A factory stands for what it makes. */
  private static Type made(CompiledProgram program, MethodNode method) {
    String factory = "org/springframework/beans/factory/FactoryBean";
    Type type =
        Signatures.parts(requireNonNullElse(method.signature, method.desc), Map.of()).result();
    return program.types.is(type, factory)
        ? program.types.argument((Instance) type, factory, 0)
        : type;
  }
}
