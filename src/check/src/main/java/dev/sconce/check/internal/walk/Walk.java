package dev.sconce.check.internal.walk;

import dev.sconce.check.internal.expression.AttributeReader;
import dev.sconce.check.internal.expression.Environment;
import dev.sconce.check.internal.expression.Inferred;
import dev.sconce.check.internal.expression.Knowledge;
import dev.sconce.check.internal.expression.Literal;
import dev.sconce.check.internal.markup.MarkupTag;
import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.thymeleaf.internal.template.Pair;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thymeleaf.standard.processor.StandardDOMEventAttributeTagProcessor;

/**
 * One render, with types in place of values. It takes every branch, and reads each tag's attributes
 * in Thymeleaf's order. Markup that Thymeleaf would throw away is never reached.
 */
final class Walk {
  /** Deeper elements are left unchecked, since the walk is recursive. */
  private static final int MAX_DEPTH = 400;

  /** The variable that holds the value of the enclosing {@code th:switch}. */
  private static final String SWITCHED = "th:switch";

  private static final Set<String> HANDLERS =
      Set.copyOf(List.of(StandardDOMEventAttributeTagProcessor.ATTR_NAMES));

  /** Prefixes whose attributes define no variable and insert no markup. */
  private static final Set<String> KNOWN_PREFIXES =
      Set.of("", "th", "sc", "layout", "xmlns", "xml", "xlink", "hx", "sec", "shiro");

  private static final Set<String> CONDITION_PREFIXES = Set.of("sec", "shiro");

  final Knowledge knowledge;
  final PageFacts page = new PageFacts();
  final Insertions insertions = new Insertions(this);
  private final Decoration decoration = new Decoration(this);
  private final ComponentCalls components;
  private final Set<MarkupTag> reached;
  private int depth;

  /** A render that adds each element that it reaches to {@code reached}. */
  Walk(Knowledge knowledge, ComponentFiles components, Set<MarkupTag> reached) {
    this.knowledge = knowledge;
    this.components = new ComponentCalls(this, components);
    this.reached = reached;
  }

  ComponentCalls components() {
    return components;
  }

  void tags(List<MarkupTag> tags, Environment where) {
    if (++depth <= MAX_DEPTH) {
      tags.forEach(tag -> tag(tag, where));
    }
    depth--;
  }

  private void tag(MarkupTag tag, Environment outer) {
    if (tag.name().equals("sc:component") || decoration.takes(tag, outer)) {
      return;
    }
    TagAttribute replace = tag.attribute("th", "replace");
    if (replace != null) {
      reach(tag);
      Inferred fragment = read(replace, outer).fragment();
      insertions.insert(replace, fragment, outer, false);
      if (!fragment.literals().contains(Literal.Plain.NO_OPERATION)) {
        AttributeNames.checkReplaced(tag, knowledge.verdicts());
        return;
      }
    }
    TagAttribute insert =
        tag.has("th", "insert") ? tag.attribute("th", "insert") : tag.attribute("th", "include");
    if (insert == null) {
      body(tag, attributes(tag, outer));
      return;
    }
    // The fragment and its arguments are found before th:each and th:with, and shown after them.
    Inferred fragment = read(insert, outer).fragment();
    Environment inner = attributes(tag, outer.with(insertions.arguments(fragment)));
    insertions.insert(insert, fragment, inner, insert.name().equals("include"));
    if (fragment.literals().contains(Literal.Plain.NO_OPERATION)) {
      body(tag, inner);
    }
  }

  void reach(MarkupTag tag) {
    if (reached.add(tag)) {
      AttributeNames.check(tag, knowledge.verdicts());
    }
  }

