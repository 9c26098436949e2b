package dev.sconce.check.internal.spring;

import dev.sconce.check.internal.type.Hierarchy;
import dev.sconce.check.internal.type.Signatures;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Type.Instance;
import dev.sconce.check.internal.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The generic types that calls, fields, casts and declarations give to values. */
final class CallTypes {
  private CallTypes() {}

  /** The types that a call's receiver may have, or else the class that the call names. */
  static List<Instance> receivers(Hierarchy types, MethodCall call) {
    return receivers(
        types,
        call.target().getOpcode() == Opcodes.INVOKESTATIC ? Types.NULL : call.argument(0).type(),
        call.owner());
  }

  private static List<Instance> receivers(Hierarchy types, Type type, String owner) {
    List<Instance> found = new ArrayList<>();
    for (Type option : type.options()) {
      found.add(types.is(option, owner) ? (Instance) option : new Instance(owner, List.of()));
    }
    return found.isEmpty() ? List.of(new Instance(owner, List.of())) : found;
  }

  static Type result(Hierarchy types, MethodCall call) {
    Type erased = Signatures.type(call.returns(), Map.of());
    if (call.returns().length() == 1
        || erased.equals(Types.STRING)
        || call.owner().startsWith("[")) {
      return erased;
    }
    List<Type> results = new ArrayList<>();
    for (Instance receiver : receivers(types, call)) {
      results.add(collected(types, receiver, call).orElseGet(() -> result(types, receiver, call)));
    }
    Type result = Type.union(results);
    return result instanceof Type.Unknown && !(erased instanceof Type.Unknown) ? erased : result;
  }

  private static Type result(Hierarchy types, Instance receiver, MethodCall call) {
    for (Instance owner : types.supertypes(receiver).values()) {
      for (MethodNode method :
          types.classes().find(owner.name()).map(node -> node.methods).orElse(List.of())) {
        if (method.name.equals(call.name())
            && method.desc.equals(call.target().desc)
            && (method.access & Opcodes.ACC_BRIDGE) == 0) {
          return types.resultOf(
              owner, method, call.parameters().stream().map(FlowValue::type).toList());
        }
      }
    }
    return new Type.Unknown("the class " + receiver + " is not on the class path");
  }

  /** Java infers the type of {@code Collectors.toList()} from the stream that it is given to. */
  private static Optional<Type> collected(Hierarchy types, Instance stream, MethodCall call) {
    if (call.name().equals("collect")
        && call.target().getPrevious() instanceof MethodInsnNode collector
        && collector.owner.equals("java/util/stream/Collectors")
        && collector.name.matches("to(Unmodifiable)?(List|Set)")) {
      return Optional.of(
          Type.of(
              collector.name.endsWith("List") ? "java/util/List" : "java/util/Set",
              types.argument(stream, "java/util/stream/Stream", 0)));
    }
    return Optional.empty();
  }

  static Type field(Hierarchy types, Type receiver, FieldInsnNode access) {
    Type erased = Signatures.type(access.desc, Map.of());
    if (access.desc.length() == 1 || erased.equals(Types.STRING)) {
      return erased;
    }
    List<Type> found = new ArrayList<>();
    for (Instance option : receivers(types, receiver, access.owner)) {
      for (Instance owner : types.supertypes(option).values()) {
        types.classes().find(owner.name()).stream()
            .flatMap(node -> node.fields.stream())
            .filter(field -> field.name.equals(access.name) && field.desc.equals(access.desc))
            .forEach(field -> found.add(types.typeOf(owner, field)));
      }
    }
    return declare(types, Type.union(found), erased);
  }

  /** A cast says nothing new of a value that is known to have its type, with type arguments. */
  static Type cast(Hierarchy types, Type known, Type target) {
    Predicate<Type> fits =
        option ->
            target instanceof Instance named
                ? types.is(option, named.name())
                : target instanceof Type.Unknown;
    return known.options().stream().allMatch(fits) ? known : target;
  }

  /**
   * The type of a value in a declared variable. Declared type arguments win over inferred ones, as
   * a list may later get elements of any type that its declaration allows.
   */
  static Type declare(Hierarchy types, Type known, Type declared) {
    if (declared instanceof Type.Unknown) {
      return known;
    } else if (known instanceof Type.Unknown || known.equals(Types.NULL)) {
      return declared;
    }
    if (!(declared instanceof Instance generic) || generic.arguments().isEmpty()) {
      return known;
    }
    boolean complete = generic.arguments().stream().noneMatch(Type.Unknown.class::isInstance);
    List<Type> options = new ArrayList<>();
    for (Type option : known.options()) {
      boolean yields =
          option instanceof Instance instance
              && (complete || instance.arguments().isEmpty())
              && types
                  .classes()
                  .find(instance.name())
                  .filter(node -> node.signature != null && node.signature.startsWith("<"))
                  .isPresent();
      options.add(yields ? declared : option);
    }
    return Type.union(options);
  }
}
