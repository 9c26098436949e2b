package dev.sconce.generator.internal.markdown;

import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;

/** Reads commonmark's syntax tree. */
final class MarkdownNodes {
  private MarkdownNodes() {}

  /** The descendants of one type, in the order of the source. */
  static <T> List<T> all(Node parent, Class<T> type) {
    List<T> found = new ArrayList<>();
    Deque<Node> waiting = new ArrayDeque<>();
    if (parent.getFirstChild() != null) {
      waiting.push(parent.getFirstChild());
    }
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (type.isInstance(node)) {
        found.add(type.cast(node));
      }
      if (node.getNext() != null) {
        waiting.push(node.getNext());
      }
      if (node.getFirstChild() != null) {
        waiting.push(node.getFirstChild());
      }
    }
    return found;
  }

  /** The text of a node, without markup. */
  static String text(Node parent) {
    StringBuilder text = new StringBuilder();
    for (Node node : all(parent, Node.class)) {
      if (node instanceof Text plain) {
        text.append(plain.getLiteral());
      } else if (node instanceof Code code) {
        text.append(code.getLiteral());
      } else if (node instanceof SoftLineBreak) {
        text.append(' ');
      }
    }
    return text.toString();
  }

  /** Replaces a node with its children. */
  static void unwrap(Node node) {
    while (node.getFirstChild() != null) {
      node.insertBefore(node.getFirstChild());
    }
    node.unlink();
  }

  /** Where a node was written. One that has no position of its own takes its parent's. */
  static Span span(Node node, SourceFile source) {
    List<SourceSpan> lines = node.getSourceSpans();
    if (lines.isEmpty()) {
      return node.getParent() == null ? source.span(0, 0) : span(node.getParent(), source);
    }
    SourceSpan first = lines.get(0);
    SourceSpan last = lines.get(lines.size() - 1);
    return source.span(
        source.offset(first.getLineIndex(), first.getColumnIndex()),
        source.offset(last.getLineIndex(), last.getColumnIndex() + last.getLength()));
  }
}
