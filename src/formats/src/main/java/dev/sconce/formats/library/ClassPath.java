package dev.sconce.formats.library;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The style libraries and WebJars among some jars and class folders. It holds those jars open. */
public final class ClassPath implements AutoCloseable {
  private static final String WEBJARS = "META-INF/resources/webjars/";

  private final List<FileSystem> jars = new ArrayList<>();
  private final Map<String, Mount> mounts = new LinkedHashMap<>();
  private final SortedMap<Library, Mount> libraries = new TreeMap<>(Library.ORDER);
  private final List<Fault> faults = new ArrayList<>();

  /**
   * A folder of a class path entry.
   *
   * @param label its path in the entry, which is the same on any machine
   * @param styles the folder in which addresses that begin with {@code prefix} are resolved
   */
  public record Mount(Path entry, String label, Path folder, String prefix, Path styles) {}

  public ClassPath(List<Path> entries) {
    for (Path entry : entries) {
      try {
        if (Files.isDirectory(entry)) {
          scan(entry, entry);
        } else if (holdsStyles(entry)) {
          FileSystem jar = FileSystems.newFileSystem(entry);
          jars.add(jar);
          scan(entry, jar.getPath("/"));
        }
      } catch (IOException e) {
        faults.add(unreadable(entry, e));
      }
    }
  }

  public static Fault unreadable(Path entry, IOException e) {
    return Fault.error(
        FaultCode.LIBRARY,
        entry,
        "This class path entry cannot be read: " + FileNames.cause(e).replaceFirst("\\.?$", "."),
        "Give a jar or a folder of classes.");
  }

  /** Most jars hold none, and listing one costs far less than opening it as a file system. */
  private static boolean holdsStyles(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.getEntry(Library.INDEX) != null
          || zip.stream().anyMatch(file -> file.getName().startsWith(WEBJARS));
    }
  }

  /** As for classes, the first entry that has a library or a WebJar hides later copies. */
  private void scan(Path entry, Path root) throws IOException {
    Path index = root.resolve(Library.INDEX);
    for (String name :
        Files.exists(index) ? Library.names(Files.readAllBytes(index)) : List.<String>of()) {
      String label = Library.folder(name);
      Path folder = root.resolve(label);
      Mount mount = new Mount(entry, label, folder, "", folder.resolve(Library.STYLES));
      if (mounts.putIfAbsent(label, mount) == null) {
        libraries.put(
            Library.parse(name, Files.readAllBytes(folder.resolve(Library.DESCRIPTOR))), mount);
      }
    }
    for (Path webJar : folders(root.resolve(WEBJARS))) {
      String name = FileNames.name(webJar);
      // The WebJar of the npm package @scope/name is called scope__name.
      String prefix = (name.contains("__") ? "@" + name.replace("__", "/") : name) + "/";
      for (Path version : folders(webJar)) {
        String label = WEBJARS + name + "/" + FileNames.name(version) + "/";
        mounts.putIfAbsent(label, new Mount(entry, label, version, prefix, version));
      }
    }
  }

  private static List<Path> folders(Path parent) throws IOException {
    if (!Files.isDirectory(parent)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(parent)) {
      return children.filter(Files::isDirectory).sorted().toList();
    }
  }

  public Collection<Mount> mounts() {
    return mounts.values();
  }

  /** The libraries, each after those that it uses. */
  public SortedMap<Library, Mount> libraries() {
    return libraries;
  }

  public List<Fault> faults() {
    return faults;
  }

  /** A name for a library's file that is the same on any machine; null for any other file. */
  public @Nullable String label(Path file) {
    for (Mount mount : mounts.values()) {
      if (file.startsWith(mount.folder)) {
        return mount.label + FileNames.relative(mount.folder, file);
      }
    }
    return null;
  }

  /** The file that has this {@link #label}, or null. */
  public @Nullable Path file(String label) {
    for (Mount mount : mounts.values()) {
      if (label.startsWith(mount.label)) {
        return FileNames.resolve(mount.folder, label.substring(mount.label.length()));
      }
    }
    return null;
  }

  @Override
  public void close() {
    for (FileSystem jar : jars) {
      try {
        jar.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
