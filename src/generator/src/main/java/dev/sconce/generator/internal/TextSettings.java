package dev.sconce.generator.internal;

import java.util.List;
import org.tomlj.TomlArray;

/**
 * The settings for code and images in a page's text.
 *
 * @param imageWidths those of an image's smaller copies, in pixels; none for no copies
 */
public record TextSettings(boolean highlight, List<Integer> imageWidths) {
  private static final String WIDTHS = "image-widths";

  static TextSettings read(SiteSettings.Table table) {
    String hint = "Write it as [480, 960, 1600].";
    List<Object> widths =
        table.get(WIDTHS, TomlArray.class, "a list", hint).map(TomlArray::toList).orElse(List.of());
    if (!widths.stream()
        .allMatch(item -> item instanceof Long width && width > 0 && width < 65_536)) {
      table.refuse(WIDTHS, "a list of widths in pixels", hint);
      widths = List.of();
    }
    return new TextSettings(
        table.flag("highlight", true),
        widths.stream().map(width -> ((Long) width).intValue()).toList());
  }
}
