package dev.sconce.generator.internal.markdown;

import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;

/**
 * Finds the links and images whose URL could run a script, which untrusted Markdown must not have.
 */
final class ScriptLinks {
  /** A browser skips these when it reads a scheme. */
  private static final Pattern SKIPPED = Pattern.compile("[\\x00-\\x20]");

  private static final Pattern SCRIPT_SCHEME = Pattern.compile("(?i)(javascript|vbscript|data):");
  private static final Pattern IMAGE_DATA = Pattern.compile("(?i)data:image/");

  private ScriptLinks() {}

  static List<Node> in(Node root) {
    return MarkdownNodes.all(root, Node.class).stream().filter(ScriptLinks::canRun).toList();
  }

  private static boolean canRun(Node node) {
    if (node instanceof Image image) {
      return starts(image.getDestination(), SCRIPT_SCHEME)
          && !starts(image.getDestination(), IMAGE_DATA);
    }
    return node instanceof Link link && starts(link.getDestination(), SCRIPT_SCHEME);
  }

  private static boolean starts(String url, Pattern scheme) {
    return scheme.matcher(SKIPPED.matcher(url).replaceAll("")).lookingAt();
  }
}
