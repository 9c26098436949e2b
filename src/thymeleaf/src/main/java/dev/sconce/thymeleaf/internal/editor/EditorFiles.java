package dev.sconce.thymeleaf.internal.editor;

import dev.sconce.formats.library.Keys;
import dev.sconce.support.Json;
import dev.sconce.support.output.FileContent;
import dev.sconce.thymeleaf.internal.template.Catalog;
import dev.sconce.thymeleaf.internal.template.ComponentDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.thymeleaf.exceptions.TemplateEngineException;

/** Makes the files from which editors learn a project's tags and attributes. */
public final class EditorFiles {
  private EditorFiles() {}

  /**
   * The files by name, for the components of a catalog.
   *
   * @param directives the attributes that the project's dialect has, such as {@code sc:class}
   */
  public static Map<String, FileContent> of(Catalog catalog, Set<String> directives) {
    Set<String> keys = new TreeSet<>(catalog.resources().components().templates().keySet());
    List<EditorTag> tags = new ArrayList<>(DialectTerms.TAGS);
    Set<String> slots = new TreeSet<>();
    for (String key : keys) {
      try {
        ComponentDeclaration declaration = catalog.component(key).declaration();
        EditorTags.of(key, declaration, keys).ifPresent(tags::add);
        declaration.slots().forEach(slot -> slots.add(slot.name()));
      } catch (TemplateEngineException reportedByTheCheck) {
        // A component that is being edited must not take the others out of the editor.
      }
    }
    slots.remove(ComponentDeclaration.DEFAULT_SLOT);
    String[] modules =
        catalog.resources().manifest().modules().keySet().stream()
            .filter(key -> Keys.library(key).isEmpty())
            .sorted()
            .toArray(String[]::new);
    List<Attribute> globals =
        DialectTerms.attributes(directives, modules, slots.toArray(String[]::new));
    return Map.of(
        "web-types.json", new FileContent.Bytes(Json.write(WebTypes.of(tags, globals))),
        "html-data.json", new FileContent.Bytes(Json.write(HtmlCustomData.of(tags, globals))));
  }
}
