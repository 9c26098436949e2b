package dev.sconce.thymeleaf.internal.editor;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The format of VS Code. Its maps are sorted, so that every build writes the same bytes.
 *
 * @see <a href="https://github.com/microsoft/vscode-custom-data">Custom data</a>
 */
final class HtmlCustomData {
  /** The value set for which the editor adds no {@code =""} after the name. */
  private static final String NO_VALUE = "v";

  private HtmlCustomData() {}

  static Map<String, Object> of(List<EditorTag> tags, List<Attribute> globals) {
    Map<String, Object> file = new TreeMap<>();
    file.put("version", new BigDecimal("1.1"));
    file.put("tags", tags.stream().map(HtmlCustomData::tag).toList());
    file.put("globalAttributes", globals.stream().map(HtmlCustomData::attribute).toList());
    return file;
  }

  private static Map<String, Object> tag(EditorTag tag) {
    Map<String, Object> json = named(tag.name(), tag.description());
    json.put("attributes", tag.attributes().stream().map(HtmlCustomData::attribute).toList());
    return json;
  }

  private static Map<String, Object> attribute(Attribute attribute) {
    Map<String, Object> json = named(attribute.name(), attribute.description());
    if (attribute.kind() == Attribute.Kind.FLAG) {
      json.put("valueSet", NO_VALUE);
    } else if (!attribute.values().isEmpty()) {
      json.put("values", attribute.values().stream().map(name -> Map.of("name", name)).toList());
    }
    return json;
  }

  /** VS Code renders every description as Markdown, so the text is escaped to stay as it is. */
  private static Map<String, Object> named(String name, String description) {
    String markdown =
        description.replaceAll("[\\\\`*_\\[\\]<>&#~|]", "\\\\$0").replace("\n", "\n\n");
    return new TreeMap<>(Map.of("name", name, "description", markdown));
  }
}
