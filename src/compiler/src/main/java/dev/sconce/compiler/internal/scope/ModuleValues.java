package dev.sconce.compiler.internal.scope;

import dev.sconce.compiler.internal.color.Color;
import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Escapes;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A module's {@code @value}, {@code :import} and {@code :export} rules. */
public final class ModuleValues {
  /** Values that refer to other values can grow exponentially. */
  private static final int MAX_EXPANSION = 8 << 20;

  private final ModuleContext module;
  private final Map<String, List<Value>> values = new HashMap<>();
  private final Map<String, String> importedClasses = new HashMap<>();
  private final Map<String, String> exported = new LinkedHashMap<>();

  private long expansion;

  ModuleValues(ModuleContext module) {
    this.module = module;
  }

  Map<String, String> exported() {
    return exported;
  }

  /**
   * The names that a module gives to values, which {@code url(name)} may use in place of a file.
   */
  public static Set<String> declaredNames(List<Node> sheet) {
    Set<String> names = new HashSet<>();
    Nodes.forEach(
        sheet,
        node -> {
          if (node instanceof AtRule rule && rule.name().equals("value")) {
            List<Value> words = Values.words(rule.prelude());
            List<Value> named =
                isImport(words) ? importList(words) : words.subList(0, Math.min(1, words.size()));
            Values.split(named).stream()
                .map(Values::words)
                .filter(part -> !part.isEmpty())
                .forEach(part -> names.add(part.get(part.size() - 1).first().value()));
          } else if (node instanceof Rule rule && pseudo(rule).isFunction("import")) {
            Nodes.forEach(rule.body().nodes(), entry -> names.add(entry.first().value()));
          }
        });
    return names;
  }

  /** The sheet without those rules, and with each value's name replaced by the value. */
  List<Node> apply(List<Node> sheet) {
    List<Node> rest = Nodes.map(sheet, node -> defines(node) ? null : node);
    return Nodes.map(rest, node -> exports(node) ? null : substitute(node));
  }

  /** The generated class that {@code .name} stands for, if {@code @value} imported one so named. */
  @Nullable Token importedClass(Token name) {
    String generated = importedClasses.get(name.value());
    return generated == null ? null : name.withValue(Exports.own(generated));
  }

  @Nullable String importedClasses(Token name) {
    return importedClasses.get(name.value());
  }

  /** A class or id after substitution: a value that is one identifier can name either. */
  Token asName(Token name) {
    Token sole = Values.soleName(values.getOrDefault(name.value(), List.of()));
    return sole != null && sole.is(Kind.IDENT)
        ? name.with(name.kind(), (name.is(Kind.HASH) ? "#" : "") + sole.text())
        : name;
  }

  /**
   * A selector with values substituted for type selectors. A value that is not a selector, such as
   * the query in {@code @value small: (width < 40em)}, leaves the element {@code small} alone.
   */
  List<Value> inSelector(List<Value> selector) {
    if (values.isEmpty()) {
      return selector;
    }
    List<Value> replaced = new ArrayList<>(selector.size());
    for (int i = 0; i < selector.size(); i++) {
      Value value = selector.get(i);
      boolean element =
          value.is(Kind.IDENT)
              && (i == 0
                  || !(selector.get(i - 1).isDelim('.') || selector.get(i - 1).is(Kind.COLON)));
      if (element && isSelector(values.getOrDefault(value.first().value(), List.of()))) {
        replaced.addAll(substitute(List.of(value)));
      } else if (value instanceof Block call
          && call.first().keyword().startsWith("nth-")
          && Values.words(call.values()).size() == 1) {
        replaced.add(call.withValues(substitute(call.values())));
      } else if (value instanceof Block call
          && Selectors.holdsSelectors(call)
          && Marker.named(call) != Marker.EXTERNAL) {
        replaced.add(call.withValues(inSelector(call.values())));
      } else {
        replaced.add(value);
      }
    }
    return replaced;
  }

