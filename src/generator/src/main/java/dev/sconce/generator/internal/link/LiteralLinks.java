package dev.sconce.generator.internal.link;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the links that are literals in a template, in every branch. */
final class LiteralLinks {
  /** A link expression that is not concatenated with anything, and has no variable in its path. */
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "(?<![+|]\\s?)@\\{\\s*'?((?![^}]*__)[/#][^\\s{}()$*'|]*)'?\\s*(?:\\([^{}]*(?:\\{[^{}]*}[^{}]*)*\\))?}(?!\\s*\\+)");

  record Link(String url, Span span) {}

  private LiteralLinks() {}

  static List<Link> in(SourceFile template) {
    List<Link> links = new ArrayList<>();
    for (Tag tag : TagScanner.scan(template.text())) {
      for (Tag.Value url : urls(tag)) {
        if (RoutePaths.isInternal(url.text())) {
          links.add(
              new Link(url.text(), template.span(url.start(), url.start() + url.raw().length())));
        }
      }
    }
    return links;
  }

  private static List<Tag.Value> urls(Tag tag) {
    Set<String> computed =
        tag.attributes().stream()
            .map(Tag.Attribute::name)
            .filter(LiteralLinks::isThymeleaf)
            .map(LiteralLinks::withoutPrefix)
            .collect(Collectors.toSet());
    // A value that Thymeleaf replaces is there only for a designer's static preview.
    boolean replaced =
        !Collections.disjoint(computed, Set.of("replace", "remove", "attr"))
            || tag.value("sc:styles") != null
            || tag.value("sc:script") != null;
    List<Tag.Value> urls = new ArrayList<>();
    for (Tag.Attribute attribute : tag.attributes()) {
      if (isThymeleaf(attribute.name())) {
        urls.addAll(inExpression(attribute.value()));
      } else if (!replaced
          && !computed.contains(attribute.name())
          && (!tag.name().startsWith("sc:") || isPath(attribute.value()))) {
        urls.addAll(tag.urls(attribute));
      }
    }
    return urls;
  }

  private static List<Tag.Value> inExpression(Tag.Value value) {
    if (value.raw().startsWith("|")) {
      return List.of();
    }
    return EXPRESSION
        .matcher(value.raw())
        .results()
        .map(found -> new Tag.Value(found.group(1), value.start() + found.start(1)))
        .toList();
  }

  private static boolean isThymeleaf(String attribute) {
    return !withoutPrefix(attribute).equals(attribute);
  }

  /** A component's prop may be named {@code action} or {@code cite} and mean something else. */
  private static boolean isPath(Tag.Value value) {
    return value.raw().startsWith("/");
  }

  /** An attribute's name without Thymeleaf's prefix. */
  static String withoutPrefix(String name) {
    if (name.startsWith("th:")) {
      return name.substring("th:".length());
    }
    return name.startsWith("data-th-") ? name.substring("data-th-".length()) : name;
  }
}
