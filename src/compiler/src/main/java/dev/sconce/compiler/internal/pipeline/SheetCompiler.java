package dev.sconce.compiler.internal.pipeline;

import dev.sconce.compiler.internal.check.Checker;
import dev.sconce.compiler.internal.constants.Constants;
import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Origin;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.link.Assets;
import dev.sconce.compiler.internal.link.Imports;
import dev.sconce.compiler.internal.link.MissingFile;
import dev.sconce.compiler.internal.link.SplitSheet;
import dev.sconce.compiler.internal.media.CustomMedia;
import dev.sconce.compiler.internal.minify.Minifier;
import dev.sconce.compiler.internal.sass.SassResult;
import dev.sconce.compiler.internal.scope.Exports;
import dev.sconce.compiler.internal.scope.Linker;
import dev.sconce.compiler.internal.scope.ModuleValues;
import dev.sconce.compiler.internal.scope.Namer;
import dev.sconce.compiler.internal.scope.Scoped;
import dev.sconce.compiler.internal.scope.Scoper;
import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.source.Packages;
import dev.sconce.compiler.internal.targets.BrowserTargets;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one stylesheet through every pass, in order. */
final class SheetCompiler implements Linker {
  private static final List<String> GUESSED_SUFFIXES =
      Stream.concat(Stream.of("", ".scss", ".sass", ".css"), StyleFiles.MODULE_SUFFIXES.stream())
          .toList();

  private static final Comparator<Fault> IN_TEXT_ORDER =
      Comparator.comparing(Fault::file)
          .thenComparingInt(each -> each.range().line())
          .thenComparingInt(each -> each.range().column());

  private final Build build;
  private final StyleProject project;
  private final SheetEntry entry;
  private final Inputs inputs;
  private final List<Fault> diagnostics = new ArrayList<>();
  private final Set<Path> uses = new LinkedHashSet<>();
  private final Assets assets;
  private @Nullable Map<String, String> globalCustomMedia;
  private boolean usesFaultySheet;

  SheetCompiler(Build build, StyleProject project, SheetEntry entry, Inputs inputs) {
    this.build = build;
    this.project = project;
    this.entry = entry;
    this.inputs = inputs;
    this.assets =
        new Assets(
            build.searchPath(),
            build.bounds(),
            project.settings().get(Setting.INLINE_ASSETS),
            inputs,
            diagnostics);
  }

  /** The faults and warnings, in the order of the text. */
  List<Fault> diagnostics() {
    diagnostics.sort(IN_TEXT_ORDER);
    return diagnostics;
  }

  /** The sheet, or null if it or a module that it refers to is faulty. */
  @Nullable Sheet compile() {
    try {
      if (!entry.isSass()) {
        SourceFile file = inputs.source(entry.path());
        return compile(file.text(), Origin.of(file));
      }
      SassResult sass = build.sass(entry);
      diagnostics.addAll(sass.diagnostics());
      inputs.addAll(sass.inputs());
      return sass.origin() == null ? null : compile(sass.css(), sass.origin());
    } catch (FaultException e) {
      diagnostics.addAll(e.faults());
      return null;
    }
  }

  private @Nullable Sheet compile(String css, Origin origin) {
    diagnostics.addAll(build.bounds().checkLoads(origin.files(), inputs));
    List<Node> nodes =
        new Imports(build.searchPath(), build.bounds(), inputs, diagnostics)
            .load(entry.path(), css, origin);
    if (failed()) {
      return null;
    }
    nodes =
        assets.rewrite(nodes, entry.isOwnModule() ? ModuleValues.declaredNames(nodes) : Set.of());

    Exports exports = Exports.NONE;
    String constants = "";
    Libraries.LibrarySheet published = project.libraries().at(entry.path());
    if (published != null) {
      exports = adopt(published);
    } else if (!entry.isGlobal()) {
      Scoped scoped = scope(nodes, css, origin);
      nodes = scoped.nodes();
      exports = scoped.exports();
      constants = new Constants(origin.files().get(0), project::label, diagnostics).members(scoped);
    }
    diagnostics.addAll(published == null ? Checker.check(nodes) : List.of());
    Map<Path, Integer> partials = build.partials().emittedBy(entry.path(), nodes);

    CustomMedia customMedia = new CustomMedia(this::globalCustomMedia, diagnostics);
    nodes = customMedia.expand(nodes);
    SplitSheet split = SplitSheet.of(nodes, diagnostics);
    split = new SplitSheet(split.statements(), forTargets(inLayer(split.rest())));
    split = project.settings().get(Setting.MINIFY) ? Minifier.minify(split) : split;
    Css printed = Css.print(split.statements(), split.rest());
    return failed()
        ? null
        : new Sheet(
            entry,
            printed,
            exports,
            constants,
            customMedia.definitions(),
            List.copyOf(uses),
            assets.files(),
            partials,
            diagnostics,
            inputs.checksums());
  }

