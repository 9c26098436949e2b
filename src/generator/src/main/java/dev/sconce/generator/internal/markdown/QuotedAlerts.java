package dev.sconce.generator.internal.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.PostProcessor;

/**
 * Parses GitHub's alerts: a block quote whose first line is {@code [!NOTE]}, with an optional
 * title.
 */
final class QuotedAlerts implements PostProcessor {
  private static final Pattern MARKER =
      Pattern.compile("(?i)\\[!(note|tip|important|warning|caution)](?:\\s+(\\S.*))?\\s*");

  @Override
  public Node process(Node root) {
    for (BlockQuote quote : MarkdownNodes.all(root, BlockQuote.class)) {
      if (quote.getFirstChild() instanceof Paragraph first
          && first.getFirstChild() instanceof Text line) {
        Matcher marker = MARKER.matcher(line.getLiteral());
        Node next = line.getNext();
        boolean breaks = next instanceof SoftLineBreak || next instanceof HardLineBreak;
        if (marker.matches() && (breaks || (next == null && first.getNext() != null))) {
          line.unlink();
          (next == null ? first : next).unlink();
          replace(quote, new Alert(marker.group(1), marker.group(2), Alert.Fold.NEVER));
        }
      }
    }
    return root;
  }

  private static void replace(BlockQuote quote, Alert alert) {
    quote.insertBefore(alert);
    alert.appendChild(quote);
    MarkdownNodes.unwrap(quote);
  }
}
