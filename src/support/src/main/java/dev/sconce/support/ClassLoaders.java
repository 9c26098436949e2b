package dev.sconce.support;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads classes and resources from a list of jars and folders. */
public final class ClassLoaders {
  /**
   * The packages of the libraries that Sconce brings for its template check, and shares with no
   * project.
   */
  private static final List<String> NOT_SHARED =
      List.of("org.springframework.", "org.apache.commons.logging.", "org.objectweb.asm.");

  private ClassLoaders() {}

  /** A loader that asks {@code parent} first, or only the JDK's core if that is null. */
  public static URLClassLoader of(List<Path> classPath, @Nullable ClassLoader parent) {
    return new URLClassLoader(urls(classPath), parent);
  }

  /** A loader that asks {@code sconce} first, except for a project's own Spring and ASM. */
  public static URLClassLoader ofProject(List<Path> classPath, ClassLoader sconce) {
    return new URLClassLoader(urls(classPath), sconce) {
      @Override
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (NOT_SHARED.stream().noneMatch(name::startsWith)
            || findResource(name.replace('.', '/') + ".class") == null) {
          return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
          Class<?> loaded = findLoadedClass(name);
          return loaded != null ? loaded : findClass(name);
        }
      }
    };
  }

  private static URL[] urls(List<Path> classPath) {
    return classPath.stream().map(ClassLoaders::url).toArray(URL[]::new);
  }

  private static URL url(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new AssertionError("a path is a URL: " + entry, e);
    }
  }
}
