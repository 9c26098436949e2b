package dev.sconce.check.internal.markup;

import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thymeleaf.exceptions.TemplateEngineException;

/** A template's elements, and the types that its comments state. Each is equal only to itself. */
public final class ParsedTemplate {
  /** Thymeleaf cuts these out before it parses. Blanking them keeps every offset. */
  private static final Pattern CUT =
      Pattern.compile("<!--/\\*/|/\\*/-->|<!--/\\*.*?\\*/-->", Pattern.DOTALL);

  private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);

  private static final List<Pattern> DECLARATIONS =
      List.of(
          Pattern.compile("@thymesVar\\s+id=\"(\\w+)\"\\s+type=\"([^\"]+)\""),
          Pattern.compile(
              "@model\\s+(\\w+)[\\s:]+(?=[\\w.]*\\p{Lu}|int|long|double|boolean)(\\S.*?)\\s*(?=\\*/|-->|\n)"));

  private final MarkupParser parser;
  private final SourceFile source;
  private final String text;
  private final List<MarkupTag> tags;
  private final Map<Integer, MarkupTag> byOffset = new HashMap<>();
  private final Map<String, Span> statedTypes = new LinkedHashMap<>();
  private final Map<String, Optional<List<MarkupTag>>> selections = new HashMap<>();

  /**
   * Parses a template.
   *
   * @throws TemplateEngineException if it is malformed
   */
  ParsedTemplate(MarkupParser parser, SourceFile source) {
    this.parser = parser;
    this.source = source;
    text = CUT.matcher(source.text()).replaceAll(cut -> cut.group().replaceAll("[^\n]", " "));
    tags = parser.tags(source, text);
    tags.forEach(tag -> byOffset.putIfAbsent(tag.span().start() - 1, tag));
    for (Matcher comment = COMMENT.matcher(source.text()); comment.find(); ) {
      for (Pattern form : DECLARATIONS) {
        form.matcher(source.text())
            .region(comment.start(), comment.end())
            .results()
            .forEach(
                found ->
                    statedTypes.put(found.group(1), source.span(found.start(2), found.end(2))));
      }
    }
  }

  public SourceFile source() {
    return source;
  }

  /** Every element, in the order of the text. */
  public List<MarkupTag> tags() {
    return tags;
  }

  /** The outermost elements. */
  public List<MarkupTag> roots() {
    return select("").orElseThrow();
  }

  /** Where a comment states a variable's type, by the variable's name. */
  public Map<String, Span> statedTypes() {
    return statedTypes;
  }

  /** The elements that a fragment's selector picks; empty if it picks nothing, not even text. */
  public Optional<List<MarkupTag>> select(String selector) {
    return selections.computeIfAbsent(
        selector,
        unused ->
            selector.isEmpty()
                ? Optional.of(tags.stream().filter(MarkupTag::isOutermost).toList())
                : parser
                    .select(source, text, selector)
                    .map(
                        found ->
                            found.stream()
                                .filter(byOffset::containsKey)
                                .map(byOffset::get)
                                .toList()));
  }

  /** The elements whose {@code layout:fragment} has this name. */
  public List<MarkupTag> layoutFragments(String name) {
    return tags.stream()
        .filter(tag -> tag.attribute("layout", "fragment") != null)
        .filter(
            tag ->
                tag.attributes().stream()
                    .anyMatch(
                        one -> one.name().equals("fragment") && fragmentName(one).equals(name)))
        .toList();
  }

  /** The name in a fragment's signature. */
  public static String fragmentName(TagAttribute signature) {
    return signature.value().split("\\(", 2)[0].strip();
  }

  /** The names of its fragments. */
  public List<String> fragmentNames() {
    return tags.stream()
        .flatMap(tag -> tag.attributes().stream())
        .filter(attribute -> !attribute.prefix().isEmpty() && attribute.name().equals("fragment"))
        .map(ParsedTemplate::fragmentName)
        .toList();
  }
}
