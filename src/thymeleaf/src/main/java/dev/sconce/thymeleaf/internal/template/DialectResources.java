package dev.sconce.thymeleaf.internal.template;

import dev.sconce.runtime.Manifest;
import dev.sconce.support.site.ComponentSet;
import java.util.Map;

/**
 * What templates are rendered with.
 *
 * @param files what the application must serve, by path under its URL prefix
 */
public record DialectResources(
    Manifest manifest, String stylesheetUrl, ComponentSet components, Map<String, byte[]> files) {
  /** Parts whose files someone else serves. */
  public DialectResources(Manifest manifest, String stylesheetUrl, ComponentSet components) {
    this(manifest, stylesheetUrl, components, Map.of());
  }
}