  private static boolean isSelector(List<Value> value) {
    for (int i = 0; i < value.size(); i++) {
      boolean fits =
          switch (value.get(i).kind()) {
            case IDENT, DELIM, COLON, COMMA, OPEN_BRACKET, WHITESPACE, COMMENT -> true;
            case HASH -> value.get(i).first().isId() && Color.of(value.get(i)) == null;
            case FUNCTION -> i > 0 && value.get(i - 1).is(Kind.COLON);
            default -> false;
          };
      if (!fits) {
        return false;
      }
    }
    return !value.isEmpty();
  }

  /** The string after a {@code from}, which may be given as a value's name; null if it is none. */
  @Nullable Token address(Value file) {
    Token address = Values.soleName(substitute(List.of(file)));
    return address != null && address.is(Kind.STRING) ? address : null;
  }

  private boolean defines(Node node) {
    if (node instanceof AtRule rule && rule.name().equals("value")) {
      valueRule(rule);
      return true;
    }
    if (node instanceof Rule rule
        && pseudo(rule) instanceof Block call
        && call.isFunction("import")) {
      importRule(rule, call);
      return true;
    }
    return false;
  }

  private boolean exports(Node node) {
    if (!(node instanceof Rule rule) || !pseudo(rule).isIdent("export")) {
      return false;
    }
    for (Declaration entry : entries(rule)) {
      exported.put(entry.first().value(), Printer.text(Values.trim(substitute(entry.value()))));
    }
    return true;
  }

  /**
   * The pseudo-class if it is the rule's whole selector; otherwise the opening brace, which matches
   * no name.
   */
  private static Value pseudo(Rule rule) {
    List<Value> selector = Values.trim(rule.prelude());
    return selector.size() == 2 && selector.get(0).is(Kind.COLON)
        ? selector.get(1)
        : rule.body().open();
  }

  private List<Declaration> entries(Rule rule) {
    List<Declaration> entries = new ArrayList<>();
    for (Node node : rule.body().nodes()) {
      if (node instanceof Declaration entry) {
        entries.add(entry);
      } else if (!(node instanceof Token)) {
        module.error(
            node.first(),
            FaultCode.VALUE,
            "Only names and values belong here.",
            "Write name: value;");
      }
    }
    return entries;
  }

  private void valueRule(AtRule rule) {
    List<Value> prelude = Values.trim(rule.prelude());
    List<Value> words = Values.words(prelude);
    int count = words.size();
    boolean colon = count > 1 && words.get(1).is(Kind.COLON);
    if (isImport(words)) {
      importNames(rule, importList(words), words.get(count - 1));
    } else if (count > 1 && isName(words.get(0)) && rule.body() == null) {
      int start = colon ? Values.next(prelude, 0) + 1 : 1;
      define(words.get(0).first(), substitute(Values.trim(prelude.subList(start, prelude.size()))));
    } else {
      malformed(rule.first());
    }
  }

  private static boolean isImport(List<Value> words) {
    return words.size() > 2
        && !words.get(1).is(Kind.COLON)
        && words.get(words.size() - 2).isIdent("from");
  }

  /** The words before {@code from}, without any brackets around them. */
  private static List<Value> importList(List<Value> words) {
    return words.size() == 3 && words.get(0) instanceof Block list && list.is(Kind.OPEN_PAREN)
        ? list.values()
        : words.subList(0, words.size() - 2);
  }

  /** A name may start with a digit, as {@code 2xl} does. */
  private static boolean isName(Value value) {
    return value.is(Kind.IDENT) || value.is(Kind.DIMENSION);
  }

  private void importNames(AtRule rule, List<Value> names, Value file) {
    Token address = address(file);
    for (List<Value> part : Values.split(names)) {
      List<Value> words = Values.words(part);
      boolean wellFormed = words.size() == 1 || (words.size() == 3 && words.get(1).isIdent("as"));
      if (address == null || !wellFormed || !words.stream().allMatch(ModuleValues::isName)) {
        malformed(rule.first());
        return;
      }
      importName(address, words.get(0).first(), words.get(words.size() - 1).first());
    }
  }

