package dev.sconce.support;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads classes and resources from a list of jars and folders. */
public final class ClassLoaders {
  private ClassLoaders() {}

  /** A loader that asks {@code parent} first, or only the JDK's core if that is null. */
  public static URLClassLoader of(List<Path> classPath, @Nullable ClassLoader parent) {
    return new URLClassLoader(
        classPath.stream().map(ClassLoaders::url).toArray(URL[]::new), parent);
  }

  private static URL url(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new AssertionError("a path is a URL: " + entry, e);
    }
  }
}
