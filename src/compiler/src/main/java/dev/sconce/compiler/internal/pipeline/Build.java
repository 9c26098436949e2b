package dev.sconce.compiler.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.internal.check.RepeatedWarnings;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.engine.SassPool;
import dev.sconce.compiler.internal.link.ProjectBounds;
import dev.sconce.compiler.internal.sass.Deprecations;
import dev.sconce.compiler.internal.sass.SassJob;
import dev.sconce.compiler.internal.sass.SassResult;
import dev.sconce.compiler.internal.sass.SassRun;
import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.source.SearchPath;
import dev.sconce.compiler.internal.source.SourceSnapshot;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One build of a project: each sheet is compiled once, or taken from the cache if it is current.
 */
public final class Build {
  /** Ignores how many stylesheets are finished, and how many there are. */
  public static final BiConsumer<Integer, Integer> NO_PROGRESS = (done, total) -> {};

  private static final int MAX_CHAIN = 100;

  private final StyleProject project;
  private final SourceSnapshot snapshot;
  private final Map<Path, Sheet> cache;
  private final SearchPath searchPath;
  private final ProjectBounds bounds;
  private final SassPool pool;
  private final SassRun sass;
  private final Partials partials = new Partials();

  private final Map<Path, SheetEntry> entries = new LinkedHashMap<>();
  private final Map<Path, @Nullable Sheet> finished = new LinkedHashMap<>();
  private final Map<Path, Integer> chainLengths = new HashMap<>();
  private final List<Path> inProgress = new ArrayList<>();
  private final List<Fault> diagnostics = new ArrayList<>();
  private final Set<Path> inputs = new HashSet<>();

  /** A build that reads compiled sheets from {@code cache}, and stores new ones there. */
  public Build(
      StyleProject project, SourceSnapshot snapshot, Map<Path, Sheet> cache, SassPool pool) {
    this.project = project;
    this.snapshot = snapshot;
    this.cache = cache;
    this.pool = pool;
    this.searchPath = project.searchPath();
    this.bounds = new ProjectBounds(project.root(), project.namedFolders(), searchPath.packages());
    this.sass =
        new SassRun(pool, searchPath, snapshot, project.settings().get(Setting.SASS_TIMEOUT));
  }

  /** Compiles every sheet of the project. */
  public BuildOutcome all(Discovery found, BiConsumer<Integer, Integer> progress) {
    diagnostics.addAll(found.diagnostics());
    return run(found.entries(), progress);
  }

  /**
   * Compiles one file, with the modules that it refers to. Unless named as a module, it is global.
   */
  public BuildOutcome one(Path file) {
    boolean module = StyleFiles.suffixLength(FileNames.name(file)) > 0;
    List<SheetEntry> wanted = Discovery.globals(project);
    wanted.add(
        module
            ? project.module(file)
            : new SheetEntry(file, project.label(file), SheetEntry.Scoping.NONE));
    return run(wanted, NO_PROGRESS);
  }

  /** Compiles one module with those that it refers to, and no global sheet. */
  public BuildOutcome module(SheetEntry entry) {
    return run(List.of(entry), NO_PROGRESS);
  }

  private BuildOutcome run(List<SheetEntry> wanted, BiConsumer<Integer, Integer> progress) {
    diagnostics.addAll(project.libraries().faults());
    Discovery.globals(project).forEach(entry -> entries.put(entry.path(), entry));
    wanted.forEach(entry -> entries.put(entry.path(), entry));
    // On Windows, a path that was renamed in case alone still equals the old one, but its key
    // differs.
    if (wanted.stream()
        .anyMatch(
            entry ->
                cache.containsKey(entry.path())
                    && !requireNonNull(cache.get(entry.path()))
                        .entry()
                        .key()
                        .equals(entry.key()))) {
      cache.clear();
    }
    cache.values().removeIf(sheet -> !sheet.isCurrent(snapshot));
    try (sass) {
      List<SassJob> jobs =
          wanted.stream()
              .filter(entry -> entry.isSass() && !cache.containsKey(entry.path()))
              .map(this::job)
              .toList();
      sass.start(jobs);
      if (!jobs.isEmpty()) {
        WarmUp.once(project, pool);
      }
      for (int done = 0; done < wanted.size(); done++) {
        progress.accept(done, wanted.size());
        sheet(wanted.get(done).path());
      }
      progress.accept(wanted.size(), wanted.size());
    }
    cache.keySet().retainAll(finished.keySet());
    // A global sheet that was compiled only for its custom media queries is no part of the result.
    List<Sheet> sheets =
        finished.values().stream()
            .filter(Objects::nonNull)
            .filter(sheet -> !sheet.entry().isGlobal() || wanted.contains(sheet.entry()))
            .toList();
    CrossCheck check = new CrossCheck(project, snapshot, sheets);
    diagnostics.addAll(check.diagnostics());
    // A fault in a partial is found through each module that loads it, and is reported once.
    Map<String, Fault> distinct = new LinkedHashMap<>();
    diagnostics.forEach(each -> distinct.putIfAbsent(each.place() + each.message(), each));
    List<Fault> shown = Deprecations.sumUp(List.copyOf(distinct.values()), project::isLibrary);
    return new BuildOutcome(
        project, snapshot, sheets, check.javaClasses(), RepeatedWarnings.sumUp(shown), inputs);
  }

