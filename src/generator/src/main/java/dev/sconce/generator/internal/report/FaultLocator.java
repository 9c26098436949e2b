package dev.sconce.generator.internal.report;

import dev.sconce.support.Fault;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Maps a fault's position, as Thymeleaf counts it, to a range in the user's file. */
public final class FaultLocator {
  /** Thymeleaf removes its parser-level comments before it counts lines and columns. */
  private static final Pattern PARSER_COMMENT =
      Pattern.compile("<!--/\\*/|/\\*/-->|<!--/\\*.*?\\*/-->", Pattern.DOTALL);

  private static final Pattern ATTRIBUTE =
      Pattern.compile("([^\\s=>]+)(?:\\s*=\\s*(?:\"[^\"]*\"|'[^']*'|[^\\s>]*))?");

  private FaultLocator() {}

  /** A copy of the fault with its exact range in {@code source}. */
  public static Fault locate(SourceFile source, Fault fault) {
    Fault located = span(source, fault).errorLike(fault);
    return fault.isError() ? located : located.asWarning();
  }

  /** The fault's word within the attribute at its position, or else the whole attribute. */
  private static Span span(SourceFile source, Fault fault) {
    String text = source.text();
    int start = offset(source, fault);
    Matcher attribute = ATTRIBUTE.matcher(text).region(start, text.length());
    if (!attribute.lookingAt()) {
      return source.span(start, start + 1);
    }
    Matcher word =
        Pattern.compile("(?<![\\w-])" + Pattern.quote(fault.word()) + "(?![\\w-])")
            .matcher(text)
            .region(attribute.end(1), attribute.end());
    return !fault.word().isEmpty() && word.find()
        ? source.span(word.start(), word.end())
        : source.span(start, attribute.end());
  }

  private static int offset(SourceFile source, Fault fault) {
    Matcher comments = PARSER_COMMENT.matcher(source.text());
    int offset =
        SourceFile.of(source.path(), comments.replaceAll(""))
            .offset(fault.range().line() - 1, fault.range().column() - 1);
    comments.reset();
    while (comments.find() && comments.start() <= offset) {
      offset += comments.end() - comments.start();
    }
    return offset;
  }
}