  private void importRule(Rule rule, Block call) {
    Token address = Values.soleName(call.values());
    for (Declaration entry : entries(rule)) {
      Token name = Values.soleName(entry.value());
      if (address == null || name == null) {
        module.error(
            entry.first(),
            FaultCode.VALUE,
            "This import cannot be read.",
            "Write :import(\"./file\") { alias: name }.");
      } else {
        importName(address, name, entry.first());
      }
    }
  }

  private void importName(Token address, Token name, Token alias) {
    Exports exports = module.exportsOf(address);
    if (exports == null) {
      return;
    }
    String value = exports.values().get(name.value());
    String classes = exports.classes().get(name.value());
    String keyframes = exports.names().getOrDefault(NameKind.KEYFRAMES, Map.of()).get(name.value());
    if (value != null) {
      define(alias, Parser.valuesAt(alias, value));
    } else if (classes != null) {
      importedClasses.put(alias.value(), classes);
      exported.put(alias.value(), classes);
    } else if (keyframes == null) {
      Set<String> known = new HashSet<>(exports.values().keySet());
      known.addAll(exports.classes().keySet());
      module.error(
          name,
          FaultCode.UNKNOWN_VALUE,
          "There is no value \"" + name.value() + "\" in " + address.value() + ".",
          Spelling.hint(name.value(), known));
    }
    if (value == null && keyframes != null) {
      define(alias, List.of(alias.withValue(keyframes)));
    }
  }

  private void define(Token name, List<Value> value) {
    String text = Printer.text(value);

    // Parsing it again applies the nesting limit to values that contain other values.
    values.put(name.value(), Parser.valuesAt(name, text));
    exported.put(name.value(), text);
  }

  private void malformed(Token keyword) {
    module.error(
        keyword,
        FaultCode.VALUE,
        "This @value cannot be read.",
        "Write @value name: text; or @value name, other as alias from \"./file\";");
  }

  private Node substitute(Node node) {
    if (values.isEmpty()) {
      return node;
    } else if (node instanceof Declaration declaration && !Compositions.isComposes(declaration)) {
      return declaration.withValue(substitute(declaration.value()));
    } else if (node instanceof AtRule rule && !rule.name().equals("scope")) {
      return rule.withPrelude(substitute(rule.prelude()));
    }
    return node;
  }

  private void countTowardsLimit(Token use) {
    expansion += exported.getOrDefault(use.value(), "").length();
    if (expansion > MAX_EXPANSION) {
      throw new FaultException(
          use.span()
              .error(
                  FaultCode.TOO_LARGE,
                  "This module's values expand to more than the limit of "
                      + (MAX_EXPANSION >> 20)
                      + " MB.",
                  "Use a custom property for a long value that is used often."));
    }
  }

  /**
   * What {@code url(name)} stands for. The value may be a path, in quotes or not, or a whole URL.
   */
  private Value url(Token use, List<Value> value) {
    if (value.size() == 1 && Values.url(value.get(0)) != null) {
      return value.get(0);
    }
    boolean quoted = value.size() == 1 && value.get(0).is(Kind.STRING);
    Token address =
        quoted ? value.get(0).first() : use.with(Kind.STRING, Escapes.string(Printer.text(value)));
    return module.asset(new Block(use.with(Kind.FUNCTION, "url("), List.of(address), true));
  }

  private List<Value> substitute(List<Value> input) {
    List<Value> output = new ArrayList<>(input.size());
    for (Value value : input) {
      List<Value> replacement =
          isName(value) || value.is(Kind.URL) ? values.get(value.first().value()) : null;
      if (replacement != null) {
        countTowardsLimit(value.first());
        output.addAll(value.is(Kind.URL) ? List.of(url(value.first(), replacement)) : replacement);
      } else {
        output.add(
            value instanceof Block block ? block.withValues(substitute(block.values())) : value);
      }
    }
    return output;
  }
}
