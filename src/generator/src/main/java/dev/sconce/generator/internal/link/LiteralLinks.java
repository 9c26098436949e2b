package dev.sconce.generator.internal.link;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The links that a template spells out, in every branch. */
final class LiteralLinks {
  /** A {@code @{…}} that nothing is added to, with no variable in its path. */
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "(?<![+|]\\s?)@\\{\\s*'?((?![^}]*__)[/#][^\\s{}()$*'|]*)'?\\s*(?:\\([^{}]*(?:\\{[^{}]*}[^{}]*)*\\))?}(?!\\s*\\+)");

  record Link(String url, Span span) {}

  private LiteralLinks() {}

  static List<Link> in(SourceFile template) {
    List<Link> links = new ArrayList<>();
    for (Tag tag : TagScanner.scan(template.text())) {
      Set<String> computed =
          tag.attributes().stream()
              .map(Tag.Attribute::name)
              .filter(name -> !plain(name).equals(name))
              .map(LiteralLinks::plain)
              .collect(Collectors.toSet());
      // A value that Thymeleaf replaces is there only for a designer's preview.
      boolean replaced =
          !Collections.disjoint(computed, Set.of("replace", "remove", "attr"))
              || tag.value("sc:styles") != null
              || tag.value("sc:script") != null;
      for (Tag.Attribute attribute : tag.attributes()) {
        List<Tag.Value> urls = List.of();
        Tag.Value value = attribute.value();
        if (!plain(attribute.name()).equals(attribute.name())) {
          urls =
              value.raw().startsWith("|")
                  ? List.of()
                  : EXPRESSION
                      .matcher(value.raw())
                      .results()
                      .map(found -> new Tag.Value(found.group(1), value.start() + found.start(1)))
                      .toList();
        } else if (!replaced
            && !computed.contains(attribute.name())
            && (!tag.name().startsWith("sc:") || isPath(value))) {
          urls = tag.urls(attribute);
        }
        urls.stream()
            .filter(url -> RoutePaths.isInternal(url.text()))
            .forEach(
                url ->
                    links.add(
                        new Link(
                            url.text(),
                            template.span(url.start(), url.start() + url.raw().length()))));
      }
    }
    return links;
  }

  /** A component's prop may be named {@code action} or {@code cite} and mean something else. */
  private static boolean isPath(Tag.Value value) {
    return value.raw().startsWith("/");
  }

  /** An attribute's name without Thymeleaf's prefix. */
  static String plain(String name) {
    if (name.startsWith("th:")) {
      return name.substring("th:".length());
    }
    return name.startsWith("data-th-") ? name.substring("data-th-".length()) : name;
  }
}
