package dev.sconce.generator.internal.settings;

import dev.sconce.generator.internal.route.Globs;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The table {@code [install]} of {@code site/site.toml}.
 *
 * @param members the members of the web app manifest that are copied from the settings unchanged
 * @param start the route that the installed site opens at
 * @param exclude the paths that are not cached for offline use
 */
public record InstallSettings(
    Map<String, String> members, String start, Span startLine, List<Icon> icons, Globs exclude) {
  private static final List<String> TEXTS = List.of("name", "short-name", "description");
  private static final List<String> COLOURS = List.of("theme-color", "background-color");
  private static final List<String> KEYS =
      Stream.of(TEXTS, COLOURS, List.of("start", "icons", "maskable-icons", "exclude"))
          .flatMap(List::stream)
          .toList();

  /** A file of {@code site/static}, and the line that names it. */
  public record Icon(String path, boolean maskable, Span line) {}

  static InstallSettings read(SettingsTable table) {
    table.allowOnly(KEYS, "[install]");
    return new InstallSettings(
        members(table),
        table.get("start", String.class, "text", "Write it as \"/app/\".").orElse("/"),
        table.line("start"),
        icons(table),
        new Globs(table.texts("exclude")));
  }

  private static Map<String, String> members(SettingsTable table) {
    if (!table.keys().contains("name")) {
      table.missing("[install] needs a name.", "Add name = \"My site\".");
    }
    Map<String, String> members = new TreeMap<>();
    for (String key : Stream.concat(TEXTS.stream(), COLOURS.stream()).toList()) {
      String value = table.get(key, String.class, "text", "Write it in quotes.").orElse(null);
      if (value == null) {
        continue;
      }
      members.put(key.replace('-', '_'), value);
      if (value.isBlank()) {
        table.error(key, "The value of %s is empty.".formatted(key), "Fill it in.");
      } else if (COLOURS.contains(key) && !value.matches("#(\\p{XDigit}{3}){1,2}")) {
        table.invalid(key, "a colour", "Write it as \"#211c17\".");
      }
    }
    return members;
  }

  private static List<Icon> icons(SettingsTable table) {
    if (table.texts("icons").isEmpty()) {
      table.missing(
          "[install] needs an icon.", "Add icons = [\"icon.png\"], for a file in site/static.");
    }
    List<Icon> icons = new ArrayList<>();
    for (String key : List.of("icons", "maskable-icons")) {
      for (String path : table.texts(key)) {
        icons.add(new Icon(path.replaceFirst("^/", ""), !key.equals("icons"), table.line(key)));
      }
    }
    return icons;
  }
}
