package dev.sconce.generator.internal.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.generator.internal.cache.DiskCache;
import dev.sconce.generator.internal.highlight.Highlighter;
import dev.sconce.generator.internal.image.ImageFiles;
import dev.sconce.generator.internal.image.Images;
import dev.sconce.generator.internal.image.Locations;
import dev.sconce.support.Hashes;
import dev.sconce.support.output.FileContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The assets that are discovered by rendering pages: resized images, and the stylesheet for
 * highlighted code and alerts. Their names have a content hash, so one instance stays valid across
 * edits to the site. Thread-safe.
 */
public final class ContentAssets {
  private static final Pattern INSERTION_POINT =
      Pattern.compile("(?i)<link rel=\"stylesheet\"|(?<=</title>)|</head[\\s>]|<body[\\s>]");

  private final Map<String, FileContent> files = new ConcurrentHashMap<>();
  private final DiskCache cache;
  private final ImageFiles images;
  private final Locations locations = new Locations();
  private final Highlighter highlighter;
  private final String base;

  public ContentAssets(Path cacheFolder, String base) {
    this.base = base;
    cache = new DiskCache(cacheFolder);
    images = new ImageFiles(cache, files::put);
    highlighter = new Highlighter(cache);
  }

  public ImageFiles images() {
    return images;
  }

  public Locations locations() {
    return locations;
  }

  public String highlight(String html) {
    return highlighter.apply(html);
  }

  /** The tag that links the stylesheet if this HTML needs it; otherwise empty. */
  public String link(String html) {
    if (Stream.of("<span class=\"hl-", "class=\"markdown-alert", Images.SIZED)
        .noneMatch(html::contains)) {
      return "";
    }
    files.put(Sheet.PATH, Sheet.CONTENT);
    return "<link rel=\"stylesheet\" href=\"" + base + Sheet.PATH + "\">";
  }

  /**
   * Inserts that tag into the page's head, before its other stylesheets, if the page has a head.
   */
  public String withLink(String page) {
    String link = link(page);
    return link.isEmpty()
        ? page
        : INSERTION_POINT.matcher(page).replaceFirst(Matcher.quoteReplacement(link) + "$0");
  }

  /** The assets that pages have needed so far, by output path. */
  public Map<String, FileContent> files() {
    return Collections.unmodifiableMap(files);
  }

  /** Saves the code that has been highlighted so far, for a later run. */
  public void saveCache() {
    highlighter.saveCache(false);
  }

  /**
   * Deletes the cache entries that no page has used. Call it after every page has been rendered.
   */
  public void pruneCache() {
    highlighter.saveCache(true);
    cache.prune();
  }

  /** The stylesheet, which is loaded when the first page needs it. */
  private static final class Sheet {
    private static final String CSS = read().replaceAll("(?s)/\\*.*?\\*/|\n *", "");
    static final FileContent CONTENT = FileContent.of(CSS);
    static final String PATH =
        SiteAssets.FOLDER + "text-" + Hashes.fingerprint(CSS.getBytes(UTF_8)) + ".css";

    private static String read() {
      try (InputStream in =
          Sheet.class.getResourceAsStream("/dev/sconce/generator/styles/text.css")) {
        return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
