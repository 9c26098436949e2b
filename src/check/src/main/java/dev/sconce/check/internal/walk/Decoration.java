package dev.sconce.check.internal.walk;

import dev.sconce.check.internal.expression.Environment;
import dev.sconce.check.internal.expression.Inferred;
import dev.sconce.check.internal.expression.Literal;
import dev.sconce.check.internal.markup.MarkupTag;
import dev.sconce.check.internal.markup.ParsedTemplate;
import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.check.internal.type.Types;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the Layout Dialect. As the dialect does, it keeps a page's fragments in variables, here
 * under names that no expression can spell.
 */
final class Decoration {
  private static final String FRAGMENT = "layout:fragment ";
  private static final String MERGED = "layout:merged ";

  private static final String SINCE_3 = "nz/net/ultraq/thymeleaf/layoutdialect/LayoutDialect";

  private final Walk walk;

  /** The places for fragments that the render has reached. */
  private final Set<String> places = new TreeSet<>();

  Decoration(Walk walk) {
    this.walk = walk;
  }

  /** Walks a tag if the dialect decides what it shows, and says whether it did. */
  boolean takes(MarkupTag tag, Environment where) {
    TagAttribute layout = first(tag, "decorate", "decorator");
    TagAttribute inclusion = first(tag, "insert", "replace", "include");
    TagAttribute place = tag.attribute("layout", "fragment");
    if (layout != null) {
      decorate(tag, layout, where);
    } else if (inclusion != null) {
      Inferred fragment = walk.read(inclusion, where).fragment();
      Environment inner = walk.attributes(tag, where);
      walk.insertions.insert(
          inclusion, layoutArguments(fragment), offer(fragments(tag), inner, true), false);
    } else {
      return place != null && fill(tag, ParsedTemplate.fragmentName(place), where);
    }
    return true;
  }

  private void decorate(MarkupTag root, TagAttribute attribute, Environment outer) {
    walk.reach(root);
    if (attribute.name().equals("decorator") && walk.knowledge.hierarchy().classes().has(SINCE_3)) {
      walk.knowledge
          .verdicts()
          .report(
              attribute
                  .nameSpan()
                  .error(
                      FaultCode.UNKNOWN_ATTRIBUTE,
                      "The Layout Dialect has had no layout:decorator since version 3.",
                      "Write layout:decorate."));
    }
    Inferred layout = walk.read(attribute, outer).fragment();
    List<MarkupTag> fragments = fragments(root);
    Environment where = offer(fragments, walk.attributes(root, outer), false);
    for (MarkupTag part : root.children()) {
      if (part.name().equals("head") || part.name().equals("body")) {
        List<MarkupTag> parts =
            Stream.concat(tags(where, MERGED + part.name()).stream(), Stream.of(part)).toList();
        where = where.with(Map.of(MERGED + part.name(), holding(parts, attribute)));
      }
    }
    walk.insertions.insert(attribute, layout, where, false);
    for (MarkupTag fragment : fragments) {
      TagAttribute name = fragment.attribute("layout", "fragment");
      if (name != null && !places.contains(ParsedTemplate.fragmentName(name))) {
        unplaced(fragment, name, where);
      }
    }
  }

  /** Such a fragment is still checked, since the layout may be unknown. */
  private void unplaced(MarkupTag fragment, TagAttribute name, Environment where) {
    boolean isShownAnyway =
        fragment.has("th", "fragment")
            || fragment
                .ancestry()
                .skip(1)
                .anyMatch(outer -> outer.name().equals("head") || outer.has("layout", "fragment"));
    if (!walk.page.isPartial() && !isShownAnyway) {
      walk.knowledge
          .verdicts()
          .report(
              name.written()
                  .error(
                      FaultCode.UNKNOWN_FRAGMENT,
                      "The layout has no place for the fragment \"%s\", so it is never shown."
                          .formatted(name.value()),
                      Spelling.hint(name.value(), places)),
              fragment);
    } else if (walk.page.isPartial()) {
      walk.tags(
          List.of(fragment),
          where
              .opened("the layout is not known")
              .selecting(Inferred.unknown("the layout is not known")));
    }
  }

