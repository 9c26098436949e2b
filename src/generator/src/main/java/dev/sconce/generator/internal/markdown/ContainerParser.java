package dev.sconce.generator.internal.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * Parses the alerts of VitePress and Docusaurus, from {@code ::: tip Title} to a line of as many
 * colons.
 */
final class ContainerParser extends AlertParser {
  /** The containers that are alerts. Others, such as tabs, are not. */
  static final String KINDS = "note|tip|info|important|warning|caution|danger|details";

  private static final Pattern OPENING =
      Pattern.compile("(:{3,}+) *+(" + KINDS + ")(?:\\[(.*)]| ++(\\S.*))?");

  private final String fence;

  private ContainerParser(Alert alert, String fence) {
    super(alert);
    this.fence = fence;
  }

  static @Nullable BlockStart start(ParserState state) {
    String line = colonLine(state);
    if (line.isEmpty()) {
      return BlockStart.none();
    }
    Matcher opening = OPENING.matcher(line);
    if (!opening.matches()) {
      return BlockStart.none();
    }
    String kind = opening.group(2);
    String title = opening.group(3) == null ? opening.group(4) : opening.group(3);
    Alert alert =
        new Alert(kind, title, kind.equals("details") ? Alert.Fold.CLOSED : Alert.Fold.NEVER);
    return BlockStart.of(new ContainerParser(alert, opening.group(1)))
        .atIndex(state.getLine().getContent().length());
  }

  /**
   * The rest of the line, if it starts with a colon and is not indented as code; otherwise empty.
   */
  private static String colonLine(ParserState state) {
    CharSequence line = state.getLine().getContent();
    int from = state.getNextNonSpaceIndex();
    return state.isBlank() || state.getIndent() >= 4 || line.charAt(from) != ':'
        ? ""
        : line.toString().substring(from).strip();
  }

  @Override
  public BlockContinue tryContinue(ParserState state) {
    boolean inCode = state.getActiveBlockParser().getBlock() instanceof FencedCodeBlock;
    return !inCode && colonLine(state).equals(fence)
        ? BlockContinue.finished()
        : BlockContinue.atIndex(state.getIndex());
  }
}
