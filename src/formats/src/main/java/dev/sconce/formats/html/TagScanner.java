package dev.sconce.formats.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the opening tags in HTML as a browser would: it builds no tree and refuses nothing. */
public final class TagScanner {
  private static final Set<String> RAW_TEXT = Set.of("script", "style", "textarea", "title");

  private final String html;
  private int at;

  private TagScanner(String html) {
    this.html = html;
  }

  public static List<Tag> scan(String html) {
    return new TagScanner(html).tags();
  }

  private List<Tag> tags() {
    List<Tag> tags = new ArrayList<>();
    for (at = html.indexOf('<'); at >= 0 && at + 1 < html.length(); at = html.indexOf('<', at)) {
      char first = html.charAt(++at);
      if (first < 0x80 && Character.isLetter(first)) {
        tags.add(tag());
      } else if (html.startsWith("!--", at)) {
        at = find("-->");
      }
    }
    return tags;
  }

  private Tag tag() {
    int start = at - 1;
    String name = upTo('/').toLowerCase(Locale.ROOT);
    List<Tag.Attribute> attributes = new ArrayList<>();
    while (at < html.length() && html.charAt(at) != '>') {
      if (html.charAt(at) <= ' ' || html.charAt(at) == '/') {
        at++;
      } else {
        attributes.add(attribute());
      }
    }
    if (RAW_TEXT.contains(name) && html.charAt(at - 1) != '/') {
      at = find("</");
      while (at < html.length() && !html.regionMatches(true, at + 2, name, 0, name.length())) {
        at++;
        at = find("</");
      }
    }
    return new Tag(name, start, attributes);
  }

  private Tag.Attribute attribute() {
    int start = at;
    String name = upTo('=').toLowerCase(Locale.ROOT);
    skipSpace();
    if (!html.startsWith("=", at)) {
      return new Tag.Attribute(name, start, new Tag.Value("", at));
    }
    at++;
    skipSpace();
    int from = at;
    if (!html.startsWith("\"", at) && !html.startsWith("'", at)) {
      return new Tag.Attribute(name, start, new Tag.Value(upTo('>'), from));
    }
    at++;
    int end = find(html.charAt(from) == '"' ? "\"" : "'");
    at = Math.min(end + 1, html.length());
    return new Tag.Attribute(name, start, new Tag.Value(html.substring(from + 1, end), from + 1));
  }

  /** Reads up to a space, the end of the tag, or {@code stop}. */
  private String upTo(char stop) {
    int start = at;
    for (; at < html.length(); at++) {
      char c = html.charAt(at);
      if (c <= ' ' || c == '>' || c == stop) {
        break;
      }
    }
    return html.substring(start, at);
  }

  private void skipSpace() {
    while (at < html.length() && html.charAt(at) <= ' ') {
      at++;
    }
  }

  private int find(String text) {
    int found = html.indexOf(text, at);
    return found < 0 ? html.length() : found;
  }
}
