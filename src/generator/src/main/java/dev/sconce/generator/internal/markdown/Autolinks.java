package dev.sconce.generator.internal.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.PostProcessor;

/**
 * Turns URLs and e-mail addresses in text into links, by section 6.9 of the GFM specification.
 * Commonmark's own autolink extension ends a URL by other rules, and links any scheme.
 */
final class Autolinks implements PostProcessor {
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?:(?<![^\\s*_~(])(?<www>www\\.)|(?<![A-Za-z])(?i:https?|ftp)://)"
              + "(?<host>[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,252}+)[^\\s<]*+"
              + "|(?<![\\w.+/:-])(?<mailto>mailto:)?[\\w.+-]++@[\\w-]++(?:\\.[\\w-]++)++(?<=[A-Za-z])");
  private static final Pattern UNDERSCORE_NEAR_END = Pattern.compile("_[^.]*+(\\.[^.]*+)?\\.?$");
  private static final Pattern RAW_LINK = Pattern.compile("(?i)<(/?)a[\\s>]");

  @Override
  public Node process(Node root) {
    linkChildren(root);
    return root;
  }

  private static void linkChildren(Node parent) {
    boolean inRawLink = false;
    Node next;
    for (Node node = parent.getFirstChild(); node != null; node = next) {
      next = node.getNext();
      if (node instanceof HtmlInline html) {
        Matcher tag = RAW_LINK.matcher(html.getLiteral());
        inRawLink = tag.lookingAt() ? tag.group(1).isEmpty() : inRawLink;
      } else if (!inRawLink && node instanceof Text text) {
        link(text);
      } else if (!inRawLink && !(node instanceof Link || node instanceof Image)) {
        linkChildren(node);
      }
    }
  }

  private static void link(Text node) {
    String text = node.getLiteral();
    if (!text.contains("://") && !text.contains("www.") && text.indexOf('@') < 0) {
      return;
    }
    int done = 0;
    Matcher found = ADDRESS.matcher(text);
    while (found.find()) {
      String host = found.group("host");
      String address = host == null ? found.group() : withoutPunctuation(found.group());
      if (host == null || !UNDERSCORE_NEAR_END.matcher(withoutPunctuation(host)).find()) {
        Link link = new Link(scheme(found) + address, null);
        link.appendChild(new Text(address));
        node.insertBefore(new Text(text.substring(done, found.start())));
        node.insertBefore(link);
        done = found.start() + address.length();
      }
    }
    node.setLiteral(text.substring(done));
  }

  private static String scheme(Matcher found) {
    if (found.group("host") == null) {
      return found.group("mailto") == null ? "mailto:" : "";
    }
    return found.group("www") == null ? "" : "http://";
  }

  /**
   * Removes trailing punctuation, a trailing entity, and closing parentheses that have no opening
   * one.
   */
  private static String withoutPunctuation(String address) {
    int unmatched = address.chars().map(c -> c == ')' ? 1 : c == '(' ? -1 : 0).sum();
    int end = address.length();
    while (true) {
      char last = address.charAt(end - 1);
      if (last == ';') {
        int name = end - 1;
        while (name > 0 && Character.isLetterOrDigit(address.charAt(name - 1))) {
          name--;
        }
        end = name > 0 && address.charAt(name - 1) == '&' ? name - 1 : end - 1;
      } else if ("?!.,:*_~'\"".indexOf(last) >= 0) {
        end--;
      } else if (last == ')' && unmatched > 0) {
        unmatched--;
        end--;
      } else {
        return address.substring(0, end);
      }
    }
  }
}
