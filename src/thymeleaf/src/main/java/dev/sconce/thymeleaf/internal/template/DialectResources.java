package dev.sconce.thymeleaf.internal.template;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.runtime.Manifest;
import java.util.Map;

/**
 * The compiled styles, components and scripts that templates are rendered with.
 *
 * @param files the files that the application must serve, by path under its URL prefix
 * @param libraries the library of each template, by the end of its path; empty for the application
 */
public record DialectResources(
    Manifest manifest,
    String stylesheetUrl,
    ComponentSet components,
    Map<String, byte[]> files,
    Map<String, String> libraries) {
  /** Resources with no files to serve, as in a site, where the generator publishes them. */
  public DialectResources(Manifest manifest, String stylesheetUrl, ComponentSet components) {
    this(manifest, stylesheetUrl, components, Map.of(), Map.of());
  }

  /**
   * The library that a template is from; empty for the application.
   *
   * @param description the template resource's description, such as {@code class path resource
   *     [templates/cart.html]}
   */
  String libraryOf(String description) {
    if (libraries.isEmpty()) {
      return "";
    }
    String path = "/" + description.replaceFirst("]$", "").replaceAll("[\\\\/\\[]+", "/");
    for (int slash = 0; slash >= 0; slash = path.indexOf('/', slash + 1)) {
      String library = libraries.get(path.substring(slash + 1));
      if (library != null) {
        return library;
      }
    }
    return "";
  }
}
