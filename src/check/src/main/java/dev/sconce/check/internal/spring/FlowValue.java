package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What is known of a value on the stack or in a local variable.
 *
 * @param texts the strings that it may be, with {@link ServedPaths#ANY} for each computed part
 * @param bags the followed objects that it may be
 * @param foreign whether it may also be an object that is not followed
 */
record FlowValue(int size, Type type, Set<String> texts, Set<Bag> bags, boolean foreign)
    implements org.objectweb.asm.tree.analysis.Value {
  static final FlowValue NULL = new FlowValue(1, Types.NULL, Set.of(), Set.of(), false);
  static final FlowValue UNKNOWN = of(new Type.Unknown("the type of a value cannot be inferred"));

  // A loop may make ever more strings and types. These limits end its analysis.
  private static final int MAX_TEXTS = 32;
  private static final int MAX_TYPES = 8;

  static FlowValue of(Type type) {
    return new FlowValue(1, type, Set.of(ANY), Set.of(), true);
  }

  static FlowValue of(Type type, Bag bag) {
    return new FlowValue(1, type, Set.of(), Set.of(bag), false);
  }

  static FlowValue ofTexts(Type type, Set<String> texts) {
    return new FlowValue(1, type, texts.size() > MAX_TEXTS ? Set.of(ANY) : texts, Set.of(), true);
  }

  @Override
  public int getSize() {
    return size;
  }

  FlowValue sized(int slots) {
    return slots == size ? this : new FlowValue(slots, type, texts, bags, foreign);
  }

  FlowValue as(Type other) {
    return new FlowValue(size, other, texts, bags, foreign);
  }

  /** Its texts, or those of its elements if it is an array. */
  Set<String> strings() {
    Set<String> all = new LinkedHashSet<>(texts);
    bags.forEach(bag -> all.addAll(bag.texts));
    return all;
  }

  /** A value that is either this or the other. */
  FlowValue or(FlowValue other) {
    if (equals(other)) {
      return this;
    }
    Type either = type.or(other.type);
    boolean full = texts.size() >= MAX_TEXTS && !texts.containsAll(other.texts);
    return new FlowValue(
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
