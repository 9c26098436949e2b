package dev.sconce.check.internal.type;

import dev.sconce.support.FileNames;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The files of one folder or jar of a class path. */
public final class ClassFiles implements AutoCloseable {
  private static final List<String> JDK_MODULES = List.of("java.base", "java.sql");

  private final Path path;
  private final @Nullable ZipFile jar;
  private @Nullable SortedMap<String, Path> folder;

  /** Opens a jar or a folder. Any other file, such as a POM, has no entries. */
  ClassFiles(Path path) {
    this.path = path;
    try {
      jar = FileNames.name(path).endsWith(".jar") ? new ZipFile(path.toFile()) : null;
    } catch (IOException e) {
      throw SourceTree.unreadable(path, e);
    }
  }

  /** The modules of the running JDK whose classes templates commonly meet. */
  static List<ClassFiles> ofJdk() {
    Path modules = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules");
    return JDK_MODULES.stream().map(module -> new ClassFiles(modules.resolve(module))).toList();
  }

  /** The jar or the folder. */
  public Path path() {
    return path;
  }

  /** The path of each file, with slashes. */
  public Stream<String> names() {
    return jar == null
        ? folder().keySet().stream()
        : jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName);
  }

  /** Whether it has a folder, whose name ends with a slash. A jar is not listed to find out. */
  public boolean hasFolder(String name) {
    return jar == null
        ? !folder().subMap(name, name + Character.MAX_VALUE).isEmpty()
        : jar.getEntry(name) != null;
  }

  /** A file's bytes; null if there is no such file. */
  public byte @Nullable [] read(String name) {
    if (jar == null) {
      Path file = folder().get(name);
      return file == null ? null : SourceTree.read(file);
    }
    ZipEntry entry = jar.getEntry(name);
    if (entry == null || entry.isDirectory()) {
      return null;
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw SourceTree.unreadable(path, e);
    }
  }

  /** The names of its classes, such as {@code java/util/List}. */
  public List<String> classNames() {
    return names()
        .filter(name -> name.endsWith(".class") && !name.contains("-"))
        .map(name -> name.substring(0, name.length() - ".class".length()))
        .toList();
  }

  private SortedMap<String, Path> folder() {
    if (folder == null) {
      folder = SourceTree.all(path);
    }
    return folder;
  }

  @Override
  public void close() {
    try {
      if (jar != null) {
        jar.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
