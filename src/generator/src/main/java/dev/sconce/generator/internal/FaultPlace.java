package dev.sconce.generator.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a fault's place in the file that the user wrote. */
public final class FaultPlace {
  /** Thymeleaf cuts out its own comments before it counts lines and columns. */
  private static final Pattern UNCOUNTED =
      Pattern.compile("<!--/\\*/|/\\*/-->|<!--/\\*.*?\\*/-->", Pattern.DOTALL);

  private static final Pattern ATTRIBUTE =
      Pattern.compile("([^\\s=>]+)(?:\\s*=\\s*(?:\"[^\"]*\"|'[^']*'|[^\\s>]*))?");

  private FaultPlace() {}

  /** The fault at its exact place in {@code source}. */
  public static Fault diagnostic(SourceFile source, Fault fault) {
    Fault placed = in(source, fault).errorLike(fault);
    return fault.isError() ? placed : placed.asWarning();
  }

  /** The fault's word, if the attribute at its place holds that, or else the whole attribute. */
  private static Span in(SourceFile source, Fault fault) {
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
    Matcher cut = UNCOUNTED.matcher(source.text());
    int offset =
        SourceFile.of(source.path(), cut.replaceAll(""))
            .offset(fault.range().line() - 1, fault.range().column() - 1);
    cut.reset();
    while (cut.find() && cut.start() <= offset) {
      offset += cut.end() - cut.start();
    }
    return offset;
  }
}
