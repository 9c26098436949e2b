package dev.sconce.support.output;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import dev.sconce.support.FileNames;
import dev.sconce.support.SourceTree;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * One update of an output folder. It writes the wanted files, removes the stale files of earlier
 * builds, and touches no other. The constructor only compares, so that the caller can refuse or
 * record the {@link #changed} files before it calls {@link #apply}.
 */
public final class OutputFolder {
  /** Writes a file's contents. */
  public interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  /** What is done with one file. */
  public interface Step {
    void take(String name) throws IOException;
  }

  /** The folder of temporary files for atomic replacement. A killed build may leave it behind. */
  private static final String DRAFTS = ".sconce-drafts";

  /** With fewer files than this, starting threads costs more than it saves. */
  private static final int MIN_PARALLEL_FILES = 32;

  private static final int BLOCK = 1 << 16;

  private final Path root;
  private final Set<String> owned;
  private final Map<String, FileContent> files;
  private final Set<String> changed = ConcurrentHashMap.newKeySet();
  private final Set<String> stale;

  /** The stale files that are in a wanted one's way, and so must go first. */
  private final Set<String> blocking = new HashSet<>();

  private final Set<Path> madeFolders = ConcurrentHashMap.newKeySet();

  /**
   * Compares a folder with the {@code files} that it should have, by their paths in it.
   *
   * @param owned the files that earlier builds wrote there
   * @param known whether a file is known to be up to date, so that it need not be read
   */
  public OutputFolder(
      Path root,
      Set<String> owned,
      Map<String, FileContent> files,
      BiPredicate<String, FileContent> known)
      throws IOException {
    this.root = root;
    this.owned = owned;
    this.files = files;
    stale =
        owned.stream().filter(name -> !files.containsKey(name)).collect(toCollection(TreeSet::new));
    if (!Files.exists(root)) {
      changed.addAll(files.keySet());
      return;
    }
    findBlocking();
    forEach(
        files.keySet(),
        name -> {
          FileContent content = requireNonNull(files.get(name));
          if (!known.test(name, content) && !hasContent(FileNames.resolve(root, name), content)) {
            changed.add(name);
          }
        });
  }

  /**
   * Makes these the only files in a folder that no one else writes to, and says whether that
   * changed it.
   */
  public static boolean mirror(Path root, Map<String, FileContent> files) throws IOException {
    OutputFolder folder =
        new OutputFolder(root, SourceTree.all(root).keySet(), files, (name, content) -> false);
    folder.apply(name -> false);
    return !folder.changed.isEmpty() || !folder.stale.isEmpty();
  }

  /**
   * A stale file is in the way where a folder is wanted, and the reverse. On a disk that ignores
   * case, so is one whose path differs from a wanted one only in that.
   */
  private void findBlocking() {
    if (stale.isEmpty()) {
      return;
    }
    Map<String, String> spellings = new HashMap<>();
    for (String name : files.keySet()) {
      FileNames.prefixes(name).forEach(prefix -> spellings.put(FileNames.fold(prefix), prefix));
    }
    for (String name : stale) {
      for (String prefix : FileNames.prefixes(name)) {
        String wanted = spellings.get(FileNames.fold(prefix));
        if (wanted != null
            && (!wanted.equals(prefix) || prefix.equals(name) || files.containsKey(wanted))) {
          blocking.add(name);
          if (files.containsKey(wanted)) {
            changed.add(wanted);
          }
          Optional.ofNullable(spellings.get(FileNames.fold(name)))
              .filter(files::containsKey)
              .ifPresent(changed::add);
        }
      }
    }
  }

  /** The wanted files that are missing or differ. */
  public Set<String> changed() {
    return changed;
  }

  /** The files of earlier builds that are no longer wanted. */
  public Set<String> stale() {
    return stale;
  }

  /**
   * Writes the changed files and removes the stale ones.
   *
   * @param namesOthers whether a file refers to others. Such files are written last, so that a
   *     reader never follows a reference to a file that is not there yet
   */
  public void apply(Predicate<String> namesOthers) throws IOException {
    for (String name : blocking) {
      remove(name);
    }
    for (boolean last : List.of(false, true)) {
      forEach(
          changed.stream().filter(name -> namesOthers.test(name) == last).toList(), this::write);
    }
    for (String name : stale) {
      if (!blocking.contains(name)) {
        remove(name);
      }
    }
    removeDrafts();
  }

  private void write(String name) throws IOException {
    Source source =
        out -> {
          try (InputStream in = requireNonNull(files.get(name)).open()) {
            in.transferTo(out);
          }
        };
    if (owned.contains(name)) {
      replace(name, source);
      return;
    }
    // No reader knows of a new file yet, and the next build would see that it is incomplete.
    try (OutputStream out = Files.newOutputStream(withFolder(name))) {
      source.writeTo(out);
    }
  }

  /**
   * Replaces a file atomically, so that a reader never sees a part of it. Afterwards call {@link
   * #removeDrafts}.
   */
  @SuppressWarnings("deprecation") // Thread.threadId() is not in Java 17.
  public void replace(String name, Source source) throws IOException {
    Path draft = withFolder(DRAFTS + "/" + Thread.currentThread().getId());
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
      source.writeTo(out);
    }
    Files.move(draft, withFolder(name), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Replaces a single file atomically, unless it already has these bytes. */
  public static void replace(Path file, byte[] bytes) throws IOException {
    if (!hasContent(file, new FileContent.Bytes(bytes))) {
      Path draft = Files.createDirectories(FileNames.folder(file)).resolve(".sconce-partial");
      Files.move(Files.write(draft, bytes), file, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  public void removeDrafts() throws IOException {
    for (String draft : SourceTree.all(root.resolve(DRAFTS)).keySet()) {
      Files.delete(root.resolve(DRAFTS).resolve(draft));
    }
    Files.deleteIfExists(root.resolve(DRAFTS));
    madeFolders.clear();
  }

  private Path withFolder(String name) throws IOException {
    Path path = FileNames.resolve(root, name);
    if (!madeFolders.contains(FileNames.folder(path))) {
      madeFolders.add(Files.createDirectories(FileNames.folder(path)));
    }
    return path;
  }

  /** Removes a file, with the folders that this leaves empty. A damaged list may name any path. */
  private void remove(String name) throws IOException {
    Path path = FileNames.resolve(root, name);
    if (!path.startsWith(root) || !Files.isRegularFile(path)) {
      return;
    }
    try {
      do {
        Files.delete(path);
        path = FileNames.folder(path);
      } while (!path.equals(root) && !Files.isSymbolicLink(path));
    } catch (DirectoryNotEmptyException stillInUse) {
      // The folders above it hold that one, so they stay too.
    }
  }

  private static boolean hasContent(Path path, FileContent content) throws IOException {
    long size = content.size();
    if (!Files.isRegularFile(path) || Files.size(path) != size) {
      return false;
    }
    try (InputStream old = Files.newInputStream(path);
        InputStream now = content.open()) {
      for (long left = size; left > 0; left -= BLOCK) {
        int length = (int) Math.min(left, BLOCK);
        if (!Arrays.equals(old.readNBytes(length), now.readNBytes(length))) {
          return false;
        }
      }
      return true;
    }
  }

  /** Runs a step for each file, in parallel if there are many, and stops at the first failure. */
  public static void forEach(Collection<String> names, Step step) throws IOException {
    Queue<IOException> failures = new ConcurrentLinkedQueue<>();
    (names.size() < MIN_PARALLEL_FILES ? names.stream() : List.copyOf(names).parallelStream())
        .forEach(
            name -> {
              try {
                if (failures.isEmpty()) {
                  step.take(name);
                }
              } catch (IOException e) {
                failures.add(e);
              }
            });
    if (!failures.isEmpty()) {
      throw failures.remove();
    }
  }
}
