package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.NodeList;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds the prefixed names of properties to {@code transition} and {@code will-change}.
 *
 * <p>The lists of a transition's longhands are matched by position. So those in the same rule gain
 * an item too, and where another rule has such a list, the prefix is left out with a warning.
 */
final class PropertyLists {
  private static final Set<String> LONGHANDS =
      Set.of(
          "transition-delay",
          "transition-duration",
          "transition-timing-function",
          "transition-behavior");

  private final BrowserTargets targets;
  private final List<Fault> diagnostics;

  /**
   * A longhand list in a rule without {@code transition}. The cascade may pair it with the {@code
   * transition} of any other rule.
   */
  private @Nullable Declaration looseList;

  PropertyLists(BrowserTargets targets, List<Fault> diagnostics) {
    this.targets = targets;
    this.diagnostics = diagnostics;
  }

  List<Node> prefix(List<Node> sheet) {
    Nodes.forEach(sheet, node -> noteLooseList(Nodes.children(node)));
    return body(sheet);
  }

  private void noteLooseList(List<Node> body) {
    if (looseList == null && named(body, "transition"::equals).isEmpty()) {
      looseList =
          named(body, LONGHANDS::contains).stream()
              .filter(longhand -> items(longhand).size() > 1)
              .findFirst()
              .orElse(null);
    }
  }

  private List<Node> body(List<Node> nodes) {
    List<Declaration> transitions = named(nodes, "transition"::equals);
    List<Declaration> lists =
        named(nodes, LONGHANDS::contains).stream()
            .filter(each -> items(each).size() > 1 || mayBeList(each))
            .toList();
    Declaration obstacle = obstacle(transitions, lists);
    List<Node> prefixed = new NodeList();
    for (Node node : nodes) {
      if (!(node instanceof Declaration declaration)) {
        prefixed.add(Features.withProperties(node, this::body));
      } else if (declaration.name().equals("will-change")
          || (declaration.name().equals("transition") && obstacle == null)) {
        prefixed.add(
            withItems(declaration, forms(declaration).stream().flatMap(List::stream).toList()));
      } else if (obstacle == null && !transitions.isEmpty() && lists.contains(declaration)) {
        prefixed.add(matched(declaration, forms(transitions.get(0))));
      } else {
        if (declaration.name().equals("transition")
            || declaration.name().equals("transition-property")) {
          warnOfMissingNames(
              declaration, declaration.name().equals("transition") ? obstacle : null);
        }
        prefixed.add(declaration);
      }
    }
    return prefixed;
  }

  /**
   * A longhand list that would be misaligned if this rule's shorthand gained items, and that cannot
   * be adjusted to match; or null.
   */
  private @Nullable Declaration obstacle(List<Declaration> transitions, List<Declaration> lists) {
    if (looseList != null || lists.isEmpty()) {
      return looseList;
    }
    boolean countable =
        transitions.size() == 1
            && Stream.concat(transitions.stream(), lists.stream())
                .noneMatch(PropertyLists::mayBeList);
    return countable ? null : lists.get(0);
  }

  /** Whether an item is only a {@code var()}, which may stand for any number of items. */
  private static boolean mayBeList(Declaration declaration) {
    return items(declaration).stream()
        .map(Values::words)
        .anyMatch(words -> words.size() == 1 && words.get(0).isFunction("var"));
  }

  /** For each item of the list: its prefixed copies, then itself. */
  private List<List<List<Value>>> forms(Declaration declaration) {
    Set<String> written = new HashSet<>();
    declaration.value().forEach(value -> written.add(value.first().keyword()));
    VendorNames.Lookup missing =
        (list, index) ->
            list.get(index).is(Kind.IDENT)
                ? targets.aliases(list.get(index).first().keyword()).stream()
                    .filter(alias -> !written.contains(alias))
                    .toList()
                : List.of();
    List<List<List<Value>>> forms = new ArrayList<>();
    for (List<Value> item : items(declaration)) {
      List<List<Value>> copies = new ArrayList<>(VendorNames.byVendor(item, missing).values());
      copies.add(item);
      forms.add(copies);
    }
    return forms;
  }

  /** A longhand with one item for each form. A list that is too short repeats, as in a browser. */
  private static Declaration matched(Declaration longhand, List<List<List<Value>>> forms) {
    List<List<Value>> items = items(longhand);
    List<List<Value>> matched = new ArrayList<>();
    for (int i = 0; i < Math.max(forms.size(), items.size()); i++) {
      int copies = i < forms.size() ? forms.get(i).size() : 1;
      matched.addAll(Collections.nCopies(copies, items.get(i % items.size())));
    }
    return forms.stream().allMatch(each -> each.size() == 1)
        ? longhand
        : withItems(longhand, matched);
  }

  private static Declaration withItems(Declaration declaration, List<List<Value>> items) {
    if (items.size() == items(declaration).size()) {
      return declaration;
    }
    String list = items.stream().map(Printer::text).collect(Collectors.joining(", "));
    String end = declaration.importantAt() < 0 ? "" : " !important";
    return declaration.withValue(Parser.valuesAt(declaration.first(), " " + list + end));
  }

  private void warnOfMissingNames(Declaration declaration, @Nullable Declaration obstacle) {
    List<String> missing =
        forms(declaration).stream()
            .flatMap(forms -> forms.subList(0, forms.size() - 1).stream())
            .map(item -> "\"" + Printer.text(item) + "\"")
            .toList();
    if (!missing.isEmpty()) {
      String shifted =
          obstacle == null
              ? "the durations and delays"
              : "the " + obstacle.name() + " on line " + obstacle.first().span().line();
      diagnostics.add(
          declaration
              .first()
              .span()
              .warning(
                  FaultCode.UNSUPPORTED_FEATURE,
                  "Sconce cannot add %s for the targets, as that would shift %s."
                      .formatted(String.join(" and ", missing), shifted),
                  "Add it yourself, with an item for it in each of the transition's lists."));
    }
  }

  private static List<List<Value>> items(Declaration declaration) {
    return Values.split(declaration.withoutImportant()).stream().map(Values::trim).toList();
  }

  private static List<Declaration> named(List<Node> nodes, Predicate<String> name) {
    List<Declaration> found = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Declaration declaration && name.test(declaration.name())) {
        found.add(declaration);
      }
    }
    return found;
  }
}
