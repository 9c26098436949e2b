package dev.sconce.generator.internal.markdown;

import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;

/** Finds the links and images that Markdown from a stranger must not have. */
final class ScriptLinks {
  /** A browser skips these when it reads a scheme. */
  private static final Pattern SKIPPED = Pattern.compile("[\\x00-\\x20]");

  private static final Pattern RUNS = Pattern.compile("(?i)(javascript|vbscript|data):");
  private static final Pattern PICTURE = Pattern.compile("(?i)data:image/");

  private ScriptLinks() {}

  static List<Node> in(Node root) {
    return MarkdownNodes.all(root, Node.class).stream().filter(ScriptLinks::canRun).toList();
  }

  private static boolean canRun(Node node) {
    if (node instanceof Image image) {
      return starts(image.getDestination(), RUNS) && !starts(image.getDestination(), PICTURE);
    }
    return node instanceof Link link && starts(link.getDestination(), RUNS);
  }

  private static boolean starts(String address, Pattern scheme) {
    return scheme.matcher(SKIPPED.matcher(address).replaceAll("")).lookingAt();
  }
}