  /** Shows a page's fragment in the place of the layout's, with the attributes of both. */
  private boolean fill(MarkupTag place, String name, Environment where) {
    List<MarkupTag> given = tags(where, FRAGMENT + name);
    if (given.contains(place)) {
      return false;
    }
    places.add(name);
    given.forEach(walk.knowledge.verdicts()::pass);
    if (!given.isEmpty()) {
      walk.insertions.enter(given, walk.attributes(place, where), "");
    }
    return !given.isEmpty();
  }

  /** Merges the pages' {@code <head>} or {@code <body>} into the layout's. */
  Environment merge(MarkupTag tag, Environment outer) {
    Environment where = outer;
    for (MarkupTag part : tags(outer, MERGED + tag.name())) {
      where = walk.attributes(part, where);
      if (tag.name().equals("head")) {
        walk.insertions.enter(part.children(), where, "");
      }
    }
    return where;
  }

  /** Offers fragments to a layout. A page's come before those of the layout that it decorates. */
  private static Environment offer(
      List<MarkupTag> fragments, Environment where, boolean overrides) {
    Map<String, Inferred> offered = new HashMap<>();
    for (MarkupTag fragment : fragments) {
      TagAttribute name = fragment.attribute("layout", "fragment");
      if (name != null
          && (overrides
              || !where.locals().containsKey(FRAGMENT + ParsedTemplate.fragmentName(name)))) {
        offered.putIfAbsent(
            FRAGMENT + ParsedTemplate.fragmentName(name), holding(List.of(fragment), name));
      }
    }
    return where.with(offered);
  }

  /** The dialect names arguments by the parameters of {@code layout:fragment}, and allows any. */
  private static Inferred layoutArguments(Inferred fragment) {
    List<Literal> named = new ArrayList<>();
    for (Literal literal : fragment.literals()) {
      named.add(
          literal instanceof Literal.Markup markup && markup.positional()
              ? named(markup)
              : literal);
    }
    return new Inferred(fragment.type(), "", named);
  }

  private static Literal named(Literal.Markup markup) {
    TagAttribute signature =
        markup.tags().isEmpty() ? null : markup.tags().get(0).attribute("layout", "fragment");
    if (signature == null) {
      return Literal.ANY;
    }
    String[] words = signature.value().strip().split("\\s*[(,)]\\s*", -1);
    Map<String, Inferred> arguments = new HashMap<>();
    for (Inferred value : markup.arguments().values()) {
      arguments.put(words[Math.min(arguments.size() + 1, words.length - 1)], value);
    }
    return new Literal.Markup(markup.tags(), false, arguments, false, markup.at());
  }

  /** The fragments inside a tag, without those that it hands to an inclusion of its own. */
  private List<MarkupTag> fragments(MarkupTag tag) {
    List<MarkupTag> found = new ArrayList<>();
    for (MarkupTag child : tag.children()) {
      // A misspelt layout:fragment is never reached, and that is its fault.
      AttributeNames.checkLayout(child, walk.knowledge.verdicts());
      if (child.has("layout", "fragment")) {
        found.add(child);
      }
      if (first(child, "insert", "replace", "include") == null) {
        found.addAll(fragments(child));
      }
    }
    return found;
  }

  private static Inferred holding(List<MarkupTag> tags, TagAttribute at) {
    return new Inferred(
        Types.NULL, "", List.of(new Literal.Markup(tags, false, Map.of(), false, at)));
  }

  private static List<MarkupTag> tags(Environment where, String variable) {
    Inferred held = where.locals().get(variable);
    return held != null && held.literals().get(0) instanceof Literal.Markup markup
        ? markup.tags()
        : List.of();
  }

  private static @Nullable TagAttribute first(MarkupTag tag, String... names) {
    for (String name : names) {
      TagAttribute attribute = tag.attribute("layout", name);
      if (attribute != null) {
        return attribute;
      }
    }
    return null;
  }
}
