package dev.sconce.generator.internal.settings;

import dev.sconce.support.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The settings that say where pages come from and how they are read.
 *
 * @param layouts how a layout that does not exist is reported
 * @param orderKey the front matter key that sorts a collection where {@code order} is missing
 * @param ownKeys front matter keys, in lower case, that only the site's templates read: Sconce
 *     neither acts on them nor warns of them
 */
public record PageSettings(
    Level layouts,
    String orderKey,
    List<String> ownKeys,
    List<Mount> mounts,
    List<FeedSettings> feeds) {

  static PageSettings read(SettingsTable table, Path site) {
    return new PageSettings(
        table.level("layouts", Level.ERROR),
        table.text("order-key"),
        table.texts("own-keys").stream().map(key -> key.toLowerCase(Locale.ROOT)).toList(),
        table.tables("mount").stream().flatMap(mount -> Mount.read(mount, site).stream()).toList(),
        table.tables("feed").stream().flatMap(feed -> FeedSettings.read(feed).stream()).toList());
  }
}
