package dev.sconce.compiler.internal.link;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.NodeList;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Origin;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.SyntaxCheck;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.compiler.internal.engine.Stylesheet;
import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.source.Packages;
import dev.sconce.compiler.internal.source.SearchPath;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Replaces each CSS {@code @import} of a local stylesheet with that sheet's contents. */
public final class Imports {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_INLINED = 2000;

  private final SearchPath searchPath;
  private final ProjectBounds bounds;
  private final Inputs inputs;
  private final List<Fault> diagnostics;
  private final List<Path> chain = new ArrayList<>();
  private int inlined;

  public Imports(
      SearchPath searchPath, ProjectBounds bounds, Inputs inputs, List<Fault> diagnostics) {
    this.searchPath = searchPath;
    this.bounds = bounds;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** Parses and checks the CSS of {@code file}, and inlines what it imports. */
  public List<Node> load(Path file, String css, Origin origin) {
    List<Node> sheet = Parser.stylesheet(css, origin);
    diagnostics.addAll(SyntaxCheck.check(sheet));
    chain.add(file);
    List<Node> whole = new NodeList();
    for (Node node : sheet) {
      if (node instanceof AtRule rule && rule.name().equals("import")) {
        whole.addAll(inline(rule));
      } else if (node instanceof AtRule rule && rule.body() == null) {
        // Drop @charset, as the text is already decoded. End other statements with a semicolon, as
        // another sheet may follow.
        whole.addAll(
            rule.name().equals("charset") ? List.of() : List.of(ended(rule, rule.prelude())));
      } else {
        Nodes.forEach(Nodes.children(node), this::refuseNested);
        whole.add(node);
      }
    }
    chain.remove(chain.size() - 1);
    return whole;
  }

  private static AtRule ended(AtRule statement, List<Value> prelude) {
    return new AtRule(statement.first(), prelude, null, true);
  }

  private void refuseNested(Node node) {
    if (node instanceof AtRule rule && rule.name().equals("import")) {
      error(
          rule,
          "Browsers ignore an @import inside another rule.",
          "Move it to the top, with its conditions after the address.");
    }
  }

  private List<Node> inline(AtRule rule) {
    List<Value> prelude = Values.trim(rule.prelude());
    Value target = prelude.isEmpty() ? rule.first() : prelude.get(0);
    Address address = Address.local(target.is(Kind.STRING) ? target.first() : Values.url(target));
    if (address == null) {
      return List.of(ended(rule, rule.prelude()));
    }
    Path file = find(address);
    if (file == null || !mayInline(rule, file)) {
      return List.of();
    }
    bounds.check(file, address.written(), inputs).ifPresent(diagnostics::add);
    SourceFile source = inputs.source(file);
    List<Value> conditions = prelude.subList(1, prelude.size());
    List<Node> remote = new NodeList();
    List<Node> rules = new NodeList();
    for (Node node : load(file, source.text(), Origin.of(source))) {
      if (!conditions.isEmpty() && node instanceof AtRule inner && inner.name().equals("import")) {
        remote.add(conditional(inner, conditions));
      } else {
        rules.add(node);
      }
    }
    remote.addAll(wrap(rule.first(), Values.trim(conditions), rules));
    return remote;
  }

  private @Nullable Path find(Address address) {
    Span written = address.written();
    Path path =
        searchPath.stylesheet(
            written.file().path(),
            address.path(),
            Packages.Wanted.CSS,
            List.of("", ".css"),
            inputs);
    if (path != null) {
      return path;
    }
    diagnostics.add(
        MissingFile.at(
            written,
            address.path(),
            "Begin the address with / to leave the import to the browser."));
    return null;
  }

  private boolean mayInline(AtRule rule, Path file) {
    if (chain.contains(file)) {
      List<Path> circle = chain.subList(chain.indexOf(file), chain.size());
      String names = circle.stream().map(FileNames::name).collect(Collectors.joining(" → "));
      error(
          rule,
          "Sheets import each other in a cycle: " + names + " → " + FileNames.name(file) + ".",
          "Remove one of these imports.");
    } else if (Stylesheet.Syntax.of(file) != Stylesheet.Syntax.CSS) {
      error(rule, "A CSS @import cannot load Sass.", "Load it with @use, from a .scss file.");
    } else if (chain.size() > MAX_DEPTH || ++inlined > MAX_INLINED) {
      throw new FaultException(
          rule.first()
              .span()
              .error(
                  FaultCode.TOO_DEEP,
                  "Imports exceed the limit of %s levels or %s sheets."
                      .formatted(MAX_DEPTH, MAX_INLINED),
                  "Import fewer sheets."));
    } else {
      return true;
    }
    return false;
  }

  /** A remote import, under the conditions of the local import that led to it. */
  private AtRule conditional(AtRule remote, List<Value> conditions) {
    if (Values.words(remote.prelude()).size() > 1) {
      error(
          remote,
          "This import has conditions, and so has the import of its file: one @import cannot say both.",
          "Move it to the importing sheet.");
    }
    List<Value> prelude = new ArrayList<>(remote.prelude());
    prelude.add(remote.first().with(Kind.WHITESPACE, " "));
    prelude.addAll(Values.trim(conditions));
    return ended(remote, prelude);
  }

  /** The rules under an import's layer, supports and media conditions, which come in that order. */
  private static List<Node> wrap(Token place, List<Value> conditions, List<Node> rules) {
    if (conditions.isEmpty()) {
      return rules;
    }
    Value first = conditions.get(0);
    List<Value> rest = Values.trim(conditions.subList(1, conditions.size()));
    if (first.isIdent("layer") || first.isFunction("layer")) {
      List<Value> name = first instanceof Block call ? call.values() : List.of();
      return wrap(place, rest, List.of(AtRule.at(place, "layer", name, rules)));
    }
    if (first instanceof Block call && call.isFunction("supports")) {
      Block test = new Block(place.with(Kind.OPEN_PAREN, "("), call.values(), true);
      return wrap(place, rest, List.of(AtRule.at(place, "supports", List.of(test), rules)));
    }
    return List.of(AtRule.at(place, "media", conditions, rules));
  }

  private void error(AtRule rule, String message, String hint) {
    diagnostics.add(rule.first().span().error(FaultCode.IMPORT, message, hint));
  }
}
