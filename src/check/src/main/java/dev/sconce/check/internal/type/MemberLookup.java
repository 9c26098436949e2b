package dev.sconce.check.internal.type;

import dev.sconce.check.internal.type.PublicMembers.Method;
import dev.sconce.check.internal.type.Type.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds properties and methods by the rules of Spring's expressions or OGNL's. A member that some
 * subtype has is found too. An empty answer means that the expression fails. Not thread-safe.
 */
public final class MemberLookup {
  public static final String MAP = "java/util/Map";

  private static final Instance CLASS = new Instance("java/lang/Class", List.of());
  private static final Type VARIES = new Type.Unknown("a value's class is known only at run time");

  /** The names that OGNL adds to collections, iterators and enumerations. */
  private static final Set<String> OGNL_NAMES =
      Set.of("size", "isEmpty", "iterator", "keys", "keySet", "values", "next", "hasNext");

  private static final List<String> ITERATED =
      List.of(
          "java/lang/Iterable",
          "java/util/Iterator",
          "java/util/Enumeration",
          "java/util/stream/BaseStream");

  private record PropertyKey(Type type, String name) {}

  private final Hierarchy hierarchy;
  private final ClassIndex classes;
  private final PublicMembers publicMembers;
  private final boolean spring;
  private final Map<PropertyKey, Optional<Type>> properties = new HashMap<>();

  public MemberLookup(Hierarchy hierarchy, boolean spring) {
    this.hierarchy = hierarchy;
    this.classes = hierarchy.classes();
    this.publicMembers = new PublicMembers(hierarchy);
    this.spring = spring;
  }

  public PublicMembers publicMembers() {
    return publicMembers;
  }

  /** The type of {@code target.name}. */
  public Optional<Type> property(Type target, String name) {
    PropertyKey key = new PropertyKey(target, name);
    Optional<Type> known = properties.get(key);
    if (known == null) {
      known = inAny(target, option -> propertyOf(option, name));
      properties.put(key, known);
    }
    return known;
  }

  private Optional<Type> propertyOf(Type target, String name) {
    if (target instanceof Type.Shape shape) {
      return Optional.ofNullable(shape.keys().get(name))
          .or(() -> Optional.of(VARIES).filter(unused -> OGNL_NAMES.contains(name)));
    } else if (target instanceof Type.ArrayOf) {
      return name.equals("length") ? Optional.of(Types.INTEGER) : declared(CLASS, name);
    } else if (target instanceof Type.Statics statics) {
      return inHierarchy(raw(statics.name()), type -> declared(type, name), false)
          .or(() -> declared(CLASS, name));
    }
    Instance instance = (Instance) target;
    if (instance.name().equals("java/util/Optional")) {
      // Since Spring 7, ?. looks inside an Optional.
      return declared(instance, name)
          .or(
              () ->
                  classes.has("org/springframework/core/Nullness")
                      ? property(hierarchy.argument(instance, instance.name(), 0), name)
                      : Optional.empty());
    }
    // Some library's collection has a length, but in a template it is a slip for size().
    boolean isSlip =
        name.equals("length") && instance.name().matches("java/util/(List|Set|Collection)");
    return inHierarchy(instance, type -> declared(type, name), !isSlip);
  }

