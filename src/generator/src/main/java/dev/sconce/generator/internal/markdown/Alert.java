package dev.sconce.generator.internal.markdown;

import dev.sconce.support.Words;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlWriter;
import org.jspecify.annotations.Nullable;

/** A note, tip or warning that stands out from the text. Its HTML has GitHub's class names. */
final class Alert extends CustomBlock {
  /** Whether the alert is collapsible, and if so whether it starts closed or open. */
  enum Fold {
    NEVER,
    CLOSED,
    OPEN
  }

  private final String kind;
  private final @Nullable String title;
  private final Fold fold;

  /**
   * A null {@code title} defaults to the kind's word. An empty one is omitted, unless the alert is
   * collapsible.
   */
  Alert(String kind, @Nullable String title, Fold fold) {
    this.kind = kind.toLowerCase(Locale.ROOT);
    this.title = "".equals(title) && fold != Fold.NEVER ? null : title;
    this.fold = fold;
  }

  private String title(Words words) {
    if (title != null) {
      return title;
    }
    return Words.NAMES.contains("alert." + kind)
        ? words.get("alert." + kind)
        : Character.toUpperCase(kind.charAt(0)) + kind.substring(1);
  }

  record Renderer(HtmlNodeRendererContext context, Words words) implements NodeRenderer {
    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
      return Set.of(Alert.class);
    }

    @Override
    public void render(Node node) {
      Alert alert = (Alert) node;
      String box = alert.fold == Fold.NEVER ? "div" : "details";
      String caption = alert.fold == Fold.NEVER ? "p" : "summary";
      Map<String, String> attributes =
          context.extendAttributes(
              node, box, Map.of("class", "markdown-alert markdown-alert-" + alert.kind));
      if (alert.fold == Fold.OPEN) {
        attributes.put("open", "");
      }
      HtmlWriter html = context.getWriter();
      html.line();
      html.tag(box, attributes);
      html.line();
      String title = alert.title(words);
      if (!title.isEmpty()) {
        html.tag(caption, Map.of("class", "markdown-alert-title"));
        html.text(title);
        html.tag("/" + caption);
      }
      for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
        context.render(child);
      }
      html.line();
      html.tag("/" + box);
      html.line();
    }
  }
}
