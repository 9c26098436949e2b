package dev.sconce.compiler.internal.media;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.compiler.internal.media.Condition.Feature;
import dev.sconce.compiler.internal.media.Condition.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads media queries by the grammar of Media Queries Level 4. Null stands for invalid syntax. */
public final class QueryParser {
  private static final Set<String> OPERATORS = Set.of("not", "only", "and", "or");

  private QueryParser() {}

  /** Parses a comma-separated list of queries. */
  static @Nullable Condition list(List<Value> values) {
    List<Condition> queries = new ArrayList<>();
    for (List<Value> part : Values.split(values)) {
      Condition query = query(part);
      if (query == null) {
        return null;
      }
      queries.add(query);
    }
    return Condition.any(queries);
  }

  /** Reads one query: {@code not screen and (hover)}. */
  public static @Nullable Condition query(List<Value> values) {
    List<Value> words = Values.words(values);
    boolean negated = !words.isEmpty() && words.get(0).isIdent("not");
    int at = negated || (!words.isEmpty() && words.get(0).isIdent("only")) ? 1 : 0;
    if (at == words.size() || !words.get(at).is(Kind.IDENT)) {
      return condition(words);
    }
    String type = words.get(at).first().keyword();
    Condition rest = Condition.always();
    if (at + 1 < words.size()) {
      List<Value> after = words.subList(at + 2, words.size());
      boolean valid =
          words.get(at + 1).isIdent("and") && after.stream().noneMatch(word -> word.isIdent("or"));
      rest = valid ? condition(after) : null;
    }
    if (rest == null || OPERATORS.contains(type)) {
      return null;
    }
    Condition query = type.equals("all") ? rest : Condition.all(List.of(new MediaType(type), rest));
    return negated ? Condition.not(query) : query;
  }

  private static @Nullable Condition condition(List<Value> words) {
    if (words.size() == 2 && words.get(0).isIdent("not") && words.get(1) instanceof Block block) {
      return Condition.not(inBrackets(block));
    }
    if (words.size() % 2 == 0) {
      return null;
    }
    String operator = words.size() > 1 && words.get(1).isIdent("or") ? "or" : "and";
    List<Condition> parts = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 2) {
      if (!(words.get(i) instanceof Block block)
          || (i > 0 && !words.get(i - 1).isIdent(operator))) {
        return null;
      }
      parts.add(inBrackets(block));
    }
    return operator.equals("or") ? Condition.any(parts) : Condition.all(parts);
  }

  private static Condition inBrackets(Block block) {
    Condition nested = block.is(Kind.OPEN_PAREN) ? condition(Values.words(block.values())) : null;
    return nested != null ? nested : new Feature(block);
  }
}
