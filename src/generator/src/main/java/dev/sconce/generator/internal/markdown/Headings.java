package dev.sconce.generator.internal.markdown;

import dev.sconce.formats.html.Slug;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.renderer.html.AttributeProvider;

/**
 * The headings of one document, with their ids. An id is given as {@code {#id}}, or generated as on
 * GitHub.
 */
final class Headings implements AttributeProvider {
  /** An attribute list as Pandoc writes it, or with a colon as kramdown does. */
  private static final Pattern ATTRIBUTES =
      Pattern.compile("\\{:?\\s*+((?:[#.][\\p{L}\\p{N}_][\\p{L}\\p{N}_:.-]*+\\s*+)++)}");

  private final IdentityHashMap<Node, String> ids = new IdentityHashMap<>();
  private final IdentityHashMap<Node, String> classes = new IdentityHashMap<>();
  private final Map<String, Integer> taken = new HashMap<>();
  private final List<Map<String, Object>> outline = new ArrayList<>();

  /** Removes the attribute lists from the tree. Only {@code trusted} text may set classes. */
  Headings(Node root, boolean trusted) {
    List<Heading> headings = MarkdownNodes.all(root, Heading.class);
    // Explicit ids are assigned first, so that no generated id takes one of them.
    for (Heading heading : headings) {
      for (String word : takeAttributes(heading)) {
        if (word.startsWith("#")) {
          ids.put(heading, unique(word.substring(1)));
        } else if (trusted) {
          classes.merge(heading, word.substring(1), (first, second) -> first + " " + second);
        }
      }
    }
    for (Heading heading : headings) {
      String text = MarkdownNodes.text(heading);
      String id = ids.computeIfAbsent(heading, unused -> unique(Slug.of(text)));
      outline.add(
          Collections.unmodifiableMap(
              new TreeMap<>(Map.of("level", heading.getLevel(), "id", id, "text", text))));
    }
  }

  /** Removes the {@code {#id .class}} at the end of a heading, and returns its parts. */
  static List<String> takeAttributes(Heading heading) {
    if (heading.getLastChild() instanceof Text last && last.getLiteral().endsWith("}")) {
      String text = last.getLiteral();
      int brace = Math.max(0, text.lastIndexOf('{'));
      Matcher written = ATTRIBUTES.matcher(text.substring(brace));
      if (written.matches()) {
        last.setLiteral(text.substring(0, brace).stripTrailing());
        return List.of(written.group(1).split("\\s+"));
      }
    }
    return List.of();
  }

  private String unique(String slug) {
    String id = slug;
    while (taken.putIfAbsent(id, 0) != null) {
      id = slug + "-" + taken.merge(slug, 1, Integer::sum);
    }
    return id;
  }

  /** Each heading's {@code level}, {@code id} and {@code text}. */
  List<Map<String, Object>> outline() {
    return List.copyOf(outline);
  }

  @Override
  public void setAttributes(Node node, String tag, Map<String, String> attributes) {
    if (node instanceof Heading) {
      attributes.put("id", ids.get(node));
      attributes.compute("class", (name, given) -> classes.getOrDefault(node, given));
    }
  }
}
