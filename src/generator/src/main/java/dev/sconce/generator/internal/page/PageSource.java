package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.Mount;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.data.Document;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A file that makes pages.
 *
 * @param name its path among the pages
 * @param stem what its translations share: that path without its language and its suffix
 * @param language the one in its name, as in {@code about.de.md}, or in its front matter; or empty
 * @param document with its {@link FrontMatter} in Sconce's own keys
 * @param templates those that render it as HTML, from the outermost layout inwards
 * @param ownKeys the keys of its front matter that only templates read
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

  /** The names that make a file its folder's index. An earlier one wins over a later. */
  static final List<String> INDEXES = List.of("index", "_index", "readme");

  private static final String DRAFTS = "/_drafts/";

  /** The stem and the language in a file's name. */
  record Name(String stem, String language) {
    static Name of(String name, List<String> languages) {
      String whole = ("/" + name).replace(DRAFTS, "/").substring(1);
      int suffix = whole.lastIndexOf('.');
      if (suffix <= whole.lastIndexOf('/')) {
        return new Name(whole, "");
      }
      // feed.xml and feed.md are not translations of each other.
      String kept =
          name.endsWith(".html") || PageFormat.isMarkdown(name) ? "" : whole.substring(suffix);
      int dot = whole.lastIndexOf('.', suffix - 1);
      return dot > 0 && languages.contains(whole.substring(dot + 1, suffix))
          ? new Name(whole.substring(0, dot) + kept, whole.substring(dot + 1, suffix))
          : new Name(whole.substring(0, suffix) + kept, "");
    }
  }

  static PageSource of(
      PageFiles.Source file, Document document, List<String> templates, SiteSettings settings) {
    List<String> languages = settings.languages();
    Name name = Name.of(file.name(), languages);
    String language =
        name.language().isEmpty() && languages.contains(document.text("lang"))
            ? document.text("lang")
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

  /** Whether a file of this name lies in a folder of drafts. */
  static boolean isInDrafts(String name) {
    return ("/" + name).contains(DRAFTS);
  }

  public boolean isMarkdown() {
    return format == PageFormat.MARKDOWN;
  }

  public boolean isDraft() {
    return Boolean.TRUE.equals(document.values().get("draft"));
  }

  /** The texts of a key that Sconce acts on, unless the site uses that key for something else. */
  List<String> instruction(String key) {
    return ownKeys.contains(key) ? List.of() : document.texts(key);
  }

  /** Whether it makes a page for each of some items. */
  boolean isRepeated() {
    return document.values().containsKey(Items.EACH);
  }

  public Path file() {
    return document.source().path();
  }

  /** The folder of its stem, with a slash at its end; empty at the root. */
  String folder() {
    return stem.substring(0, stem.lastIndexOf('/') + 1);
  }

  /** Its place in {@link #INDEXES}, or -1 if it has another name. */
  int indexRank() {
    return INDEXES.indexOf(stem.substring(folder().length()).toLowerCase(Locale.ROOT));
  }

  /** Its {@code route}, or else the one that its name spells. It may have {@code [fields]}. */
  public String plainPath() {
    String given = document.text("route");
    if (!given.isEmpty()) {
      return RoutePaths.complete(given);
    } else if (format == PageFormat.TEXT) {
      return "/" + stem;
    } else if (stem.equals("404")) {
      return Page.NOT_FOUND;
    }
    return "/" + (stem.equals(folder() + "index") ? folder() : stem + "/");
  }
}
