package dev.sconce.cli.internal;

import dev.sconce.support.UserCache;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A class data sharing (CDS) archive of the classes that a command loads. The command's first run
 * writes it into the user's cache. A JVM ignores an archive that was made by another JVM or from
 * another jar.
 *
 * <p>This runs before every short build, so its usual path uses no lambda: the first one costs a
 * JVM about as much as the rest of the launch.
 */
final class ClassArchive {
  /** Each archive takes about 20 MB, and a new jar or JDK makes the old ones obsolete. */
  private static final int MOST_KEPT = 6;

  private final File folder = UserCache.folder().resolve("classes").toFile();
  private final File archive;
  private final File draft;

  ClassArchive(String command, File jar) {
    String identity =
        String.join(
            " ",
            jar.getAbsolutePath(),
            Long.toString(jar.length()),
            Long.toString(jar.lastModified()),
            System.getProperty("java.home"),
            System.getProperty("java.vm.version"));
    String name = command + "-" + Integer.toHexString(identity.hashCode());
    archive = new File(folder, name + ".jsa");
    draft = new File(folder, name + "-" + ProcessHandle.current().pid() + ".draft");
  }

  /** The JVM's options to use the archive, or else to write it if {@code mayWrite} and it can. */
  List<String> options(boolean mayWrite) {
    // A dynamic archive needs the JDK's base archive, and the JVM splits its path at separators.
    boolean possible =
        System.getProperty("java.vm.info", "").contains("sharing")
            && !folder.getPath().contains(File.pathSeparator);
    if (possible && archive.isFile()) {
      return List.of("-Xlog:disable", "-XX:SharedArchiveFile=" + archive);
    }
    try {
      folder.mkdirs();
      // Creating a file is the only reliable test that the folder is writable.
      if (possible && mayWrite && draft.createNewFile() && draft.delete()) {
        return List.of("-Xlog:disable", "-XX:ArchiveClassesAtExit=" + draft);
      }
    } catch (IOException readOnly) {
      // The build is only slower without it.
    }
    return List.of();
  }

  /** Keeps the new archive if the run succeeded. Of two concurrent runs, either one's is kept. */
  void finish(boolean succeeded) {
    if (!draft.exists()) {
      return;
    } else if (!succeeded || !draft.renameTo(archive)) {
      draft.setWritable(true);
      draft.delete();
    }
    File[] files = Objects.requireNonNullElse(folder.listFiles(), new File[0]);
    Arrays.sort(files, Comparator.comparingLong(File::lastModified).reversed());
    for (int old = MOST_KEPT; old < files.length; old++) {
      // The JVM makes an archive read-only, and Windows would not delete that.
      files[old].setWritable(true);
      files[old].delete();
    }
  }
}
