package dev.sconce.compiler.internal.output;

import dev.sconce.compiler.internal.engine.SassPool;
import dev.sconce.compiler.internal.pipeline.Build;
import dev.sconce.compiler.internal.pipeline.BuildOutcome;
import dev.sconce.compiler.internal.pipeline.Discovery;
import dev.sconce.compiler.internal.pipeline.Sheet;
import dev.sconce.compiler.internal.pipeline.StyleProject;
import dev.sconce.compiler.internal.source.SourceSnapshot;
import dev.sconce.support.FaultException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state that a compiler keeps for one styles folder between builds. Thread-safe. */
public final class Workspace {
  private final StyleProject project;
  private final SassPool sass;
  private final Map<Path, Sheet> sheets = new HashMap<>();
  private @Nullable Outputs previous;
  private @Nullable Discovery discovered;
  private @Nullable Runnable pendingSave;

  public Workspace(StyleProject project, SassPool sass) {
    this.project = project;
    this.sass = sass;
  }

  public synchronized Outputs compile(BiConsumer<Integer, Integer> progress) {
    SourceSnapshot snapshot = new SourceSnapshot();
    return compile(snapshot, new Discovery(project, snapshot), progress);
  }

  private Outputs compile(
      SourceSnapshot snapshot, Discovery found, BiConsumer<Integer, Integer> progress) {
    Outputs outputs =
        new Outputs(new Build(project, snapshot, sheets, sass).all(found, progress), previous);
    previous = outputs;
    discovered = found;
    return outputs;
  }

  public synchronized Outputs build(Path out, BiConsumer<Integer, Integer> progress) {
    return previous == null
        ? buildFromDisk(out, progress)
        : write(compile(progress), out, new StyleOutput(out), null);
  }

  public synchronized Outputs rebuild(Path out, Set<Path> changed) {
    BuildOutcome last = previous == null ? null : previous.built();
    if (last == null
        || discovered == null
        || !changed.stream().allMatch(file -> wasEdited(last, file))) {
      return build(out, Build.NO_PROGRESS);
    }
    Set<Path> unchanged = new HashSet<>(last.inputs());
    unchanged.removeAll(changed);
    // Looking at each output file takes about as long as compiling an edit.
    CompletableFuture<StyleOutput> output = inBackground(() -> new StyleOutput(out));
    Outputs outputs = compile(last.snapshot().only(unchanged), discovered, Build.NO_PROGRESS);
    return write(outputs, out, output.join(), null);
  }

  /** Recompiles the last sheet as if it had been edited, which changes no output. */
  public synchronized void warmUp(Path out) {
    List<Sheet> built = previous == null ? List.of() : previous.built().sheets();
    if (!built.isEmpty()) {
      sheets.remove(built.get(built.size() - 1).entry().path());
      rebuild(out, Set.of());
    }
  }

  private static boolean wasEdited(BuildOutcome last, Path file) {
    return last.inputs().contains(file)
        && last.snapshot().checksum(file) != SourceSnapshot.ABSENT
        && Files.isRegularFile(file);
  }

  /**
   * The first build starts from the cache file, which is read while the sheets are found. The
   * output folder is checked after compiling, so that a file touched during a long compile is
   * noticed.
   */
  private Outputs buildFromDisk(Path out, BiConsumer<Integer, Integer> progress) {
    CacheFile cache = new CacheFile(project, out);
    CompletableFuture<CacheFile.Contents> loading = inBackground(cache::load);
    SourceSnapshot snapshot = new SourceSnapshot();
    Discovery found = new Discovery(project, snapshot);
    CacheFile.Contents saved = loading.join();
    saved.sheets().forEach(sheet -> sheets.put(sheet.entry().path(), sheet));
    Outputs outputs = compile(snapshot, found, progress);
    if (!outputs.built().succeeded()) {
      return outputs;
    }
    List<Sheet> built = outputs.built().sheets();
    StyleOutput output = new StyleOutput(out);
    if (saved.sheets().equals(built) && output.hasState(saved.state())) {
      return outputs;
    }
    Outputs written = write(outputs, out, output, inBackground(() -> cache.encode(built)));
    saveCache();
    return written;
  }

  /** Writes the outputs. Saving the cache is deferred, since only the next run reads it. */
  private Outputs write(
      Outputs outputs, Path out, StyleOutput output, @Nullable CompletableFuture<byte[]> encoded) {
    BuildOutcome built = outputs.built();
    try {
      if (built.succeeded()) {
        long state = output.update(outputs.files());
        CacheFile cache = new CacheFile(project, out);
        pendingSave =
            () ->
                cache.save(encoded != null ? encoded.join() : cache.encode(built.sheets()), state);
      }
      return outputs;
    } catch (FaultException e) {
      return new Outputs(built.with(e.faults()));
    }
  }

  static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> SassPool.daemon(task).start());
  }

  /** Writes the cache of the last build, unless that has been done. */
  public synchronized void saveCache() {
    if (pendingSave != null) {
      pendingSave.run();
      pendingSave = null;
    }
  }
}
