package dev.sconce.compiler.internal.css;

import java.util.List;

/**
 * The braces of a rule, and what they hold.
 *
 * @param closed false if the file ended first
 */
public record Body(Token open, List<Node> nodes, boolean closed) {
  /** A new body with the source position of {@code place}. */
  public static Body at(Token place, List<Node> nodes) {
    return new Body(place.with(Kind.OPEN_BRACE, "{"), nodes, true);
  }

  public Body withNodes(List<Node> newNodes) {
    return new Body(open, newNodes, closed);
  }
}
