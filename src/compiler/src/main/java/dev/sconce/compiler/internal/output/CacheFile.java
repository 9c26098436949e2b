package dev.sconce.compiler.internal.output;

import dev.sconce.compiler.internal.pipeline.Sheet;
import dev.sconce.compiler.internal.pipeline.StyleProject;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.formats.library.ClassPath;
import dev.sconce.runtime.Manifest;
import dev.sconce.support.cache.CacheEntry;
import dev.sconce.support.cache.CodeStamp;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;

/**
 * Keeps compiled sheets between runs. A cache that is missing, damaged or from other code is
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
    return entry()
        .read()
        .map(bytes -> new CacheReader(project, bytes).read())
        .orElse(Contents.NONE);
  }

  /**
   * Encodes the sheets. It needs nothing from the outputs, so it can run while they are written.
   */
  byte[] encode(List<Sheet> sheets) {
    return new CacheWriter(project).write(sheets);
  }

  void save(byte[] sheets, long state) {
    entry()
        .write(ByteBuffer.allocate(sheets.length + Long.BYTES).put(sheets).putLong(state).array());
  }

  private CacheEntry entry() {
    return new CacheEntry(folder.resolve(NAME), signature());
  }

  /** Everything that the output depends on, other than the files' contents. */
  private String signature() {
    // Libraries are identified by their labels, so the cache does not depend on their jars' paths.
    return CodeStamp.of(CacheFile.class, ClassPath.class, Manifest.class)
        + project.sassPath()
        + project.settings().with(Setting.CLASS_PATHS, List.of()).signature(project::label)
        + project.libraries().classPath().mounts().stream().map(ClassPath.Mount::label).toList();
  }
}
