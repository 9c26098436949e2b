package dev.sconce.generator.internal;

import dev.sconce.support.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The part of {@code site/site.toml} that says where pages come from and how they are read.
 *
 * @param links what a broken link is
 * @param layouts what it is to name a layout that does not exist
 * @param orderKey the front matter key that sorts a collection where {@code order} is missing
 * @param ownKeys front matter keys of other generators that are neither acted on nor warned of
 */
public record PageSettings(
    Level links,
    Level layouts,
    String orderKey,
    List<String> ownKeys,
    List<Mount> mounts,
    List<FeedSettings> feeds) {

  static PageSettings read(SiteSettings.Table table, Path site) {
    return new PageSettings(
        table.level("links", Level.ERROR),
        table.level("layouts", Level.ERROR),
        table.text("order-key"),
        table.texts("own-keys").stream().map(key -> key.toLowerCase(Locale.ROOT)).toList(),
        table.each("mount", (own, heading) -> Mount.read(own, heading, site)),
        table.each("feed", FeedSettings::read));
  }
}
