package dev.sconce.tooling.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sconce.server.internal.StaticFile;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Adds the live-reload script to a page, with a hash of everything that needs a reload to change.
 * If the hash stays the same, a tab only swaps its stylesheets.
 */
final class LivePage {
  /** The path of the client's files and socket. No built site has a public file there. */
  static final String CLIENT = "/.sconce/dev/";

  /** A fingerprinted folder of scripts. Group 1 is its path without the fingerprint. */
  static final Pattern SCRIPTS = Pattern.compile("(/assets/[a-z]+)-\\w+/");

  private static final Pattern SHEET =
      Pattern.compile("<link\\b[^<>]*\"/assets/[^\"<>]*\\.css\"[^<>]*>\\s*");

  /** The kind of page, as reported to the client. */
  enum Kind {
    PAGE,
    DRAFT,
    NOTICE
  }

  private LivePage() {}

  /**
   * The page with the script appended, which an HTML parser moves into the body even if the page is
   * malformed. Its own bytes stay as they are, whatever their encoding.
   *
   * @param epoch changes when something that a page loads does, other than its CSS
   */
  static byte[] of(byte[] page, String epoch, Kind kind) {
    String html = new String(page, ISO_8859_1);
    // A new class in an island's module renames the scripts' folder, and is no reason to reload.
    String shape = SCRIPTS.matcher(SHEET.matcher(html).replaceAll("")).replaceAll("$1/");
    UUID stamp = UUID.nameUUIDFromBytes((epoch + kind + shape).getBytes(ISO_8859_1));
    String script =
        "<script type=\"module\" src=\"%sclient.js\" data-sconce-stamp=\"%s\" data-sconce-kind=\"%s\"></script>";
    return (html + script.formatted(CLIENT, stamp, kind.name().toLowerCase(Locale.ROOT)))
        .getBytes(ISO_8859_1);
  }

  /** A placeholder for a missing or broken page, which reloads when that page changes. */
  static StaticFile notice(String text) {
    String html =
        """
        <!doctype html>
        <html lang="en">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="color-scheme" content="light dark">
        <title>%s</title>
        <main><h1>%s</h1></main>
        """
            .formatted(text, text);
    return StaticFile.of("notice.html", of(html.getBytes(ISO_8859_1), "", Kind.NOTICE));
  }
}
