package dev.sconce.check.internal.type;

import dev.sconce.check.internal.type.Type.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** The public members that a class declares or inherits. Not thread-safe. */
public final class PublicMembers {
  record Method(Instance owner, MethodNode node) {}

  record Field(Instance owner, FieldNode node) {}

  private final Hierarchy hierarchy;
  private final ClassIndex classes;
  private final Map<Instance, List<Method>> methods = new HashMap<>();

  PublicMembers(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    this.classes = hierarchy.classes();
  }

  /** Whether all that a value of this type can be is known: its supertypes, and no subtypes. */
  public boolean isExact(Instance type) {
    return isWhole(type)
        && (classes
                .find(type.name())
                .filter(node -> has(node.access, Opcodes.ACC_FINAL))
                .isPresent()
            || (classes.isOwn(type.name()) && classes.ownSubtypes(type.name()).isEmpty()));
  }

  /** Whether a class and all its supertypes are on the class path. */
  boolean isWhole(Instance type) {
    return hierarchy.supertypes(type).keySet().stream()
        .allMatch(name -> classes.find(name).isPresent());
  }

  /**
   * Whether a name is a method's, and surely no bean property's. Spring takes a method for a
   * property if its class has a field of the same name, as a record does, unless it is a getter.
   */
  public boolean isPlainMethod(Instance type, String name) {
    List<Method> named =
        methods(type).stream().filter(method -> method.node().name.equals(name)).toList();
    return !named.isEmpty()
        && isExact(type)
        && methods(type).stream()
            .noneMatch(
                method ->
                    method.node().name.equalsIgnoreCase("get" + name)
                        || method.node().name.equalsIgnoreCase("is" + name))
        && named.stream().noneMatch(method -> isAccessorOfField(method, name));
  }

  private boolean isAccessorOfField(Method method, String name) {
    return classes
        .find(method.owner().name())
        .filter(owner -> owner.recordComponents != null || !name.matches("(get|is)\\p{Lu}.*"))
        .filter(owner -> owner.fields.stream().anyMatch(field -> field.name.equals(name)))
        .isPresent();
  }

  /** An enum's constants; none for any other type. */
  public List<String> constants(Type type) {
    return type instanceof Instance instance
        ? fields(instance)
            .filter(field -> has(field.node().access, Opcodes.ACC_ENUM))
            .map(field -> field.node().name)
            .toList()
        : List.of();
  }

  /** The public methods, each before those that it overrides. */
  List<Method> methods(Instance type) {
    return methods.computeIfAbsent(
        type,
        unused -> {
          List<Method> found = new ArrayList<>();
          for (Instance owner : hierarchy.supertypes(type).values()) {
            classes.find(owner.name()).stream()
                .flatMap(node -> node.methods.stream())
                .filter(node -> has(node.access, Opcodes.ACC_PUBLIC))
                .filter(node -> !has(node.access, Opcodes.ACC_BRIDGE) && !node.name.startsWith("<"))
                .forEach(node -> found.add(new Method(owner, node)));
          }
          return found;
        });
  }

  Stream<Field> fields(Instance type) {
    return hierarchy.supertypes(type).values().stream()
        .flatMap(
            owner ->
                classes.find(owner.name()).stream()
                    .flatMap(node -> node.fields.stream())
                    .filter(node -> has(node.access, Opcodes.ACC_PUBLIC))
                    .map(node -> new Field(owner, node)));
  }

  private static boolean has(int access, int flag) {
    return (access & flag) != 0;
  }
}
