package dev.sconce.compiler.internal.css;

import java.util.List;

/** Writes a tree as text. Tokens are printed unchanged, and only missing semicolons are added. */
public final class Printer {
  /** Receives the offset at which each rule and declaration starts, to build a source map. */
  @FunctionalInterface
  public interface Listener {
    void printed(int offset, Token first);
  }

  private static final Listener NO_LISTENER = (offset, first) -> {};

  private final StringBuilder css = new StringBuilder();
  private final Listener listener;

  private Printer(Listener listener) {
    this.listener = listener;
  }

  public static String print(List<? extends Node> nodes) {
    return print(nodes, NO_LISTENER);
  }

  public static String print(List<? extends Node> nodes, Listener listener) {
    Printer printer = new Printer(listener);
    printer.nodes(nodes);
    return printer.css.toString();
  }

  public static String text(List<? extends Value> values) {
    Printer printer = new Printer(NO_LISTENER);
    printer.values(values);
    return printer.css.toString();
  }

  private void nodes(List<? extends Node> nodes) {
    int last = nodes.size() - 1;
    while (last >= 0 && nodes.get(last) instanceof Token) {
      last--;
    }
    for (int i = 0; i < nodes.size(); i++) {
      node(nodes.get(i), i < last);
    }
  }

  private void node(Node node, boolean followed) {
    if (node instanceof Token token) {
      css.append(token.text());
      return;
    }
    listener.printed(css.length(), node.first());
    if (node instanceof Declaration declaration) {
      css.append(declaration.first().text());
      values(declaration.colon());
      values(declaration.value());
      css.append(declaration.semicolon() || followed ? ";" : "");
    } else if (node instanceof Rule rule) {
      values(rule.prelude());
      body(rule.body());
    } else if (node instanceof AtRule rule) {
      css.append(rule.first().text());
      values(rule.prelude());
      if (rule.body() != null) {
        body(rule.body());
      } else if (rule.semicolon() || followed) {
        css.append(';');
      }
    } else if (node instanceof Invalid invalid) {
      List<Value> values = invalid.values();
      values(values);
      css.append(followed && !values.get(values.size() - 1).is(Kind.SEMICOLON) ? ";" : "");
    }
  }

  private void body(Body body) {
    css.append('{');
    nodes(body.nodes());
    css.append(body.closed() ? "}" : "");
  }

  private void values(List<? extends Value> values) {
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      css.append(value.first().text());
      if (value instanceof Block block) {
        values(block.values());
        if (block.closed()) {
          css.append(block.closer());
        }
      }
    }
  }
}
