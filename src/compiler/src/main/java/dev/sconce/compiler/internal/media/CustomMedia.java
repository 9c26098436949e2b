package dev.sconce.compiler.internal.media;

import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.compiler.internal.media.Condition.Feature;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Spelling;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replaces each use of a custom media query with its {@code @custom-media} definition. */
public final class CustomMedia {
  /** Definitions that refer to other definitions can grow exponentially. */
  private static final int MAX_EXPANSIONS = 100;

  private final Supplier<Map<String, String>> inGlobalSheets;
  private final List<Fault> diagnostics;
  private final Map<String, String> definitions = new LinkedHashMap<>();
  private boolean used;
  private int expansions;

  /**
   * A pass over one sheet.
   *
   * @param inGlobalSheets asked only for a name that the sheet does not define, so that other
   *     sheets do not depend on the global ones
   */
  public CustomMedia(Supplier<Map<String, String>> inGlobalSheets, List<Fault> diagnostics) {
    this.inGlobalSheets = inGlobalSheets;
    this.diagnostics = diagnostics;
  }

  /** The queries that the sheet defines, by name. If a name is defined twice, the last one wins. */
  public Map<String, String> definitions() {
    return definitions;
  }

  /** The sheet without its definitions, and with their uses replaced. */
  public List<Node> expand(List<Node> sheet) {
    Nodes.forEach(sheet, this::note);
    return used ? Nodes.map(sheet, this::replace) : sheet;
  }

  private void note(Node node) {
    if (node instanceof AtRule rule && rule.name().equals("custom-media")) {
      used = true;
      define(rule);
    } else if (node instanceof AtRule rule && rule.name().equals("media")) {
      used |= Printer.text(rule.prelude()).contains("--");
    }
  }

  private void define(AtRule rule) {
    List<Value> prelude = Values.trim(rule.prelude());
    List<Value> query = Values.trim(prelude.subList(Math.min(1, prelude.size()), prelude.size()));
    if (rule.body() == null && QueryParser.list(query) != null && isName(prelude.get(0))) {
      definitions.put(prelude.get(0).first().value(), Printer.text(query));
    } else {
      warn(
          rule.first(),
          "This @custom-media cannot be read, so it defines nothing.",
          "Write @custom-media --name (min-width: 40em);");
    }
  }

  private static boolean isName(Value value) {
    return value.is(Kind.IDENT) && value.first().value().startsWith("--");
  }

  private @Nullable Node replace(Node node) {
    if (node instanceof AtRule rule && rule.name().equals("media")) {
      return rule.withPrelude(Values.mapParts(rule.prelude(), this::query));
    }
    boolean definition =
        node instanceof AtRule rule && rule.name().equals("custom-media") && rule.body() == null;
    return definition ? null : node;
  }

  private List<Value> query(List<Value> written) {
    Condition condition = QueryParser.query(written);
    if (condition == null) {
      return written;
    }
    expansions = 0;
    Condition expanded = condition.map(part -> expand(part, List.of()));
    return expanded.equals(condition) ? written : QueryPrinter.replace(written, expanded);
  }

  private Condition expand(Condition part, List<String> chain) {
    Token use =
        part instanceof Feature feature ? Values.soleName(feature.brackets().values()) : null;
    if (use == null || !isName(use)) {
      return part;
    }
    String name = use.value();
    String text =
        definitions.containsKey(name) ? definitions.get(name) : inGlobalSheets.get().get(name);
    List<String> longer = Stream.concat(chain.stream(), Stream.of(name)).toList();
    if (text == null) {
      undefined(use);
      return part;
    } else if (chain.contains(name)) {
      warn(
          use,
          "Custom media queries use each other in a cycle: " + String.join(" → ", longer) + ".",
          "Write one of them out.");
      return part;
    } else if (++expansions > MAX_EXPANSIONS) {
      throw new FaultException(
          use.span()
              .error(
                  FaultCode.TOO_LARGE,
                  "This query is made of more than the limit of "
                      + MAX_EXPANSIONS
                      + " custom media queries.",
                  "Write it out."));
    } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return text.equalsIgnoreCase("true") ? Condition.always() : Condition.never();
    }
    return requireNonNull(QueryParser.list(Parser.valuesAt(use, text)))
        .map(inner -> expand(inner, longer));
  }

  private void undefined(Token use) {
    Set<String> known = new HashSet<>(inGlobalSheets.get().keySet());
    known.addAll(definitions.keySet());
    warn(
        use,
        "Nothing defines the custom media query " + use.value() + ", so it never matches.",
        Spelling.nearest(use.value(), known)
            .map(near -> "Did you mean \"" + near + "\"?")
            .orElse(
                "Define it with @custom-media, in this file or in a global sheet ahead of it."));
  }

  private void warn(Token place, String message, String hint) {
    diagnostics.add(place.span().warning(FaultCode.DEAD_QUERY, message, hint));
  }
}
