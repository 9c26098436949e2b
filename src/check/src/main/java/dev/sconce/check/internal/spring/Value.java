package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.type.Type;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What is known of a value on the stack or in a local variable.
 *
 * @param texts the strings that it may be, with {@link ServedPaths#ANY} for each computed part
 * @param bags the followed objects that it may be
 * @param foreign whether it may also be an object that is not followed
 */
record Value(int size, Type type, Set<String> texts, Set<Bag> bags, boolean foreign)
    implements org.objectweb.asm.tree.analysis.Value {
  static final Value NULL = new Value(1, Type.NULL, Set.of(), Set.of(), false);
  static final Value UNKNOWN = of(new Type.Unknown("the type of a value cannot be inferred"));

  // A loop may make ever more strings and types. These limits end its analysis.
  private static final int MAX_TEXTS = 32;
  private static final int MAX_TYPES = 8;

  static Value of(Type type) {
    return new Value(1, type, Set.of(ANY), Set.of(), true);
  }

  static Value of(Type type, Bag bag) {
    return new Value(1, type, Set.of(), Set.of(bag), false);
  }

  static Value ofTexts(Type type, Set<String> texts) {
    return new Value(1, type, texts.size() > MAX_TEXTS ? Set.of(ANY) : texts, Set.of(), true);
  }

  @Override
  public int getSize() {
    return size;
  }

  Value sized(int slots) {
    return slots == size ? this : new Value(slots, type, texts, bags, foreign);
  }

  Value as(Type other) {
    return new Value(size, other, texts, bags, foreign);
  }

  /** Its texts, or those of its elements if it is an array. */
  Set<String> strings() {
    Set<String> all = new LinkedHashSet<>(texts);
    bags.forEach(bag -> all.addAll(bag.texts));
    return all;
  }

  /** A value that is either this or the other. */
  Value or(Value other) {
    if (equals(other)) {
      return this;
    }
    Type either = type.or(other.type);
    boolean full = texts.size() >= MAX_TEXTS && !texts.containsAll(other.texts);
    return new Value(
        Math.min(size, other.size),
        either.options().size() > MAX_TYPES ? UNKNOWN.type : either,
        union(texts, full ? Set.of(ANY) : other.texts),
        union(bags, other.bags),
        foreign || other.foreign);
  }

  private static <T> Set<T> union(Set<T> first, Set<T> second) {
    if (first.containsAll(second)) {
      return first;
    }
    Set<T> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return both;
  }
}
