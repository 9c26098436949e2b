package dev.sconce.compiler.internal.constants;

import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.scope.Definition;
import dev.sconce.compiler.internal.scope.Scoped;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.JavaNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the members of a module's class: its classes, then a nested class for each other kind. */
public final class Constants {
  /** A class file's constant pool has 65,535 entries, and each constant takes three. */
  private static final int MAX_CONSTANTS = 20_000;

  private static final int MAX_RULE_LENGTH = 400;
  private static final Map<NameKind, String> NESTED =
      new EnumMap<>(
          Map.of(
              NameKind.ID, "Ids",
              NameKind.KEYFRAMES, "Keyframes",
              NameKind.CONTAINER, "Containers",
              NameKind.COUNTER_STYLE, "CounterStyles",
              NameKind.VIEW_TRANSITION, "ViewTransitions",
              NameKind.CUSTOM_PROPERTY, "Properties"));

  private final SourceFile file;
  private final Function<Path, String> label;
  private final List<Fault> diagnostics;
  private final IdentityHashMap<Node, String> quotedRules = new IdentityHashMap<>();
  private final StringBuilder java = new StringBuilder();

  /** A writer for the module in {@code file}, which names files in Javadoc by {@code label}. */
  public Constants(SourceFile file, Function<Path, String> label, List<Fault> diagnostics) {
    this.file = file;
    this.label = label;
    this.diagnostics = diagnostics;
  }

  public String members(Scoped module) {
    fields(module.exports().classes(), module.names().of(NameKind.CLASS), "  ");
    NESTED.forEach(
        (kind, type) ->
            nested(
                type,
                module.exports().names().getOrDefault(kind, Map.of()),
                module.names().of(kind)));
    nested("Values", module.exports().values(), Map.of());
    return java.toString();
  }

  private void nested(String type, Map<String, String> texts, Map<String, Definition> definitions) {
    if (!texts.isEmpty()) {
      java.append("\n  /** ").append(type).append(" of this module. */\n");
      java.append("  public static final class ").append(type).append(" {\n");
      java.append("    private ").append(type).append("() {}\n");
      fields(texts, definitions, "    ");
      java.append("  }\n");
    }
  }

  private void fields(
      Map<String, String> texts, Map<String, Definition> definitions, String indent) {
    if (texts.size() > MAX_CONSTANTS) {
      diagnostics.add(
          Fault.error(
              FaultCode.TOO_LARGE,
              file.path(),
              "The module has %s names of one kind, and a Java class is limited to %s."
                  .formatted(texts.size(), MAX_CONSTANTS),
              "Split it, or make it a global sheet."));
      return;
    }
    Map<String, List<String>> byConstant = new LinkedHashMap<>();
    for (String name : texts.keySet()) {
      String constant = JavaNames.constant(name.startsWith("--") ? name.substring(2) : name);
      byConstant.computeIfAbsent(constant, key -> new ArrayList<>(1)).add(name);
    }
    byConstant.forEach(
        (constant, names) -> {
          for (String name : names) {
            javadoc(name, definitions.get(name), indent);
            java.append(indent).append("public static final String ");
            java.append(JavaText.identifier(constant));
            java.append(names.size() > 1 ? JavaNames.distinction(name) : "").append(" = ");
            java.append(JavaText.string(requireNonNull(texts.get(name)))).append(";\n");
          }
          if (names.size() > 1) {
            warnOfClash(constant, names, definitions.get(names.get(1)));
          }
        });
  }

  private void warnOfClash(String constant, List<String> names, @Nullable Definition second) {
    Span span = second == null ? file.span(0, 0) : second.token().span();
    List<String> distinct =
        names.stream().map(name -> constant + JavaNames.distinction(name)).toList();
    diagnostics.add(
        span.warning(
            FaultCode.CONSTANT_CLASH,
            "\"%s\" would share the constant %s, so they are %s."
                .formatted(
                    String.join("\" and \"", names), constant, String.join(" and ", distinct)),
            "Rename one of them."));
  }

  private void javadoc(String name, @Nullable Definition definition, String indent) {
    String newline = "\n" + indent + " * ";
    java.append('\n').append(indent).append("/**").append(newline);
    java.append("<code>").append(JavaText.javadoc(name, " ")).append("</code>");
    if (definition != null) {
      Span span = definition.token().span();
      java.append(" at ").append(JavaText.javadoc(label.apply(span.file().path()), " "));
      java.append(':').append(span.line()).append(':').append(span.file().column(span.start()) + 1);
    }
    java.append('.');
    if (definition != null && !(definition.rule() instanceof Token)) {
      String rule = quotedRules.computeIfAbsent(definition.rule(), Constants::abridged);
      java.append('\n').append(indent).append(" *").append(newline).append("<pre>").append(newline);
      java.append(JavaText.javadoc(rule, newline)).append(newline).append("</pre>");
    }
    java.append('\n').append(indent).append(" */\n");
  }

  private static String abridged(Node rule) {
    String css = Printer.print(List.of(rule));
    if (css.length() <= MAX_RULE_LENGTH) {
      return css;
    }
    return css.substring(0, css.offsetByCodePoints(MAX_RULE_LENGTH, -1)) + " …";
  }
}
