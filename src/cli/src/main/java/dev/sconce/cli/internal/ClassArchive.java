package dev.sconce.cli.internal;

import dev.sconce.support.UserCache;
import dev.sconce.support.cache.CacheEntry;
import dev.sconce.support.cache.CodeStamp;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A class data sharing (CDS) archive of the classes that a command loads. The command's first run
 * writes it into the user's cache. A JVM crashes on a damaged archive, so it is given only an
 * intact one.
 *
 * <p>This runs before every short build, so its usual path uses no lambda: the first one costs a
 * JVM about as much as the rest of the launch.
 */
final class ClassArchive {
  /** Each archive takes about 20 MB, and a new jar or JDK makes the old ones obsolete. */
  private static final int MOST_KEPT = 6;

  /** The JVM takes seconds to make an archive, which is wasted if it does not fit. */
  private static final long ROOM_NEEDED = 64 << 20;

  /**
   * The property that names an empty file, which the second JVM renames if its command succeeds.
   * Its exit code does not tell, since a JVM that cannot write its archive exits with 1.
   */
  private static final String PENDING = "sconce.pending";

  private static final String SUCCEEDED = ".ok";

  private final File folder = UserCache.folder().resolve("classes").toFile();
  private final CacheEntry archive;
  private final File draft;
  private final File pending;
  private boolean writing;

  ClassArchive(String command, File jar) throws IOException {
    // The JVM itself refuses an archive if the jar's path or time has changed.
    String identity =
        String.join(
            " ",
            jar.getAbsolutePath(),
            Long.toString(jar.lastModified()),
            CodeStamp.ofJar(jar.toPath()),
            System.getProperty("java.home"),
            System.getProperty("java.vm.version"));
    String name = command + "-" + Integer.toHexString(identity.hashCode()) + ".jsa";
    archive = new CacheEntry(new File(folder, name).toPath(), identity);
    draft = archive.draft().toFile();
    pending = new File(draft + ".pending");
  }

  /** The JVM's options to use the archive, or else to write it if {@code mayWrite} and it can. */
  List<String> options(boolean mayWrite) {
    // A dynamic archive needs the JDK's base archive, and the JVM splits its path at separators.
    boolean possible =
        System.getProperty("java.vm.info", "").contains("sharing")
            && !folder.getPath().contains(File.pathSeparator);
    if (possible && archive.isIntact()) {
      return List.of("-Xlog:disable", "-XX:SharedArchiveFile=" + archive.file());
    }
    try {
      folder.mkdirs();
      // Creating a file is the only reliable test that the folder is writable.
      writing =
          possible && mayWrite && folder.getUsableSpace() > ROOM_NEEDED && pending.createNewFile();
    } catch (IOException readOnly) {
      // The build is only slower without it.
    }
    return writing
        ? List.of(
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:ArchiveClassesAtExit=" + draft,
            "-D" + PENDING + "=" + pending)
        : List.of();
  }

  /** Called in the second JVM when its command has succeeded. */
  static void noteSuccess() {
    String pending = System.getProperty(PENDING);
    if (pending != null) {
      new File(pending).renameTo(new File(pending + SUCCEEDED));
    }
  }

  /**
   * Keeps the new archive if the run succeeded. Of two concurrent runs, either one's is kept.
   *
   * @return the command's exit code, given the JVM's
   */
  int finish(int exitCode) {
    if (!writing) {
      return exitCode;
    }
    boolean succeeded = new File(pending + SUCCEEDED).delete();
    pending.delete();
    if (exitCode == Main.OK) {
      try {
        delete(archive.file().toFile());
        archive.adopt(draft.toPath());
      } catch (IOException e) {
        // The next run tries again.
      }
    }
    delete(draft);
    prune();
    return succeeded ? Main.OK : exitCode;
  }

  private void prune() {
    File[] files =
        Objects.requireNonNullElse(
            folder.listFiles((in, name) -> !name.endsWith(".seal")), new File[0]);
    Arrays.sort(files, Comparator.comparingLong(File::lastModified).reversed());
    for (int old = MOST_KEPT; old < files.length; old++) {
      delete(files[old]);
      delete(new CacheEntry(files[old].toPath(), "").sealFile().toFile());
    }
  }

  private static void delete(File file) {
    // The JVM makes an archive read-only, and Windows would not delete that.
    file.setWritable(true);
    file.delete();
  }
}