  /** Compiles a sheet after its dependencies, which is also their order in the bundle. */
  @Nullable Sheet sheet(Path path) {
    if (finished.containsKey(path)) {
      return finished.get(path);
    }
    inProgress.add(path);
    Sheet sheet = cache.get(path);
    if (sheet != null) {
      sheet.uses().forEach(this::sheet);
      diagnostics.addAll(sheet.warnings());
      inputs.addAll(sheet.inputs().keySet());
    } else {
      Inputs read = new Inputs(snapshot);
      SheetCompiler compiler =
          new SheetCompiler(this, project, entries.computeIfAbsent(path, project::module), read);
      sheet = compiler.compile();
      diagnostics.addAll(compiler.diagnostics());
      inputs.addAll(read.checksums().keySet());
    }
    inProgress.remove(inProgress.size() - 1);
    finished.put(path, sheet);
    if (sheet != null) {
      cache.put(path, sheet);
      chainLengths.put(
          path,
          1
              + sheet.uses().stream()
                  .mapToInt(used -> chainLengths.getOrDefault(used, 0))
                  .max()
                  .orElse(0));
    }
    return sheet;
  }

  /** The module that {@code address} leads to; null if it is faulty or the reference is. */
  @Nullable Sheet referredTo(Path path, Token address, List<Fault> faults) {
    if (inProgress.contains(path)) {
      List<Path> circle =
          new ArrayList<>(inProgress.subList(inProgress.indexOf(path), inProgress.size()));
      circle.add(path);
      faults.add(
          address
              .span()
              .error(
                  FaultCode.CYCLE,
                  "Modules refer to each other in a cycle: "
                      + circle.stream().map(project::label).collect(Collectors.joining(" → "))
                      + ".",
                  circle.size() == 2
                      ? "A module's own classes need no \"from\"."
                      : "Move what they share into a third module."));
    } else if (inProgress.size() + chainLengths.getOrDefault(path, 1) > MAX_CHAIN) {
      faults.add(
          address
              .span()
              .error(
                  FaultCode.TOO_DEEP,
                  "This chain of modules is longer than the limit of " + MAX_CHAIN + ".",
                  "Shorten it."));
    } else if (project.settings().get(Setting.GLOBALS).contains(path)) {
      faults.add(
          address
              .span()
              .error(
                  FaultCode.COMPOSES,
                  "This is a global sheet, not a module.",
                  "Write \"from global\" to use its classes."));
    } else {
      return sheet(path);
    }
    return null;
  }

  /** The global sheets that come ahead of {@code entry}. A faulty one is null. */
  List<@Nullable Sheet> globalsAheadOf(SheetEntry entry) {
    List<@Nullable Sheet> globals = new ArrayList<>();
    Discovery.globals(project).stream()
        .takeWhile(global -> !global.path().equals(entry.path()))
        .forEach(global -> globals.add(sheet(global.path())));
    return globals;
  }

  ProjectBounds bounds() {
    return bounds;
  }

  SassResult sass(SheetEntry entry) {
    return sass.result(job(entry));
  }

  SearchPath searchPath() {
    return searchPath;
  }

  Partials partials() {
    return partials;
  }

  private SassJob job(SheetEntry entry) {
    return SassJob.of(
        entry.path(), entry.isGlobal() ? "" : project.settings().get(Setting.PRELUDE));
  }
}
