package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.generator.internal.settings.Mount;
import dev.sconce.generator.internal.settings.SiteSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A file that makes pages.
 *
 * @param name its path relative to {@code templates/pages}, or the path that it is mounted at
 * @param stem the name without the language and the extension, which its translations share
 * @param language from its name, as in {@code about.de.md}, or from its front matter; or empty
 * @param document with its front matter normalized by {@link FrontMatter}
 * @param templates the templates that render it as HTML, from the outermost layout inwards
 * @param ownKeys the front matter keys that the site reserves for its templates
 * @param mount null for a file in {@code templates/pages}
 */
public record PageSource(
    String name,
    String stem,
    String language,
    PageFormat format,
    Document document,
    List<String> templates,
    List<String> ownKeys,
    @Nullable Mount mount) {
  public static final String FOLDER = "pages/";

  /** The names that make a file its folder's index, in order of precedence. */
  private static final List<String> INDEXES = List.of("index", "_index", "readme");

  private static final String DRAFTS = "/_drafts/";

  /** The stem and the language in a file's name. */
  record Name(String stem, String language) {
    static Name of(String name, List<String> languages) {
      String path = ("/" + name).replace(DRAFTS, "/").substring(1);
      int extensionStart = path.lastIndexOf('.');
      if (extensionStart <= path.lastIndexOf('/')) {
        return new Name(path, "");
      }
      // feed.xml and feed.md are not translations of each other.
      String extension =
          name.endsWith(".html") || PageFormat.isMarkdown(name)
              ? ""
              : path.substring(extensionStart);
      int dot = path.lastIndexOf('.', extensionStart - 1);
      return dot > 0 && languages.contains(path.substring(dot + 1, extensionStart))
          ? new Name(path.substring(0, dot) + extension, path.substring(dot + 1, extensionStart))
          : new Name(path.substring(0, extensionStart) + extension, "");
    }
  }

  static PageSource of(
      PageFiles.Source file, Document document, List<String> templates, SiteSettings settings) {
    List<String> languages = settings.languages();
    Name name = Name.of(file.name(), languages);
    String language =
        name.language().isEmpty() && languages.contains(document.text(PageKey.LANG))
            ? document.text(PageKey.LANG)
            : name.language();
    return new PageSource(
        file.name(),
        name.stem(),
        language,
        file.format(),
        document,
        templates,
        settings.pages().ownKeys(),
        file.mount());
  }

  /** Whether a file with this name is in a {@code _drafts} folder. */
  static boolean isInDrafts(String name) {
    return ("/" + name).contains(DRAFTS);
  }

  public boolean isMarkdown() {
    return format == PageFormat.MARKDOWN;
  }

  public boolean isDraft() {
    return Boolean.TRUE.equals(document.get(PageKey.DRAFT));
  }

  /** The values of a key as strings; empty if the site reserves the key for its templates. */
  List<String> activeTexts(PageKey key) {
    return key.isActive(ownKeys) ? document.texts(key) : List.of();
  }

  /** Its templates without its own. */
  public List<String> layouts() {
    return format == PageFormat.HTML ? templates.subList(0, templates.size() - 1) : templates;
  }

  /** Whether it is the source of the page for paths that do not exist. */
  boolean isNotFound() {
    return stem.equals("404");
  }

  /** Whether it has {@code each}, and so makes a page for each item. */
  boolean isRepeated() {
    return document.has(PageKey.EACH);
  }

  public Path file() {
    return document.source().path();
  }

  /** The folder of its stem, with a trailing slash; empty at the root. */
  String folder() {
    return stem.substring(0, stem.lastIndexOf('/') + 1);
  }

  /**
   * The folder whose collection it is in. A folder's index is in the parent folder's collection.
   */
  String collection(boolean isIndex) {
    int end = isIndex ? stem.lastIndexOf('/') : stem.length();
    return stem.substring(0, Math.max(0, stem.lastIndexOf('/', end - 1)));
  }

  boolean hasIndexName() {
    return indexRank() >= 0;
  }

  /** Its position in {@link #INDEXES}, or -1 if it has another name. */
  int indexRank() {
    return INDEXES.indexOf(stem.substring(folder().length()).toLowerCase(Locale.ROOT));
  }

  /**
   * Its {@code route}, or else the route derived from its name. This ignores any permalink, and may
   * have {@code [field]} placeholders.
   */
  public String plainPath() {
    String given = document.text(PageKey.ROUTE);
    if (!given.isEmpty()) {
      return RoutePaths.normalize(given);
    } else if (format == PageFormat.TEXT) {
      return "/" + stem;
    } else if (isNotFound()) {
      return Page.NOT_FOUND;
    }
    return "/" + (stem.equals(folder() + "index") ? folder() : stem + "/");
  }
}
