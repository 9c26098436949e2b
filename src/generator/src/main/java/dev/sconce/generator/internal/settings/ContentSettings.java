package dev.sconce.generator.internal.settings;

import java.util.List;

/**
 * The settings for raw HTML, code and images in a page's content.
 *
 * @param imageWidths the widths of the resized copies of each image, in pixels; empty for no copies
 * @param removeLocation whether images are published without the place where they were taken
 */
public record ContentSettings(
    boolean rawHtml, boolean highlight, List<Integer> imageWidths, boolean removeLocation) {
  private static final String WIDTHS = "image-widths";

  static ContentSettings read(SettingsTable table) {
    return new ContentSettings(
        table.flag("raw-html", true),
        table.flag("highlight", true),
        imageWidths(table),
        table.flag("remove-location", false));
  }

  private static List<Integer> imageWidths(SettingsTable table) {
    String hint = "Write it as [480, 960, 1600].";
    List<Object> widths = table.list(WIDTHS, hint);
    if (!widths.stream()
        .allMatch(item -> item instanceof Long width && width > 0 && width < 65_536)) {
      table.invalid(WIDTHS, "a list of widths in pixels", hint);
      return List.of();
    }
    return widths.stream().map(width -> ((Long) width).intValue()).toList();
  }
}
