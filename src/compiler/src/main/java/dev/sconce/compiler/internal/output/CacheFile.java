package dev.sconce.compiler.internal.output;

import dev.sconce.compiler.internal.pipeline.Sheet;
import dev.sconce.compiler.internal.pipeline.StyleProject;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.formats.library.ClassPath;
import dev.sconce.support.FileNames;
import dev.sconce.support.Hashes;
import dev.sconce.support.output.OutputFolder;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps compiled sheets between runs. A cache that is missing, damaged or from another version is
 * ignored.
 */
final class CacheFile {
  private static final String NAME = ".sconce-cache";

  private final StyleProject project;
  private final Path folder;

  /**
   * What the file holds.
   *
   * @param state what {@link StyleOutput#update} returned on writing these sheets
   */
  record Contents(List<Sheet> sheets, long state) {
    static final Contents NONE = new Contents(List.of(), -1);
  }

  CacheFile(StyleProject project, Path folder) {
    this.project = project;
    this.folder = folder;
  }

  Contents load() {
    try {
      byte[] file = Files.readAllBytes(folder.resolve(NAME));
      byte[] contents = Arrays.copyOf(file, Math.max(0, file.length - Long.BYTES));
      boolean whole =
          contents.length > 0
              && ByteBuffer.wrap(file).getLong(contents.length) == Hashes.checksum(contents);
      return whole ? new CacheReader(project, contents).read(signature()) : Contents.NONE;
    } catch (IOException e) {
      return Contents.NONE;
    }
  }

  /**
   * Encodes the sheets. It needs nothing from the outputs, so it can run while they are written.
   */
  byte[] encode(List<Sheet> sheets) {
    return new CacheWriter(project).write(signature(), sheets);
  }

  void save(byte[] sheets, long state) {
    byte[] contents =
        ByteBuffer.allocate(sheets.length + Long.BYTES).put(sheets).putLong(state).array();
    ByteBuffer file = ByteBuffer.allocate(contents.length + Long.BYTES);
    try {
      OutputFolder.replace(
          folder.resolve(NAME), file.put(contents).putLong(Hashes.checksum(contents)).array());
    } catch (IOException e) {
      // The next build compiles everything again.
    }
  }

  /** Everything that the output depends on, other than the files' contents. */
  private String signature() {
    // Libraries are identified by their labels, so the cache does not depend on their jars' paths.
    return compiler()
        + project.sassPath()
        + project.settings().with(Setting.CLASS_PATHS, List.of()).signature(project::label)
        + project.libraries().classPath().mounts().stream().map(ClassPath.Mount::label).toList();
  }

  /** The compiler's version and the size of its jar, which distinguishes snapshot builds. */
  private static String compiler() {
    CodeSource code = CacheFile.class.getProtectionDomain().getCodeSource();
    long size =
        code == null ? 0 : new File(FileNames.decode(code.getLocation().getPath())).length();
    return CacheFile.class.getPackage().getImplementationVersion() + "+" + size;
  }
}
