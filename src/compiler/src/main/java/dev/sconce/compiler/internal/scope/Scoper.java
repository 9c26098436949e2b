package dev.sconce.compiler.internal.scope;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Invalid;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.NodeList;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Origin;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Scopes one module: substitutes its values, defines its names, then renames their uses. */
public final class Scoper {
  /** The one class of a {@code *.scoped.*} file. */
  private static final String SCOPE_CLASS = "scope";

  private static final Set<String> CONDITIONS =
      Set.of("media", "supports", "container", "layer", "starting-style");

  private final ModuleContext module;
  private final NameDefinitions definitions;
  private final Compositions compositions;
  private @Nullable ScopedSelector scopedFile;
  private boolean strict;

  /**
   * The surroundings of a node.
   *
   * @param mode the marker that applies here, if any
   * @param rule the nearest style rule around it
   * @param unconditional whether nothing but layers and that one rule is around it
   * @param underLocalName whether a selector around it has a local name
   */
  private record Context(
      @Nullable Marker mode, @Nullable Rule rule, boolean unconditional, boolean underLocalName) {}

  /** A scoper that adds the faults it finds to {@code diagnostics}. */
  public Scoper(Settings settings, Namer namer, Linker linker, List<Fault> diagnostics) {
    module = new ModuleContext(new LocalNames(namer, settings.scoped()), linker, diagnostics);
    definitions = new NameDefinitions(module);
    compositions = new Compositions(module);
    strict = settings.get(Setting.STRICT);
  }

  /** Scopes a {@code *.scoped.*} file, whose start is {@code origin}. */
  public Scoped scopeByClass(List<Node> sheet, Origin origin) {
    Token name = new Token(Kind.IDENT, SCOPE_CLASS, origin, 0);
    scopedFile = new ScopedSelector(module, module.names().define(NameKind.CLASS, name, name));
    return scopeByName(sheet);
  }

  /** Scopes a {@code *.module.*} file. */
  public Scoped scopeByName(List<Node> sheet) {
    List<Node> defined = nodes(module.values().apply(sheet), new Context(null, null, true, false));
    List<Node> renamed = Nodes.map(defined, new NameUses(module.names())::rename);
    Map<NameKind, Map<String, String>> names = new EnumMap<>(NameKind.class);
    for (NameKind kind : NameKind.values()) {
      Map<String, String> generated = new LinkedHashMap<>();
      module.names().of(kind).forEach((name, its) -> generated.put(name, its.generated()));
      names.put(kind, generated);
    }
    names.put(NameKind.CLASS, compositions.resolve());
    return new Scoped(renamed, module.names(), new Exports(names, module.values().exported()));
  }

  private List<Node> nodes(List<Node> nodes, Context context) {
    List<Node> scoped = new NodeList();
    boolean excused = false;
    for (Node node : nodes) {
      if (node instanceof Rule rule) {
        rule(rule, context, excused, scoped);
        excused = false;
      } else if (node instanceof AtRule rule) {
        scoped.add(atRule(rule, context));
      } else if (node instanceof Declaration declaration && Compositions.isComposes(declaration)) {
        composes(declaration, context);
        Nodes.dropIndent(scoped);
      } else {
        if (node instanceof Declaration declaration) {
          definitions.define(declaration, context.mode());
        } else if (strict && node.first().is(Kind.COMMENT)) {
          // The comments by which css-loader and Next.js exempt a rule or a file from pure mode.
          excused |= node.first().text().contains("cssmodules-pure-ignore");
          strict = !node.first().text().contains("cssmodules-pure-no-check");
        }
        scoped.add(node);
      }
    }
    return scoped;
  }

  private void composes(Declaration declaration, Context context) {
    if (scopedFile != null) {
      module.error(
          declaration.first(),
          FaultCode.COMPOSES,
          "composes works only in a *.module file.",
          "Use a Sass mixin, or put both classes on the element.");
    } else {
      boolean plain = context.unconditional() && context.mode() != Marker.GLOBAL;
      compositions.add(declaration, plain ? context.rule() : null);
    }
  }

