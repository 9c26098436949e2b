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

/** Generates the files that describe a project's tags and attributes to editors. */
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
        // A half-edited component is skipped, so that the editor still knows the others.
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
