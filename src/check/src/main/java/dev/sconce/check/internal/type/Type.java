package dev.sconce.check.internal.type;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What is known of a value. A primitive counts as its wrapper. Each prints as a report names it.
 */
public sealed interface Type {
  /**
   * Nothing is known, so nothing is reported.
   *
   * @param reason completes the sentence "It was not checked, because …"
   */
  record Unknown(String reason) implements Type {
    @Override
    public String toString() {
      return "?";
    }
  }

  /**
   * An instance of a class, or of one of its subtypes.
   *
   * @param name as in a class file: {@code java/util/Map$Entry}
   * @param arguments empty for a raw type
   */
  record Instance(String name, List<Type> arguments) implements Type {
    @Override
    public String toString() {
      String simple = name.substring(name.lastIndexOf('/') + 1).replace('$', '.');
      return arguments.isEmpty()
          ? simple
          : arguments.stream()
              .map(Type::toString)
              .collect(Collectors.joining(", ", simple + "<", ">"));
    }
  }

  /** An array. */
  record ArrayOf(Type element) implements Type {
    @Override
    public String toString() {
      return element + "[]";
    }
  }

  /** A class itself, as {@code T(…)} gives it. */
  record Statics(String name) implements Type {
    @Override
    public String toString() {
      return of(name).toString();
    }
  }

  /** A map whose keys are all known, such as the rows of a data file. */
  record Shape(String description, Map<String, Type> keys) implements Type {
    /** Leaves out the keys, of which a large file has too many to read at each lookup. */
    @Override
    public int hashCode() {
      return description.hashCode();
    }

    @Override
    public String toString() {
      return description;
    }
  }

  /** One of several types, none of which is unknown or a union. */
  record OneOf(Set<Type> options) implements Type {
    @Override
    public String toString() {
      return options.isEmpty()
          ? "null"
          : options.stream().map(Type::toString).collect(Collectors.joining(" or "));
    }
  }

  /** An instance of a class. {@code Object} says nothing, so it is unknown. */
  static Type of(String name, Type... arguments) {
    return name.equals("java/lang/Object")
        ? new Unknown("a value is declared as Object")
        : new Instance(name, List.of(arguments));
  }

  static Type listOf(Type element) {
    return of("java/util/List", element);
  }

  /** The type of a value that has one of these types. */
  static Type union(Collection<? extends Type> types) {
    Set<Type> options = new LinkedHashSet<>();
    for (Type type : types) {
      if (type instanceof Unknown) {
        return type;
      }
      options.addAll(type.options());
    }
    return options.size() == 1 ? options.iterator().next() : new OneOf(options);
  }

  default Type or(Type other) {
    return equals(other) ? this : union(List.of(this, other));
  }

  /** The members of a union, or else this type alone. */
  default Set<Type> options() {
    return Set.of(this);
  }
}
