package dev.sconce.generator.internal.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * Parses a component's tags as raw HTML. CommonMark allows no colon in a tag's name, and would take
 * {@code <sc:note>} for a link.
 */
final class ComponentTagParser implements Parser.ParserExtension {
  /**
   * A component's tag without its final {@code >}. {@code th:block} is allowed too, to fill a slot
   * with plain text.
   */
  private static final String TAG_START =
      "</?(?:sc:[A-Za-z][\\w:.-]*+|th:block)"
          + "(?:\\s++[^\\s\"'<>/=]++(?:\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"'<>]++))?+)*+\\s*+";

  private static final Pattern TAG = Pattern.compile(TAG_START + "/?>");
  private static final Pattern ONLY_TAGS = Pattern.compile("(?:" + TAG.pattern() + "\\s*+)++");
  private static final Pattern INCOMPLETE_TAG = Pattern.compile(TAG_START);
  private static final Pattern FILLS_SLOT = Pattern.compile("\\ssc:slot\\s*=");

  @Override
  public void extend(Parser.Builder parser) {
    parser.customBlockParserFactory((state, matched) -> TagBlockParser.start(state));
    parser.customInlineContentParserFactory(new InlineTagParser());
    parser.postProcessor(
        root -> {
          MarkdownNodes.all(root, Paragraph.class).forEach(ComponentTagParser::hoistComponents);
          return root;
        });
  }

  /** A line of nothing but tags is a block, and so is a tag that spans several lines. */
  private static final class TagBlockParser extends AbstractBlockParser {
    private final HtmlBlock block = new HtmlBlock();
    private final StringBuilder text = new StringBuilder();

    static @Nullable BlockStart start(ParserState state) {
      CharSequence line = state.getLine().getContent();
      int from = state.getNextNonSpaceIndex();
      if (state.getIndent() >= 4 || line.charAt(from) != '<') {
        return BlockStart.none();
      }
      CharSequence rest = line.subSequence(from, line.length());
      boolean inParagraph = state.getActiveBlockParser().getBlock() instanceof Paragraph;
      return ONLY_TAGS.matcher(rest).matches()
              || (!inParagraph && INCOMPLETE_TAG.matcher(rest).matches())
          ? BlockStart.of(new TagBlockParser()).atIndex(from)
          : BlockStart.none();
    }

    @Override
    public Block getBlock() {
      return block;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      return state.isBlank() || TAG.matcher(text).lookingAt()
          ? BlockContinue.none()
          : BlockContinue.atIndex(state.getIndex());
    }

    @Override
    public void addLine(SourceLine line) {
      text.append(text.isEmpty() ? "" : "\n").append(line.getContent());
    }

    @Override
    public void closeBlock() {
      block.setLiteral(text.toString());
    }
  }

  private static final class InlineTagParser implements InlineContentParserFactory {
    @Override
    public Set<Character> getTriggerCharacters() {
      return Set.of('<');
    }

    @Override
    public InlineContentParser create() {
      return state -> parse(state.scanner());
    }

    private static @Nullable ParsedInline parse(Scanner scanner) {
      Position start = scanner.position();
      scanner.next();
      scanner.next('/');
      if (!scanner.next("sc:") && !scanner.next("th:block")) {
        return ParsedInline.none();
      }
      char quote = 0;
      for (char c = scanner.peek(); c != Scanner.END; c = scanner.peek()) {
        scanner.next();
        if (quote != 0) {
          quote = c == quote ? 0 : quote;
        } else if (c == '"' || c == '\'') {
          quote = c;
        } else if (c == '>' || c == '<') {
          break;
        }
      }
      HtmlInline tag = new HtmlInline();
      tag.setLiteral(scanner.getSource(start, scanner.position()).getContent());
      return TAG.matcher(tag.getLiteral()).matches()
          ? ParsedInline.of(tag, scanner.position())
          : ParsedInline.none();
    }
  }

  /**
   * A component may render a block element, which is not allowed in a {@code <p>}. So a paragraph
   * that has only components is unwrapped, and a component's tag at the start or end of a paragraph
   * is moved out if its matching tag is in another block.
   */
  private static void hoistComponents(Paragraph paragraph) {
    if (!isComponentTag(paragraph.getFirstChild()) && !isComponentTag(paragraph.getLastChild())) {
      return;
    }
    Deque<Node> open = new ArrayDeque<>();
    Node unmatchedEnd = null;
    boolean hasOwnText = false;
    for (Node node = paragraph.getFirstChild(); node != null; node = node.getNext()) {
      String tag = node instanceof HtmlInline html ? html.getLiteral() : "";
      if (tag.startsWith("</") && !open.isEmpty() && hasSameName(tag, open.element())) {
        open.pop();
      } else if (isComponentTag(node) && tag.startsWith("</")) {
        unmatchedEnd = node;
      } else if (isStartTag(tag)
          && (isComponentTag(node) || (!open.isEmpty() && hasSameName(tag, open.element())))) {
        open.push(node);
      } else if (open.isEmpty() && !isComponentTag(node) && !isSpace(node)) {
        hasOwnText = true;
      }
    }
    if (open.isEmpty() && unmatchedEnd == null && !hasOwnText) {
      MarkdownNodes.unwrap(paragraph);
      return;
    }
    while (!open.isEmpty() && open.removeLast().equals(paragraph.getFirstChild())) {
      paragraph.insertBefore(paragraph.getFirstChild());
    }
    if (unmatchedEnd != null && unmatchedEnd.getNext() == null) {
      paragraph.insertAfter(unmatchedEnd);
    }
  }

  private static boolean isComponentTag(@Nullable Node node) {
    return node instanceof HtmlInline html
        && (TAG.matcher(html.getLiteral()).matches()
            || FILLS_SLOT.matcher(html.getLiteral()).find());
  }

  private static boolean isStartTag(String tag) {
    return !tag.isEmpty()
        && !tag.endsWith("/>")
        && !ComponentTemplate.VOID_ELEMENTS.contains(name(tag));
  }

  private static boolean hasSameName(String tag, Node start) {
    return name(tag).equals(name(((HtmlInline) start).getLiteral()));
  }

  private static String name(String tag) {
    return tag.replaceAll("(?s)^</?|[\\s/>].*", "");
  }

  private static boolean isSpace(Node node) {
    return node instanceof SoftLineBreak
        || (node instanceof Text text && text.getLiteral().isBlank());
  }
}