  private void rule(Rule rule, Context context, boolean excused, List<Node> scoped) {
    boolean unconditional = context.unconditional() && context.rule() == null;
    if (scopedFile != null) {
      List<Node> body = nodes(rule.body().nodes(), new Context(null, rule, unconditional, true));
      scoped.add(new Rule(scopedFile.scope(rule.prelude()), rule.body().withNodes(body)));
      return;
    }
    ModuleSelector selector = new ModuleSelector(module, rule);
    List<Value> prelude = selector.scope(rule.prelude(), context.mode());
    Marker mode = selector.endsWith() != null ? selector.endsWith() : context.mode();
    if (selector.endsWith() != null && Values.trim(prelude).isEmpty()) {
      scoped.addAll(
          unwrap(
              rule,
              new Context(
                  mode, context.rule(), context.unconditional(), context.underLocalName())));
      return;
    }
    boolean underLocalName = context.underLocalName() || selector.everyPartIsLocal();
    if (strict && !underLocalName && !excused && declares(rule.body().nodes())) {
      module.error(
          rule.first(),
          FaultCode.STRICT,
          "Strict mode refuses \"%s\": each selector needs a local class or id."
              .formatted(Printer.text(Values.trim(rule.prelude())).replaceAll("\\s+", " ")),
          "Put it under a local class, or move it to a global sheet.");
    }
    List<Node> body =
        nodes(rule.body().nodes(), new Context(mode, rule, unconditional, underLocalName));
    scoped.add(new Rule(prelude, rule.body().withNodes(body)));
  }

  /**
   * Whether a rule's body has declarations for its own selector, even inside a conditional rule.
   */
  private static boolean declares(List<Node> body) {
    return body.stream()
        .anyMatch(
            node ->
                node instanceof Declaration
                    || (node instanceof AtRule rule
                        && CONDITIONS.contains(rule.name())
                        && declares(rule.nodes())));
  }

  /** The contents of {@code :global { … }}, which replace the block. */
  private List<Node> unwrap(Rule block, Context context) {
    List<Node> contents = new ArrayList<>(block.body().nodes());
    if (context.rule() == null) {
      contents.removeIf(node -> node.first().is(Kind.SEMICOLON));
      if (contents.stream()
          .anyMatch(node -> node instanceof Declaration || node instanceof Invalid)) {
        module.report(Selectors.emptyMarker(Values.trim(block.prelude()).get(1)));
      }
    }
    return nodes(contents, context);
  }

  private @Nullable Node withoutComposes(Node inKeyframes) {
    if (inKeyframes instanceof Declaration declaration && Compositions.isComposes(declaration)) {
      module.error(
          declaration.first(),
          FaultCode.COMPOSES,
          "composes cannot stand in @keyframes: it adds a class to an element.",
          "Write the declarations out, or use a Sass mixin here.");
      return null;
    }
    return inKeyframes;
  }

  private AtRule atRule(AtRule written, Context context) {
    AtRule rule = definitions.define(written, context.mode());
    if (rule.isKeyframes()) {
      return rule.withNodes(Nodes.map(rule.nodes(), this::withoutComposes));
    }
    boolean underLocalName = context.underLocalName();
    if (rule.name().equals("scope") || rule.name().equals("custom-selector")) {
      ModuleSelector selector = new ModuleSelector(module, written);
      rule =
          rule.withPrelude(
              scopedFile == null
                  ? selector.scope(rule.prelude(), context.mode())
                  : scopedFile.scopeBounds(rule.prelude()));
      underLocalName |= selector.everyPartIsLocal();
    }
    boolean unconditional = context.unconditional() && rule.name().equals("layer");
    return rule.withNodes(
        nodes(
            rule.nodes(),
            new Context(context.mode(), context.rule(), unconditional, underLocalName)));
  }
}
