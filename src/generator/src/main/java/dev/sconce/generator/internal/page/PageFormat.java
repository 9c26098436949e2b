package dev.sconce.generator.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.site.TextFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** The format of a page's source file. */
public enum PageFormat {
  MARKDOWN,
  HTML,

  /** A template for a plain text, XML or JSON file, which keeps its file name. */
  TEXT;

  private static final Pattern MARKDOWN_NAME = Pattern.compile("(?i)\\.(md|markdown|mdown|mkdn?)$");

  /** Enough for a byte-order mark and a fence, in any encoding. */
  private static final int OPENING_BYTES = 64;

  private static final Pattern FENCE = Pattern.compile("\\s*(---(\\w*)|\\+\\+\\+)[ \\t]*[\\r\\n]");

  /** Empty for a file that makes no page. */
  static Optional<PageFormat> of(String name, Path file) {
    if (name.endsWith(".html")) {
      return Optional.of(HTML);
    } else if (isMarkdown(name)) {
      return Optional.of(MARKDOWN);
    }
    return TextFormat.of(name).filter(format -> hasFrontMatter(file)).map(format -> TEXT);
  }

  static boolean isMarkdown(String name) {
    return MARKDOWN_NAME.matcher(name).find();
  }

  /**
   * Reads only the first bytes, since a file without front matter may have any size and encoding.
   */
  static boolean hasFrontMatter(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String ascii =
          new String(in.readNBytes(OPENING_BYTES), UTF_8).replaceAll("[^\\x01-\\x7f]", "");
      return FENCE.matcher(ascii).lookingAt();
    } catch (IOException e) {
      // The file is then treated as one to copy, and that step reports it.
      return false;
    }
  }
}
