package dev.sconce.tooling.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryWatcher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Waits for the sources of a build to change. All paths are absolute. */
public final class Watcher implements AutoCloseable {
  /** The debounce interval. An editor's save causes several events, which count as one change. */
  private static final long QUIET_MILLIS = 3;

  private final Path output;
  private final BlockingQueue<DirectoryChangeEvent> events = new LinkedBlockingQueue<>();
  private final Map<Path, DirectoryWatcher> watchers = new ConcurrentHashMap<>();
  private volatile List<Path> trees = List.of();

  /** A watcher that ignores what the build itself writes under {@code output}. */
  Watcher(Path output) {
    this.output = output;
  }

  /**
   * Runs a build, then waits for a change to anything under {@code folders}, to {@code files}, or
   * to the files that the build says it used. A change made during the build counts.
   *
   * @return the paths that changed
   */
  Set<Path> awaitChangesTo(List<Path> folders, List<Path> files, Supplier<Set<Path>> build)
      throws InterruptedException {
    trees = List.copyOf(folders);
    // A folder is watched from its parent, so that it may be removed and made again.
    folders.forEach(this::watchFolderOf);
    files.forEach(this::watchFolderOf);
    long started = System.currentTimeMillis();
    Set<Path> inputs = new HashSet<>(build.get());
    inputs.addAll(files);
    Set<Path> changes = new HashSet<>();
    List<Path> outside = inputs.stream().filter(input -> !isInTree(input)).toList();
    boolean watchedLate = false;
    for (Path input : outside) {
      watchedLate |= watchFolderOf(input);
    }
    if (watchedLate) {
      outside.stream()
          .filter(input -> input.toFile().lastModified() > started)
          .forEach(changes::add);
    }
    while (true) {
      DirectoryChangeEvent event =
          changes.isEmpty() ? events.take() : events.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS);
      if (event == null) {
        return changes;
      }
      Path path = event.path();
      if (path == null) {
        changes.add(event.rootPath()); // Events were lost, so anything may have changed.
      } else if (inputs.contains(path)
          || isSource(path)
          || outside.stream().anyMatch(input -> input.startsWith(path))) {
        changes.add(path);
      }
    }
  }

  private boolean isInTree(Path path) {
    return trees.stream().anyMatch(path::startsWith);
  }

  private boolean isSource(Path path) {
    String name = String.valueOf(path.getFileName());
    boolean scratch = name.startsWith(".") || name.endsWith("~") || name.equals("node_modules");
    return trees.contains(path) || (isInTree(path) && !scratch && !path.startsWith(output));
  }

  /** Watches the nearest folder above {@code path} that exists; false if it is watched already. */
  private boolean watchFolderOf(Path path) {
    Path folder = path.getParent();
    while (folder != null && !Files.isDirectory(folder)) {
      folder = folder.getParent();
    }
    if (folder == null
        || isInTree(folder)
        || !folder.getFileSystem().equals(FileSystems.getDefault())
        || watchers.containsKey(folder)) {
      return false;
    }
    try {
      DirectoryWatcher watcher =
          DirectoryWatcher.builder()
              .path(folder)
              .fileHashing(false)
              .fileTreeVisitor(this::visit)
              .listener(events::add)
              .build();
      watchers.put(folder, watcher);
      watcher.watchAsync(Watcher::inBackground).getNow(null);
      return true;
    } catch (IOException | CompletionException e) {
      throw new FaultException(
          Fault.error(
              FaultCode.UNWATCHABLE,
              folder,
              "This folder cannot be watched: " + e.getMessage() + ".",
              "On Linux, raise fs.inotify.max_user_watches and max_user_instances."));
    }
  }

  private static void inBackground(Runnable loop) {
    Thread thread = new Thread(loop, "sconce-watch");
    thread.setDaemon(true);
    thread.start();
  }

  /** The watching library's tree walk, restricted to source folders. */
  private void visit(Path start, FileTreeVisitor.Callback onFolder, FileTreeVisitor.Callback onFile)
      throws IOException {
    if (!watchers.containsKey(start) && !isSource(start)) {
      return;
    }
    Files.walkFileTree(
        start,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (!folder.equals(start) && !isSource(folder)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            onFolder.call(folder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            onFile.call(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException vanished) {
            return FileVisitResult.CONTINUE;
          }
        });
  }

  @Override
  public void close() {
    for (DirectoryWatcher watcher : watchers.values()) {
      try {
        watcher.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
