package dev.sconce.compiler.internal.css;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An at-rule, with a body or without.
 *
 * @param semicolon whether one was written; the printer adds any that is needed
 */
public record AtRule(Token first, List<Value> prelude, @Nullable Body body, boolean semicolon)
    implements Node {
  /** A new rule around {@code nodes}, with the source position of {@code place}. */
  public static AtRule at(Token place, String name, List<Value> prelude, List<Node> nodes) {
    Token space = place.with(Kind.WHITESPACE, " ");
    Token newline = place.with(Kind.WHITESPACE, "\n");
    List<Value> spaced = new ArrayList<>(prelude);
    spaced.add(0, space);
    spaced.addAll(prelude.isEmpty() ? List.of() : List.of(space));
    List<Node> lines = new NodeList();
    lines.add(newline);
    lines.addAll(nodes);
    lines.add(newline);
    return new AtRule(
        place.with(Kind.AT_KEYWORD, "@" + name), spaced, Body.at(place, lines), false);
  }

  /** The name in lower case, without the {@code @}. */
  public String name() {
    return first.keyword();
  }

  /** Whether this is {@code @keyframes}, with or without a vendor prefix. */
  public boolean isKeyframes() {
    return Values.unprefixed(name()).equals("keyframes");
  }

  /** What the body holds; nothing if there is no body. */
  public List<Node> nodes() {
    return body == null ? List.of() : body.nodes();
  }

  public AtRule withPrelude(List<Value> newPrelude) {
    return new AtRule(first, newPrelude, body, semicolon);
  }

  /** This rule with other contents, if it has a body. */
  public AtRule withNodes(List<Node> nodes) {
    return body == null ? this : new AtRule(first, prelude, body.withNodes(nodes), false);
  }
}
