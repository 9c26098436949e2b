package dev.sconce.compiler.internal.scope;

import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A module's {@code composes} declarations, and the class lists that follow from them. */
final class Compositions {

  private final ModuleContext module;
  private final Map<String, List<ComposedClass>> parts = new HashMap<>();

  /** For each resolved class, the length of its longest {@code composes} chain. */
  private final Map<String, Integer> chainLengths = new HashMap<>();

  private boolean tooDeep;

  /** A composed class: one of this module's, or else {@code generated} names from outside it. */
  private record ComposedClass(Token name, @Nullable String generated) {}

  Compositions(ModuleContext module) {
    this.module = module;
  }

  static boolean isComposes(Declaration declaration) {
    String name = declaration.name();
    return name.equals("composes") || name.equals("compose-with");
  }

  /** Records a declaration. {@code rule} is its rule, or null if that is conditional or global. */
  void add(Declaration composes, @Nullable Rule rule) {
    if (rule == null) {
      module.error(
          composes.first(),
          FaultCode.COMPOSES,
          "composes cannot be nested or conditional: it adds a class to the element, always.",
          "Move it to a top-level rule for one class, or use a Sass mixin here.");
      return;
    }
    List<ComposedClass> added = new ArrayList<>();
    Values.split(composes.value()).forEach(group -> read(composes, joinGlobalNames(group), added));
    for (List<Value> selector : Values.split(rule.prelude())) {
      Token owner = soleClass(selector);
      if (owner == null) {
        module.error(
            composes.first(),
            FaultCode.COMPOSES,
            "composes needs a selector that is one local class, and \"%s\" is not."
                .formatted(Printer.text(Values.trim(selector))),
            "Move it to a rule such as .name { composes: … }.");
        return;
      }
      parts
          .computeIfAbsent(module.values().asName(owner).value(), key -> new ArrayList<>())
          .addAll(added);
    }
  }

  private static @Nullable Token soleClass(List<Value> selector) {
    List<Value> words = Values.words(selector);
    if (words.size() >= 2 && Marker.at(words, 0) == Marker.LOCAL) {
      return soleClass(
          words.get(1) instanceof Block call && words.size() == 2
              ? call.values()
              : words.subList(2, words.size()));
    }
    boolean sole = words.size() == 2 && words.get(0).isDelim('.') && words.get(1).is(Kind.IDENT);
    return sole ? words.get(1).first() : null;
  }

  /** The words of a group. A global name is any text without a space, such as {@code md:w-1/2}. */
  private static List<Value> joinGlobalNames(List<Value> group) {
    List<Value> words = Values.words(group);
    int count = words.size();
    if (count < 3
        || !words.get(count - 2).isIdent("from")
        || !words.get(count - 1).isIdent("global")) {
      return words;
    }
    List<Value> joined = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= group.size(); end++) {
      if (end == group.size() || group.get(end).isBlank()) {
        joined.addAll(end == start ? List.of() : List.of(asOneName(group.subList(start, end))));
        start = end + 1;
      }
    }
    return joined;
  }

  /** One identifier with the text of the values, unless they are a selector, a string or a call. */
  private static Value asOneName(List<Value> values) {
    Value first = values.get(0);
    if (first.isDelim('.') || first.is(Kind.STRING) || first.is(Kind.FUNCTION)) {
      return first;
    }
    return first.first().with(Kind.IDENT, Printer.text(values));
  }

  private void read(Declaration composes, List<Value> words, List<ComposedClass> added) {
    int count = words.size();
    Value source = count > 2 && words.get(count - 2).isIdent("from") ? words.get(count - 1) : null;
    Token address =
        source == null || source.isIdent("global") ? null : module.values().address(source);
    boolean readable = count > 0 && (source == null || source.isIdent("global") || address != null);
    for (Value word : source == null ? words : words.subList(0, count - 2)) {
      Token global =
          word instanceof Block call && call.isFunction("global")
              ? globalName(Values.trim(call.values()))
              : null;
      Token name = global != null ? global : word.first();
      if (!readable || (global == null && (!word.is(Kind.IDENT) || word.isIdent("from")))) {
        readable = false;
      } else if (global != null || (source != null && address == null)) {
        added.add(new ComposedClass(name, name.value()));
      } else if (address != null) {
        added.add(
            new ComposedClass(
                name, Objects.requireNonNullElse(module.classFrom(address, name), "")));
      } else {
        added.add(
            new ComposedClass(module.values().asName(name), module.values().importedClasses(name)));
      }
    }
    if (!readable) {
      module.error(
          composes.first(),
          FaultCode.COMPOSES,
          "composes takes class names without dots, then perhaps where they are from.",
          "Write composes: a b; composes: a from \"./other.module.scss\"; or composes: a from global;");
    }
  }

  private static @Nullable Token globalName(List<Value> values) {
    boolean oneWord = !values.isEmpty() && values.stream().noneMatch(Value::isBlank);
    return oneWord ? Values.soleName(List.of(asOneName(values))) : null;
  }

  /** Maps each of the module's classes to its generated name, followed by all that it composes. */
  Map<String, String> resolve() {
    Map<String, String> resolved = new LinkedHashMap<>();
    for (String name : module.names().of(NameKind.CLASS).keySet()) {
      resolve(name, resolved, new ArrayList<>());
    }
    return resolved;
  }

  private String resolve(String name, Map<String, String> resolved, List<String> chain) {
    String known = resolved.get(name);
    if (known != null) {
      return known;
    }
    Map<String, Definition> classes = module.names().of(NameKind.CLASS);
    Set<String> all = new LinkedHashSet<>();
    all.add(requireNonNull(classes.get(name)).generated());
    chain.add(name);
    int longest = 0;
    for (ComposedClass part : parts.getOrDefault(name, List.of())) {
      String other = part.name().value();
      if (part.generated() != null) {
        all.addAll(List.of(part.generated().split(" ")));
      } else if (!classes.containsKey(other)) {
        module.unknownClass(part.name(), "this module", classes.keySet());
      } else if (chain.contains(other)) {
        String circle = String.join(" → ", chain.subList(chain.indexOf(other), chain.size()));
        module.error(
            part.name(),
            FaultCode.CYCLE,
            "Classes compose in a cycle: " + circle + " → " + other + ".",
            "Remove one of these composes.");
      } else if (chain.size() + chainLengths.getOrDefault(other, 1) > Parser.MAX_DEPTH) {
        if (!tooDeep) {
          module.error(
              part.name(),
              FaultCode.TOO_DEEP,
              "This chain of composes is longer than the limit of " + Parser.MAX_DEPTH + ".",
              "Shorten it.");
        }
        tooDeep = true;
      } else {
        all.addAll(List.of(resolve(other, resolved, chain).split(" ")));
        longest = Math.max(longest, chainLengths.getOrDefault(other, 1));
      }
    }
    chain.remove(chain.size() - 1);
    chainLengths.put(name, longest + 1);
    String joined = String.join(" ", all);
    resolved.put(name, joined);
    return joined;
  }
}