  private Optional<Type> declared(Instance type, String name) {
    List<Type> found = new ArrayList<>();
    for (Method method : publicMembers.methods(type)) {
      if (found.isEmpty() && reads(method.node(), name)) {
        found.add(hierarchy.resultOf(method.owner(), method.node(), List.of()));
      }
    }
    if (found.isEmpty()) {
      publicMembers
          .fields(type)
          .filter(field -> field.node().name.equals(name))
          .forEach(field -> found.add(hierarchy.typeOf(field.owner(), field.node())));
    }
    if (hierarchy.is(type, MAP)) {
      found.add(hierarchy.argument(type, MAP, 1));
    }
    if (!spring && OGNL_NAMES.contains(name) && (hierarchy.is(type, MAP) || isIterated(type))) {
      found.add(VARIES);
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(Type.union(found));
  }

  private boolean reads(MethodNode method, String name) {
    if (!method.desc.startsWith("()") || method.desc.endsWith(")V")) {
      return false;
    } else if (!spring) {
      return Stream.of("", "get", "is", "has")
          .anyMatch(verb -> method.name.equalsIgnoreCase(verb + name));
    }
    boolean isFlag = method.desc.endsWith(")Z") || method.desc.endsWith(")Ljava/lang/Boolean;");
    return method.name.equals(name)
        || isAccessor(method.name, "get", name)
        || (isFlag && isAccessor(method.name, "is", name));
  }

  /** Spring reads {@code xAxis} through {@code getXAxis} or {@code getxAxis}. */
  private static boolean isAccessor(String method, String verb, String name) {
    return method.length() == verb.length() + name.length()
        && method.startsWith(verb)
        && method.endsWith(name.substring(1))
        && (method.charAt(verb.length()) == Character.toUpperCase(name.charAt(0))
            || (method.endsWith(name)
                && name.length() > 1
                && Character.isUpperCase(name.charAt(1))));
  }

  /** The result of a call. Both languages convert arguments freely, so only their number counts. */
  public Optional<Type> call(Type target, String name, List<Type> arguments) {
    Function<Instance, Optional<Type>> lookup = type -> declared(type, name, arguments);
    return inAny(
        target,
        option ->
            option instanceof Type.Statics statics
                ? inHierarchy(raw(statics.name()), lookup, false).or(() -> lookup.apply(CLASS))
                : inHierarchy(asInstance(option), lookup, option instanceof Instance));
  }

  private Optional<Type> declared(Instance type, String name, List<Type> arguments) {
    Map<String, Type> byParameters = new HashMap<>();
    for (Method method : publicMembers.methods(type)) {
      MethodNode node = method.node();
      if (node.name.equals(name) || (!spring && node.name.equalsIgnoreCase("get" + name))) {
        int count = org.objectweb.asm.Type.getArgumentCount(node.desc);
        if (count == arguments.size()
            || ((node.access & Opcodes.ACC_VARARGS) != 0 && arguments.size() >= count - 1)) {
          byParameters.putIfAbsent(
              node.desc.substring(0, node.desc.indexOf(')')),
              hierarchy.resultOf(method.owner(), node, arguments));
        }
      }
    }
    return byParameters.isEmpty()
        ? Optional.empty()
        : Optional.of(Type.union(byParameters.values()));
  }

  /** The type of what {@code th:each} gives for a value. One that is no collection stands alone. */
  public Type element(Type collection) {
    return inAny(collection, option -> Optional.of(elementOf(option))).orElseThrow();
  }

  private Type elementOf(Type collection) {
    if (collection instanceof Type.ArrayOf array) {
      return array.element();
    }
    Instance type = asInstance(collection);
    if (hierarchy.is(type, MAP)) {
      return Type.of(
          "java/util/Map$Entry",
          hierarchy.argument(type, MAP, 0),
          hierarchy.argument(type, MAP, 1));
    }
    return ITERATED.stream()
        .filter(name -> hierarchy.is(type, name))
        .map(name -> hierarchy.argument(type, name, 0))
        .findFirst()
        .orElseGet(() -> publicMembers.isExact(type) ? collection : VARIES);
  }

  public boolean isIterated(Type type) {
    return type instanceof Type.ArrayOf
        || ITERATED.stream().anyMatch(name -> hierarchy.is(type, name));
  }

  /** Whether a member that was found would have been missed if it were misspelt. */
  public boolean isCertain(Type target, String name) {
    for (Type option : target.options()) {
      if (option instanceof Instance type
          && (!publicMembers.isWhole(type)
              || (hierarchy.is(type, MAP)
                  && publicMembers.methods(type).stream()
                      .noneMatch(method -> method.node().name.equals(name))))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a value of one type may be of another too, as far as their classes go. */
  public boolean mayBe(Type given, Type wanted) {
    if (given instanceof Type.Unknown || wanted instanceof Type.Unknown) {
      return true;
    } else if (given instanceof Type.ArrayOf || wanted instanceof Type.ArrayOf) {
      return isIterated(given) && isIterated(wanted);
    }
    Instance from = asInstance(given);
    String name = asInstance(wanted).name();
    if (!hierarchy.is(from, name)) {
      return !publicMembers.isWhole(from)
          || classes.subtypes(from.name()).stream()
              .anyMatch(subtype -> hierarchy.is(raw(subtype), name));
    }
    return !isIterated(wanted)
        || element(given).options().stream().anyMatch(one -> mayBe(one, element(wanted)));
  }

  /** The names that a report can offer in place of a misspelt property or method. */
  public SortedSet<String> names(Type target, boolean ofMethods) {
    SortedSet<String> names = new TreeSet<>();
    for (Type option : target.options()) {
      if (option instanceof Type.Shape shape && !ofMethods) {
        names.addAll(shape.keys().keySet());
        continue;
      }
      Instance type = asInstance(option);
      for (Method method : publicMembers.methods(type)) {
        String name = method.node().name;
        String property = name.replaceFirst("^(get|is)(?=\\p{Lu})", "");
        if (method.owner().name().equals("java/lang/Object")) {
          continue;
        }
        if (ofMethods) {
          names.add(name);
        } else if (reads(method.node(), property) && !name.matches("toString|hashCode")) {
          names.add(property.substring(0, 1).toLowerCase(Locale.ROOT) + property.substring(1));
        }
      }
      publicMembers
          .fields(type)
          .filter(unused -> !ofMethods)
          .forEach(field -> names.add(field.node().name));
    }
    return names;
  }

  private static Optional<Type> inAny(Type target, Function<Type, Optional<Type>> lookup) {
    if (target instanceof Type.Unknown || target.equals(Types.NULL)) {
      return Optional.of(target);
    }
    return target.options().stream().map(lookup).flatMap(Optional::stream).reduce(Type::or);
  }

  private Optional<Type> inHierarchy(
      Instance type, Function<Instance, Optional<Type>> lookup, boolean orSubtypes) {
    Optional<Type> own = lookup.apply(type);
    if (own.isPresent()) {
      return own;
    } else if (!publicMembers.isWhole(type)) {
      return Optional.of(new Type.Unknown(type + " or a supertype is not on the class path"));
    }
    Function<Set<String>, Optional<Type>> among =
        names ->
            names.stream()
                .map(name -> lookup.apply(raw(name)))
                .flatMap(Optional::stream)
                .reduce(Type::or);
    return orSubtypes
        ? among
            .apply(classes.ownSubtypes(type.name()))
            .or(() -> among.apply(classes.subtypes(type.name())))
        : own;
  }

  private static Instance asInstance(Type type) {
    if (type instanceof Type.Shape shape) {
      return new Instance(MAP, List.of(Types.STRING, Type.union(shape.keys().values())));
    } else if (type instanceof Type.Statics statics) {
      return raw(statics.name());
    }
    return type instanceof Instance instance ? instance : raw("java/lang/Object");
  }

  private static Instance raw(String name) {
    return new Instance(name, List.of());
  }
}
