package dev.sconce.generator.internal.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * Parses MkDocs' admonitions: {@code !!! note "Title"} above an indented body. {@code ???} makes
 * one collapsible.
 */
final class AdmonitionParser extends AlertParser {
  private static final int INDENT = 4;
  private static final Pattern OPENING =
      Pattern.compile(
          "(!!!|\\?\\?\\?\\+?) +([A-Za-z][\\w-]*)(?: +inline(?: +end)?)?(?: +\"(.*)\")?\\s*");

  private AdmonitionParser(Alert alert) {
    super(alert);
  }

  static @Nullable BlockStart start(ParserState state) {
    CharSequence line = state.getLine().getContent();
    int from = state.getNextNonSpaceIndex();
    if (state.getIndent() >= INDENT || (line.charAt(from) != '!' && line.charAt(from) != '?')) {
      return BlockStart.none();
    }
    Matcher opening = OPENING.matcher(line).region(from, line.length());
    if (!opening.matches()) {
      return BlockStart.none();
    }
    Alert.Fold fold =
        switch (opening.group(1)) {
          case "!!!" -> Alert.Fold.NEVER;
          case "???" -> Alert.Fold.CLOSED;
          default -> Alert.Fold.OPEN;
        };
    return BlockStart.of(new AdmonitionParser(new Alert(opening.group(2), opening.group(3), fold)))
        .atIndex(line.length());
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    if (state.getIndent() >= INDENT) {
      return BlockContinue.atColumn(state.getColumn() + INDENT);
    }
    return state.isBlank()
        ? BlockContinue.atIndex(state.getNextNonSpaceIndex())
        : BlockContinue.none();
  }
}
