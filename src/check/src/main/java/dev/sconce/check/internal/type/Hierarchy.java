package dev.sconce.check.internal.type;

import static java.util.Objects.requireNonNullElse;

import dev.sconce.check.internal.type.Type.Instance;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Follows type arguments through supertypes and into members. Not thread-safe. */
public final class Hierarchy {
  private static final Instance OBJECT = new Instance("java/lang/Object", List.of());

  private final ClassIndex classes;
  private final Map<Instance, Map<String, Instance>> supertypes = new HashMap<>();

  public Hierarchy(ClassIndex classes) {
    this.classes = classes;
  }

  public ClassIndex classes() {
    return classes;
  }

  /**
   * A type and all its supertypes by name, each before its own supertypes, with their arguments.
   */
  public Map<String, Instance> supertypes(Instance type) {
    return supertypes.computeIfAbsent(
        type,
        unused -> {
          Map<String, Instance> found = new LinkedHashMap<>();
          collect(type, found);
          found.putIfAbsent(OBJECT.name(), OBJECT);
          return found;
        });
  }

  private void collect(Instance type, Map<String, Instance> found) {
    if (found.putIfAbsent(type.name(), type) == null) {
      for (Type parent : classes.find(type.name()).map(c -> parents(c, type)).orElse(List.of())) {
        if (parent instanceof Instance instance) {
          collect(instance, found);
        }
      }
    }
  }

  private List<Type> parents(ClassNode node, Instance type) {
    return node.signature != null
        ? Signatures.parts(node.signature, variables(type)).inputs()
        : Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream())
            .map(name -> Type.of(name))
            .toList();
  }

  /** Whether a type is an instance of the named class. */
  public boolean is(Type type, String name) {
    return type instanceof Instance instance && supertypes(instance).containsKey(name);
  }

  /** A type argument of one of a type's supertypes, such as the {@code V} of {@code Map}. */
  public Type argument(Instance type, String supertype, int index) {
    Instance seen = supertypes(type).get(supertype);
    return seen != null && index < seen.arguments().size()
        ? seen.arguments().get(index)
        : new Type.Unknown(type + " has no type arguments");
  }

  /** The values of the type variables that a type's own class declares. */
  public Map<String, Type> variables(Instance type) {
    Map<String, Type> values = new HashMap<>();
    List<String> names =
        classes
            .find(type.name())
            .map(node -> node.signature)
            .map(signature -> Signatures.parts(signature, Map.of()).variables())
            .orElse(List.of());
    for (int i = 0; i < Math.min(names.size(), type.arguments().size()); i++) {
      values.put(names.get(i), type.arguments().get(i));
    }
    return values;
  }

  /** The type of a field that {@code owner}'s own class declares. */
  public Type typeOf(Instance owner, FieldNode field) {
    return Signatures.type(requireNonNullElse(field.signature, field.desc), variables(owner));
  }

  /**
   * What a method of {@code owner}'s own class returns. The method's own type variables are
   * inferred from the types of the arguments, and else are unknown.
   */
  public Type resultOf(Instance owner, MethodNode method, List<Type> arguments) {
    String signature = requireNonNullElse(method.signature, method.desc);
    Map<String, Type> values = variables(owner);
    if (signature.startsWith("<")) {
      Map<Type, Type> inferred = new HashMap<>();
      List<String> own = Signatures.parts(signature, values).variables();
      own.forEach(name -> values.put(name, placeholder(name)));
      List<Type> parameters = Signatures.parts(signature, values).inputs();
      for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
        infer(parameters.get(i), arguments.get(i), inferred);
      }
      own.forEach(
          name -> values.put(name, inferred.getOrDefault(placeholder(name), placeholder(name))));
    }
    return Signatures.parts(signature, values).result();
  }

  private static Type placeholder(String variable) {
    return new Type.Unknown("a method's type variable " + variable + " cannot be inferred");
  }

  private void infer(Type parameter, Type argument, Map<Type, Type> inferred) {
    if (parameter instanceof Type.Unknown) {
      inferred.merge(parameter, argument, Type::or);
    } else if (parameter instanceof Type.ArrayOf array && argument instanceof Type.ArrayOf given) {
      infer(array.element(), given.element(), inferred);
    } else if (parameter instanceof Instance generic) {
      for (int i = 0; i < generic.arguments().size(); i++) {
        infer(
            generic.arguments().get(i),
            argument instanceof Instance given
                ? argument(given, generic.name(), i)
                : new Type.Unknown("a type argument cannot be inferred"),
            inferred);
      }
    }
  }
}
