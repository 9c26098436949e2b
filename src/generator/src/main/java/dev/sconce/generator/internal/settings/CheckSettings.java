package dev.sconce.generator.internal.settings;

import dev.sconce.check.ViewCheck;
import dev.sconce.generator.internal.route.Globs;
import dev.sconce.support.FaultException;
import dev.sconce.support.Level;
import java.util.List;

/**
 * The settings of the checks that run on the rendered site.
 *
 * @param links how a broken link is reported
 * @param external the paths that another server provides, so that links to them are not broken
 * @param inline how inline scripts and styles are reported
 * @param unused how a class that nothing uses is reported
 * @param keep patterns of the classes that count as used
 * @param ignore the reports that the check of expressions leaves out
 */
public record CheckSettings(
    Level links,
    Globs external,
    Level inline,
    Level unused,
    List<String> keep,
    List<String> ignore) {
  static CheckSettings read(SettingsTable table) {
    return new CheckSettings(
        table.level("links", Level.ERROR),
        new Globs(table.texts("external")),
        table.level("inline", Level.WARNING),
        table.level("unused", Level.IGNORE),
        table.texts("keep"),
        ignore(table));
  }

  private static List<String> ignore(SettingsTable table) {
    List<String> entries = table.texts("ignore");
    try {
      ViewCheck.requireValid(entries);
      return entries;
    } catch (FaultException e) {
      e.faults().forEach(fault -> table.error("ignore", fault.message(), fault.hint()));
      return List.of();
    }
  }
}
