package dev.sconce.wasm.internal;

import dev.sconce.support.ClassLoaders;
import dev.sconce.support.Hashes;
import dev.sconce.support.SourceTree;
import dev.sconce.support.cache.CacheEntry;
import dev.sconce.support.output.FileContent;
import dev.sconce.support.output.OutputFolder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.zip.CRC32;

/**
 * Puts a module among a project's classes, where a site's build finds it. Each app has a record,
 * named after its class, with the module's name and checksum, and a checksum of each class that
 * went into it.
 */
final class WasmPublication {
  static final String FOLDER = "META-INF/sconce/wasm";

  /** Of the record, and of the way that a page calls the module. */
  private static final int FORMAT = 1;

  private WasmPublication() {}

  static void clear(Path folder) throws IOException {
    OutputFolder.mirror(folder, Map.of());
  }

  /** The entry at {@code file} that vouches for the folder as it is now, with this module. */
  static CacheEntry digest(Path file, Path folder, String name) throws IOException {
    StringBuilder key = new StringBuilder(name);
    for (Map.Entry<String, Path> each : SourceTree.all(folder).entrySet()) {
      key.append(each.getKey()).append(new FileContent.Copied(each.getValue()).checksum());
    }
    return new CacheEntry(file, key.toString());
  }

  /** Writes the module as {@code name}. {@code classPath} is the project's own. */
  static void write(
      Path folder, String name, List<String> apps, TeaVmRun compiled, List<Path> classPath)
      throws IOException {
    String record =
        "format="
            + FORMAT
            + "\nmodule="
            + name
            + "\nchecksum="
            + Hashes.checksum(compiled.module())
            + "\n"
            + checksums(compiled, classPath);
    Map<String, FileContent> files =
        new HashMap<>(Map.of(name, new FileContent.Bytes(compiled.module())));
    apps.forEach(app -> files.put(app + ".properties", FileContent.of(record)));
    OutputFolder.mirror(folder, files);
  }

  private static String checksums(TeaVmRun compiled, List<Path> classPath) throws IOException {
    StringBuilder lines = new StringBuilder();
    try (URLClassLoader loader = ClassLoaders.of(classPath, null)) {
      for (String name : new TreeSet<>(compiled.classes())) {
        String file = name.replace('.', '/') + ".class";
        // The program that builds the site brings its own copy of Sconce's classes.
        if (loader.findResource(file) != null
            && !name.matches("dev\\.sconce\\.(runtime|support)\\..*")) {
          try (InputStream in = loader.getResourceAsStream(file)) {
            CRC32 checksum = new CRC32();
            checksum.update(in.readAllBytes());
            lines.append(file).append('=').append(checksum.getValue()).append('\n');
          }
        }
      }
    }
    return lines.toString();
  }
}