  /** Reads a tag's attributes, and gives what its content can see. */
  Environment attributes(MarkupTag tag, Environment outer) {
    reach(tag);
    page.note(tag);
    Environment where = otherDialects(tag, outer);
    TagAttribute each = tag.attribute("th", "each");
    where = each == null ? where : read(each, where).iteration();
    where = conditions(tag, where);
    TagAttribute object = tag.attribute("th", "object");
    where = object == null ? where : read(object, where).selection();
    TagAttribute with = tag.attribute("th", "with");
    where = with == null ? where : read(with, where).variables();
    for (TagAttribute attribute : tag.attributes()) {
      if (attribute.prefix().equals("th") && !components.isProp(tag, attribute)) {
        value(tag, attribute, read(attribute, where));
      } else if (attribute.prefix().equals("sc") && attribute.name().equals("class-if")) {
        AttributeReader reader = read(attribute, where);
        Pair.parseAll(attribute.value()).forEach(pair -> reader.value(pair.value()));
      }
    }
    return where;
  }

  private Environment otherDialects(MarkupTag tag, Environment outer) {
    Environment where = outer;
    String element = tag.name().substring(0, Math.max(0, tag.name().indexOf(':')));
    for (int i = -1; i < tag.attributes().size(); i++) {
      String prefix = i < 0 ? element : tag.attributes().get(i).prefix();
      if (CONDITION_PREFIXES.contains(prefix)) {
        where = where.underCondition();
      } else if (!KNOWN_PREFIXES.contains(prefix)) {
        page.markPartial();
        where = where.underCondition().opened("another dialect may define variables");
      }
    }
    return where;
  }

  private Environment conditions(MarkupTag tag, Environment outer) {
    Environment where = outer;
    TagAttribute choice = tag.attribute("th", "switch");
    if (choice != null) {
      where = where.with(Map.of(SWITCHED, read(choice, where).value()));
    }
    for (String name : List.of("case", "if", "unless")) {
      TagAttribute condition = tag.attribute("th", name);
      if (condition != null) {
        if (name.equals("case")) {
          read(condition, where)
              .compareWith(
                  where
                      .locals()
                      .getOrDefault(SWITCHED, Inferred.unknown("the th:switch is not seen")));
        } else {
          read(condition, where).value();
        }
        where = where.underCondition();
      }
    }
    return where;
  }

  private void value(MarkupTag tag, TagAttribute attribute, AttributeReader reader) {
    switch (attribute.name()) {
      case "each", "switch", "case", "if", "unless", "object", "with" -> {}
      case "replace", "insert", "include", "fragment", "ref", "inline" -> {}
      case "assert" -> reader.sequence();
      case "attr", "attrappend", "attrprepend" ->
          reader.attributes().forEach((name, value) -> page.note(tag, name, value));
      case "field", "errors" -> {
        if (knowledge.application().spring()) {
          reader.field();
        }
      }
      default -> {
        if (HANDLERS.contains(attribute.name())) {
          reader.handler();
        } else {
          page.note(tag, attribute.name(), reader.value());
        }
      }
    }
  }

  /** Walks what a tag shows between its start and its end. */
  void body(MarkupTag tag, Environment outer) {
    Environment where = components.call(tag, decoration.merge(tag, outer));
    TagAttribute content = tag.attribute("sc", "content");
    TagAttribute remove = tag.attribute("th", "remove");
    if (content != null) {
      insertions.content(content, where);
    } else if (replacesBody(tag, "text") || replacesBody(tag, "utext") || tag.has("th", "errors")) {
      return;
    } else {
      int kept =
          switch (remove == null ? "" : remove.value().strip().replace("'", "")) {
            case "all", "body" -> 0;
            case "all-but-first" -> Math.min(1, tag.children().size());
            default -> tag.children().size();
          };
      tags(tag.children().subList(0, kept), where);
    }
  }

  private static boolean replacesBody(MarkupTag tag, String name) {
    TagAttribute text = tag.attribute("th", name);
    return text != null && !text.value().strip().endsWith("_");
  }

  AttributeReader read(TagAttribute attribute, Environment where) {
    return new AttributeReader(knowledge, attribute, where);
  }
}
