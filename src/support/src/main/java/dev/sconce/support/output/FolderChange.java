package dev.sconce.support.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import dev.sconce.support.FileNames;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Changes to the files of a folder, which are all undone on closing unless they were committed.
 * Thread-safe.
 *
 * <p>New contents and old files wait inside the folder, since it may be a mount point or a link.
 * Each file is replaced by a rename, so a reader never finds it missing or half written.
 */
final class FolderChange implements AutoCloseable {
  private interface Undo {
    void run() throws IOException;
  }

  private final Path root;
  private final Path drafts;

  /** Whether there is no folder yet, and so no reader and nothing to keep. */
  private final boolean isNew;

  /** It starts at random, so that no build takes another's draft for its own. */
  private final AtomicLong lastDraft = new AtomicLong(ThreadLocalRandom.current().nextLong());

  private final Set<Path> folders = ConcurrentHashMap.newKeySet();
  private final Deque<Undo> undos = new ConcurrentLinkedDeque<>();

  FolderChange(Path root) {
    this.root = root;
    drafts = root.resolve(OutputFolder.DRAFTS);
    isNew = !Files.exists(root);
    removeDrafts();
  }

  /** Writes a file's new contents where no reader sees them, and returns that path. */
  Path draft(String name, OutputFolder.Source source) throws IOException {
    Path file = FileNames.resolve(root, name);
    boolean inPlace = isNew && !Files.exists(file);
    Path draft = inPlace ? withFolder(file) : newDraft();
    try (OutputStream out = Files.newOutputStream(draft)) {
      if (inPlace) {
        undos.push(() -> Files.delete(file));
      }
      source.writeTo(out);
    }
    return draft;
  }

  /** Puts a {@link #draft} in its place. */
  void publish(String name, Path draft) throws IOException {
    Path file = FileNames.resolve(root, name);
    if (draft.equals(file)) {
      return;
    }
    if (Files.exists(file, NOFOLLOW_LINKS)) {
      Path old = newDraft();
      try {
        Files.createLink(old, file);
      } catch (IOException | UnsupportedOperationException noHardLinks) {
        Files.copy(file, old, COPY_ATTRIBUTES, NOFOLLOW_LINKS);
      }
      Files.move(draft, file, ATOMIC_MOVE);
      undos.push(() -> Files.move(old, file, ATOMIC_MOVE));
    } else {
      Files.move(draft, withFolder(file), ATOMIC_MOVE);
      undos.push(() -> Files.delete(file));
    }
  }

  /** Removes a file, with the folders that this leaves empty. A damaged list may name any path. */
  void remove(String name) throws IOException {
    Path file = FileNames.resolve(root, name);
    if (!file.startsWith(root) || !Files.isRegularFile(file)) {
      return;
    }
    Path old = Files.move(file, newDraft(), ATOMIC_MOVE);
    undos.push(
        () -> {
          Files.createDirectories(FileNames.folder(file));
          Files.move(old, file, ATOMIC_MOVE);
        });
    try {
      for (Path folder = FileNames.folder(file);
          !folder.equals(root) && !Files.isSymbolicLink(folder);
          folder = FileNames.folder(folder)) {
        Files.delete(folder);
        folders.remove(folder);
      }
    } catch (DirectoryNotEmptyException stillInUse) {
      // The folders above it hold that one, so they stay too.
    }
  }

  void commit() {
    undos.clear();
  }

  @Override
  public void close() {
    for (Undo undo : undos) {
      try {
        undo.run();
      } catch (IOException e) {
        // The other files can still be put back, and the first failure is the one to report.
      }
    }
    removeDrafts();
  }

  private Path newDraft() throws IOException {
    return withFolder(drafts.resolve(Long.toHexString(lastDraft.incrementAndGet())));
  }

  private Path withFolder(Path file) throws IOException {
    if (!folders.contains(FileNames.folder(file))) {
      makeFolder(FileNames.folder(file));
    }
    return file;
  }

  /** Synchronized, so that a folder's undo is listed before that of anything in it. */
  private synchronized void makeFolder(Path folder) throws IOException {
    if (folder.equals(root) && !Files.isDirectory(root)) {
      Files.createDirectories(root);
    } else if (!Files.isDirectory(folder)) {
      Files.createDirectory(withFolder(folder));
      undos.push(() -> Files.delete(folder));
    }
    folders.add(folder);
  }

  private void removeDrafts() {
    if (!Files.isDirectory(drafts, NOFOLLOW_LINKS)) {
      return;
    }
    try {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(drafts)) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      }
      Files.delete(drafts);
    } catch (IOException e) {
      // They do no harm, and the next build tries again.
    }
  }
}
