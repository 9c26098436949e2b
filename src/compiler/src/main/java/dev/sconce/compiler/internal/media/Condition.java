package dev.sconce.compiler.internal.media;

import dev.sconce.compiler.internal.css.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The condition of a media query, as a boolean expression. */
public sealed interface Condition {

  /** One test in its brackets: {@code (min-width: 40em)}. */
  record Feature(Block brackets) implements Condition {}

  /** A media type other than {@code all}. */
  record MediaType(String name) implements Condition {}

  record Not(Condition part) implements Condition {}

  record All(List<Condition> parts) implements Condition {}

  record Any(List<Condition> parts) implements Condition {}

  static Condition always() {
    return new All(List.of());
  }

  static Condition never() {
    return new Any(List.of());
  }

  static Condition not(Condition part) {
    if (part.equals(always()) || part.equals(never())) {
      return part.equals(always()) ? never() : always();
    }
    return part instanceof Not twice ? twice.part() : new Not(part);
  }

  static Condition all(List<Condition> parts) {
    List<Condition> flat = new ArrayList<>();
    parts.forEach(part -> flat.addAll(part instanceof All all ? all.parts() : List.of(part)));
    return flat.contains(never()) ? never() : flat.size() == 1 ? flat.get(0) : new All(flat);
  }

  static Condition any(List<Condition> parts) {
    List<Condition> flat = new ArrayList<>();
    parts.forEach(part -> flat.addAll(part instanceof Any any ? any.parts() : List.of(part)));
    return flat.contains(always()) ? always() : flat.size() == 1 ? flat.get(0) : new Any(flat);
  }

  /** This with each feature and type replaced, and simplified. */
  default Condition map(UnaryOperator<Condition> change) {
    if (this instanceof Not not) {
      return not(not.part().map(change));
    } else if (this instanceof All all) {
      return all(all.parts().stream().map(part -> part.map(change)).toList());
    } else if (this instanceof Any any) {
      return any(any.parts().stream().map(part -> part.map(change)).toList());
    }
    return change.apply(this);
  }
}
