package dev.sconce.generator.internal;

import dev.sconce.generator.internal.SiteSettings.Table;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The table {@code [install]} of {@code site/site.toml}.
 *
 * @param members those of the web app manifest that are given as they are
 * @param start the route that the installed site opens at
 * @param exclude patterns of the paths that are not kept for use offline
 */
public record InstallSettings(
    Map<String, String> members,
    String start,
    Span startLine,
    List<Icon> icons,
    List<String> exclude) {
  private static final List<String> TEXTS = List.of("name", "short-name", "description");
  private static final List<String> COLOURS = List.of("theme-color", "background-color");
  private static final List<String> KEYS =
      Stream.of(TEXTS, COLOURS, List.of("start", "icons", "maskable-icons", "exclude"))
          .flatMap(List::stream)
          .toList();

  /** A file of {@code site/static}, and the line that names it. */
  public record Icon(String path, boolean maskable, Span line) {}

  static InstallSettings read(Table table, Span heading) {
    table.allowOnly(KEYS, "[install]");
    Map<String, String> members = new TreeMap<>();
    for (String key : Stream.concat(TEXTS.stream(), COLOURS.stream()).toList()) {
      Optional<String> value = table.get(key, String.class, "text", "Write it in quotes.");
      value.ifPresent(text -> members.put(key.replace('-', '_'), text));
      if (value.isPresent() && value.get().isBlank()) {
        table.fault(key, "The value of %s is empty.".formatted(key), "Fill it in.");
      } else if (value.isPresent()
          && COLOURS.contains(key)
          && !value.get().matches("#(\\p{XDigit}{3}){1,2}")) {
        table.refuse(key, "a colour", "Write it as \"#211c17\".");
      }
    }
    if (!table.keys().contains("name")) {
      table
          .report()
          .add(
              heading.error(
                  FaultCode.SETTING, "[install] needs a name.", "Add name = \"My site\"."));
    }
    if (table.texts("icons").isEmpty()) {
      table
          .report()
          .add(
              heading.error(
                  FaultCode.SETTING,
                  "[install] needs an icon.",
                  "Add icons = [\"icon.png\"], for a file in site/static."));
    }
    List<Icon> icons = new ArrayList<>();
    for (String key : List.of("icons", "maskable-icons")) {
      for (String path : table.texts(key)) {
        icons.add(new Icon(path.replaceFirst("^/", ""), !key.equals("icons"), table.line(key)));
      }
    }
    return new InstallSettings(
        members,
        table.get("start", String.class, "text", "Write it as \"/app/\".").orElse("/"),
        table.keys().contains("start") ? table.line("start") : heading,
        icons,
        table.texts("exclude"));
  }
}