  private Map<String, String> globalCustomMedia() {
    if (globalCustomMedia == null) {
      globalCustomMedia = new HashMap<>();
      for (Sheet global : build.globalsAheadOf(entry)) {
        usesFaultySheet |= global == null;
        if (global != null) {
          globalCustomMedia.putAll(global.customMedia());
          inputs.addAll(global.inputs());
        }
      }
    }
    return globalCustomMedia;
  }

  private Exports adopt(Libraries.LibrarySheet published) {
    inputs.exists(published.manifest());
    for (Path used : project.libraries().usedBy(published)) {
      build.sheet(used);
      uses.add(used);
    }
    return published.exports();
  }

  private Scoped scope(List<Node> nodes, String css, Origin origin) {
    Namer namer = new Namer(project.settings(), entry.key(), css);
    Scoper scoper = new Scoper(project.settings(), namer, this, diagnostics);
    return entry.scoping() == SheetEntry.Scoping.BY_CLASS
        ? scoper.scopeByClass(nodes, origin)
        : scoper.scopeByName(nodes);
  }

  private List<Node> inLayer(List<Node> nodes) {
    String layer = project.settings().get(Setting.LAYER);
    if (layer.isEmpty() || entry.isGlobal() || nodes.stream().allMatch(Token.class::isInstance)) {
      return nodes;
    }
    Token place = nodes.get(0).first();
    return List.of(AtRule.at(place, "layer", Parser.valuesAt(place, layer), nodes));
  }

  private List<Node> forTargets(List<Node> nodes) {
    String targets = project.settings().get(Setting.TARGETS).strip();
    return targets.isEmpty() ? nodes : BrowserTargets.of(targets).lower(nodes, diagnostics);
  }

  @Override
  public Value asset(Value url) {
    return assets.rewrite(url);
  }

  @Override
  public @Nullable Exports exportsOf(Token address) {
    Path file = find(address);
    if (file == null) {
      diagnostics.add(
          MissingFile.at(
              address.span(),
              address.value(),
              "Give the module's path from this file, with its suffix."));
      return null;
    }
    build.bounds().check(file, address.span(), inputs).ifPresent(diagnostics::add);
    Sheet used = build.referredTo(file, address, diagnostics);
    if (used == null) {
      usesFaultySheet = true;
      return null;
    }
    if (uses.add(file)) {
      inputs.addAll(used.inputs());
    }
    return used.exports();
  }

  /**
   * Resolves an address against the file in which it was written, which may be a partial, then
   * against this sheet, then among the modules of libraries, and last in packages.
   */
  private @Nullable Path find(Token address) {
    for (Path from : List.of(address.span().file().path(), entry.path())) {
      for (String suffix : GUESSED_SUFFIXES) {
        Path path = build.searchPath().find(from, address.value() + suffix, inputs::existing);
        if (path != null) {
          return path;
        }
      }
    }
    Path published = project.libraries().module(address);
    return published != null
        ? published
        : build
            .searchPath()
            .stylesheet(
                address.span().file().path(),
                address.value(),
                Packages.Wanted.SASS,
                GUESSED_SUFFIXES,
                inputs);
  }

  private boolean failed() {
    return usesFaultySheet || diagnostics.stream().anyMatch(Fault::isError);
  }
}
