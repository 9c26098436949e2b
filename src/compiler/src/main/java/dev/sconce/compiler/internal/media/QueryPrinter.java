package dev.sconce.compiler.internal.media;

import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.compiler.internal.media.Condition.All;
import dev.sconce.compiler.internal.media.Condition.Any;
import dev.sconce.compiler.internal.media.Condition.Feature;
import dev.sconce.compiler.internal.media.Condition.MediaType;
import dev.sconce.compiler.internal.media.Condition.Not;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes a condition as a list of media queries. It keeps to Level 3, which has no {@code or} and
 * negates only whole queries, wherever Level 3 can say the same.
 */
public final class QueryPrinter {
  /** Beyond this many queries, "or" is written out instead. */
  private static final int MAX_QUERIES = 64;

  private QueryPrinter() {}

  /** The values that take the place of the query {@code written}, with the same spaces around. */
  public static List<Value> replace(List<Value> written, Condition condition) {
    int start = Values.next(written, -1);
    List<String> queries = queries(condition);
    List<Value> values = new ArrayList<>(written.subList(0, start));
    String text = queries.isEmpty() ? "not all" : String.join(", ", queries);
    // "@media(--a)" needs no space, but "@media screen" does.
    values.addAll(Parser.valuesAt(written.get(start).first(), (start == 0 ? " " : "") + text));
    values.addAll(written.subList(Values.previous(written, written.size()) + 1, written.size()));
    return values;
  }

  private static List<String> queries(Condition condition) {
    if (condition instanceof Any any) {
      return any.parts().stream().flatMap(part -> queries(part).stream()).distinct().toList();
    }
    if (condition instanceof Not not) {
      List<Condition> parts = parts(not.part());
      int typed = parts.get(0) instanceof MediaType ? 1 : 0;
      if (parts.stream().skip(typed).allMatch(Feature.class::isInstance)) {
        return List.of((typed == 1 ? "not " : "not all and ") + joined(parts, "and"));
      }
    }
    Condition onScreen = assuming("screen", condition);
    Condition inPrint = assuming("print", condition);
    if (onScreen.equals(inPrint)) {
      return withType(List.of(), onScreen);
    }
    // A media type cannot appear in brackets. Every device is screen or print, so each of the two
    // gets its own queries.
    List<String> queries = new ArrayList<>(withType(List.of(new MediaType("screen")), onScreen));
    queries.addAll(withType(List.of(new MediaType("print")), inPrint));
    return queries;
  }

  private static Condition assuming(String device, Condition condition) {
    return condition.map(
        part ->
            part instanceof MediaType type
                ? (type.name().equals(device) ? Condition.always() : Condition.never())
                : part);
  }

  private static List<String> withType(List<Condition> type, Condition condition) {
    List<String> queries = new ArrayList<>();
    for (Condition alternative : alternatives(condition)) {
      List<Condition> parts = new ArrayList<>(type);
      parts.addAll(parts(alternative));
      queries.add(parts.isEmpty() ? "all" : joined(parts, "and"));
    }
    return queries;
  }

  /**
   * Converts to disjunctive normal form: {@code a and (b or c)} gives {@code a and b} and {@code a
   * and c}.
   */
  private static List<Condition> alternatives(Condition condition) {
    if (condition instanceof Any any) {
      return any.parts().stream().flatMap(part -> alternatives(part).stream()).toList();
    }
    if (!(condition instanceof All all)) {
      return List.of(condition);
    }
    List<Condition> products = List.of(Condition.always());
    for (Condition part : all.parts()) {
      List<Condition> choices = alternatives(part);
      if (products.size() * choices.size() > MAX_QUERIES) {
        return List.of(condition);
      }
      products =
          products.stream()
              .flatMap(head -> choices.stream().map(tail -> Condition.all(List.of(head, tail))))
              .toList();
    }
    return products;
  }

  private static List<Condition> parts(Condition condition) {
    return condition instanceof All all ? all.parts() : List.of(condition);
  }

  private static String joined(List<Condition> parts, String operator) {
    return parts.stream()
        .map(QueryPrinter::operand)
        .collect(Collectors.joining(" " + operator + " "));
  }

  private static String operand(Condition condition) {
    if (condition instanceof Feature feature) {
      return Printer.text(List.of(feature.brackets()));
    } else if (condition instanceof Not not) {
      return "(not " + operand(not.part()) + ")";
    } else if (condition instanceof All all) {
      return "(" + joined(all.parts(), "and") + ")";
    } else if (condition instanceof Any any) {
      return "(" + joined(any.parts(), "or") + ")";
    }
    return ((MediaType) condition).name();
  }
}
