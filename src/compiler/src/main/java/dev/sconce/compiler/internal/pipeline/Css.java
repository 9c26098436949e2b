package dev.sconce.compiler.internal.pipeline;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.sourcemap.Mappings;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A sheet's text.
 *
 * @param head the statements that must go to the top of whichever file it ends up in
 * @param body the rest, as whole lines
 * @param sources the files that {@code mappings} refers to by index
 */
public record Css(List<Statement> head, String body, List<Path> sources, Mappings mappings) {
  /** A statement's text, and the name of its at-rule. */
  public record Statement(String name, String text) {}

  static Css print(List<AtRule> head, List<Node> body) {
    List<Statement> statements = new ArrayList<>();
    head.forEach(rule -> statements.add(new Statement(rule.name(), Printer.print(List.of(rule)))));
    Map<Path, Integer> sources = new LinkedHashMap<>();
    Mappings mappings = new Mappings();
    String text =
        Printer.print(
            trim(body),
            (offset, token) -> {
              Span span = token.origin().locate(token.offset());
              SourceFile file = span.file();
              int source = sources.computeIfAbsent(file.path(), path -> sources.size());
              mappings.add(offset, source, file.line(span.start()), file.column(span.start()));
            });
    return new Css(
        statements, text.isEmpty() ? "" : text + "\n", List.copyOf(sources.keySet()), mappings);
  }

  private static List<Node> trim(List<Node> nodes) {
    int start = 0;
    int end = nodes.size();
    while (start < end && nodes.get(start).first().is(Kind.WHITESPACE)) {
      start++;
    }
    while (end > start && nodes.get(end - 1).first().is(Kind.WHITESPACE)) {
      end--;
    }
    return nodes.subList(start, end);
  }
}
