package dev.sconce.thymeleaf.internal.site;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.support.FileNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Keeps ids unique when a page includes other pages' Markdown. Two posts in a list may each have a
 * first footnote, or the same heading, so the later id gets a numeric suffix.
 */
final class MarkdownIds {
  static final String VARIABLE = "sconce:shown-ids";

  private static final Set<String> ID_REFERENCES =
      Set.of(
          "id",
          "for",
          "form",
          "list",
          "headers",
          "popovertarget",
          "commandfor",
          "aria-labelledby",
          "aria-describedby",
          "aria-controls",
          "aria-details",
          "aria-errormessage",
          "aria-owns");
  private static final Pattern WORD = Pattern.compile("\\S+");

  private final Set<String> taken = new HashSet<>();
  private String own;

  /** {@code own} is the page's own Markdown as HTML, whose ids are never renamed. */
  MarkdownIds(String own) {
    this.own = own;
  }

  /** Renames the ids in this HTML that the page already has, and the references to them. */
  String deduplicate(String html) {
    // The page's own ids are read at the first call, since most pages include no other.
    taken.addAll(ids(TagScanner.scan(own)));
    own = "";
    List<Tag> tags = TagScanner.scan(html);
    List<String> clashing = ids(tags).stream().filter(id -> !taken.add(id)).toList();
    Map<String, String> suffixes = new HashMap<>();
    for (String id : clashing) {
      int count = 2;
      while (!taken.add(id + "-" + count)) {
        count++;
      }
      suffixes.put(id, "-" + count);
    }
    return suffixes.isEmpty() ? html : rename(html, tags, suffixes);
  }

  private static Set<String> ids(List<Tag> tags) {
    Set<String> ids = new LinkedHashSet<>();
    tags.forEach(tag -> Optional.ofNullable(tag.value("id")).ifPresent(id -> ids.add(id.raw())));
    return ids;
  }

  private static String rename(String html, List<Tag> tags, Map<String, String> suffixes) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Tag tag : tags) {
      for (Tag.Attribute attribute : tag.attributes()) {
        String raw = attribute.value().raw();
        String renamed = raw;
        if (attribute.name().equals("id")) {
          renamed = raw + suffixes.getOrDefault(raw, "");
        } else if (ID_REFERENCES.contains(attribute.name())) {
          renamed =
              WORD.matcher(raw).replaceAll(word -> "$0" + suffixes.getOrDefault(word.group(), ""));
        } else if (attribute.name().endsWith("href") && raw.startsWith("#")) {
          renamed = raw + suffixes.getOrDefault(FileNames.decode(raw.substring(1)), "");
        }
        out.append(html, done, attribute.value().start()).append(renamed);
        done = attribute.value().start() + raw.length();
      }
    }
    return out.append(html, done, html.length()).toString();
  }
}
