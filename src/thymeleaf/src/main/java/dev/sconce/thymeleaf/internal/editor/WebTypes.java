package dev.sconce.thymeleaf.internal.editor;

import dev.sconce.support.Release;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The format of JetBrains IDEs. Its maps are sorted, so that every build writes the same bytes.
 *
 * @see <a href="https://github.com/JetBrains/web-types">Web Types</a>
 */
final class WebTypes {
  private WebTypes() {}

  static Map<String, Object> of(List<EditorTag> tags, List<Attribute> globals) {
    Map<String, Object> html = new TreeMap<>();
    html.put("elements", tags.stream().map(WebTypes::element).toList());
    html.put("attributes", globals.stream().map(WebTypes::attribute).toList());
    Map<String, Object> file = new TreeMap<>();
    file.put("$schema", "https://json.schemastore.org/web-types");
    file.put("name", "sconce");
    file.put("version", Release.current().version());
    file.put("description-markup", "none");
    file.put("contributions", Map.of("html", html));
    return file;
  }

  private static Map<String, Object> element(EditorTag tag) {
    return new TreeMap<>(
        Map.of(
            "name", tag.name(),
            "description", tag.description(),
            "attributes", tag.attributes().stream().map(WebTypes::attribute).toList()));
  }

  /**
   * An IDE marks a value outside an enum as an error, so values that are only suggested are
   * omitted.
   */
  private static Map<String, Object> attribute(Attribute attribute) {
    Map<String, Object> json = new TreeMap<>();
    json.put("name", attribute.name());
    json.put("description", attribute.description());
    if (attribute.kind() == Attribute.Kind.CHOICE) {
      json.put("value", Map.of("type", "enum"));
      json.put("values", attribute.values().stream().map(name -> Map.of("name", name)).toList());
    } else if (attribute.kind() == Attribute.Kind.FLAG) {
      json.put("value", Map.of("required", false));
    }
    return json;
  }
}
