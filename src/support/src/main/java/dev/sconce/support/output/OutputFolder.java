package dev.sconce.support.output;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toCollection;

import dev.sconce.support.FileNames;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One update of an output folder. It writes the wanted files, removes the stale files of earlier
 * builds, and touches no other. If any write fails, the folder stays as it was. The constructor
 * only compares, so that the caller can refuse the {@link #changed} files before it calls {@link
 * #apply}.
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

  /**
   * The file in which a folder lists what builds wrote there.
   *
   * @param during its contents while files change. They name the old files and the new, so that the
   *     next build can recover if this one is killed
   */
  public record Listing(String name, FileContent during, FileContent after) {}

  /** The folder of temporary files for atomic replacement. A killed build may leave it behind. */
  public static final String DRAFTS = ".sconce-drafts";

  /** With fewer files than this, starting threads costs more than it saves. */
  private static final int MIN_PARALLEL_FILES = 32;

  private static final int BLOCK = 1 << 16;

  private final Path root;
  private final Map<String, FileContent> files;
  private final Set<String> changed = ConcurrentHashMap.newKeySet();
  private final Set<String> stale;

  /** The stale files that are in a wanted one's way, and so must go first. */
  private final Set<String> blocking = new HashSet<>();

  private final Map<String, Source> added = new ConcurrentHashMap<>();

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
    folder.apply(name -> false, null);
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

  /** Has {@link #apply} write one more file, whose contents are not known yet. Thread-safe. */
  public void add(String name, Source source) {
    added.put(name, source);
  }

  /**
   * Writes the changed files and removes the stale ones. All is written aside before the first file
   * is replaced.
   *
   * @param namesOthers whether a file refers to others. Such files are replaced last, so that a
   *     reader never follows a reference to a file that is not there yet
   */
  public void apply(Predicate<String> namesOthers, @Nullable Listing listing) throws IOException {
    Map<String, Source> writes = new HashMap<>(added);
    changed.forEach(name -> writes.put(name, requireNonNull(files.get(name))::writeTo));
    Collection<List<String>> rounds =
        new TreeMap<>(writes.keySet().stream().collect(partitioningBy(namesOthers))).values();
    try (FolderChange change = new FolderChange(root)) {
      Path during = null;
      Path after = null;
      if (listing != null && !(writes.isEmpty() && stale.isEmpty())) {
        during = draftIfNew(change, listing.name(), listing.during(), root.resolve(listing.name()));
      }
      Map<String, Path> drafts = new ConcurrentHashMap<>();
      for (List<String> round : rounds) {
        forEach(
            round, name -> drafts.put(name, change.draft(name, requireNonNull(writes.get(name)))));
      }
      if (listing != null) {
        Path before = during != null ? during : root.resolve(listing.name());
        after = draftIfNew(change, listing.name(), listing.after(), before);
        if (during != null) {
          change.publish(listing.name(), during);
        }
      }
      for (String name : blocking) {
        change.remove(name);
      }
      for (List<String> round : rounds) {
        forEach(round, name -> change.publish(name, requireNonNull(drafts.get(name))));
      }
      for (String name : stale) {
        if (!blocking.contains(name)) {
          change.remove(name);
        }
      }
      if (listing != null && after != null) {
        change.publish(listing.name(), after);
      }
      change.commit();
    }
  }

  private static @Nullable Path draftIfNew(
      FolderChange change, String name, FileContent content, Path before) throws IOException {
    return hasContent(before, content) ? null : change.draft(name, content::writeTo);
  }

  /** Replaces a single file atomically, unless it already has these bytes. */
  public static void replace(Path file, byte[] bytes) throws IOException {
    if (!hasContent(file, new FileContent.Bytes(bytes))) {
      Path draft = Files.createDirectories(FileNames.folder(file)).resolve(".sconce-partial");
      try {
        Files.move(Files.write(draft, bytes), file, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        Files.deleteIfExists(draft);
        throw e;
      }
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
    Queue<Exception> failures = new ConcurrentLinkedQueue<>();
    (names.size() < MIN_PARALLEL_FILES ? names.stream() : List.copyOf(names).parallelStream())
        .forEach(
            name -> {
              try {
                if (failures.isEmpty()) {
                  step.take(name);
                }
              } catch (IOException | RuntimeException e) {
                // Thrown from here, it would let the caller go on while other steps still run.
                failures.add(e);
              }
            });
    if (failures.peek() instanceof IOException e) {
      throw e;
    } else if (failures.peek() instanceof RuntimeException e) {
      throw e;
    }
  }
}
