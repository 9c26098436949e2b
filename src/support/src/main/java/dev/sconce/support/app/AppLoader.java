package dev.sconce.support.app;

import dev.sconce.runtime.app.App;
import dev.sconce.support.ClassLoaders;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Fingerprint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A project's classes and the apps among them. They can be used until this is closed. Not
 * thread-safe.
 */
public final class AppLoader implements AutoCloseable {

  private final Path project;
  private final List<Path> classPath;

  /** The newest first. The one before it stays open for the pages that are still being rendered. */
  private final Deque<URLClassLoader> loaders = new ArrayDeque<>();

  private @Nullable String fingerprint;
  private @Nullable Map<String, App<?>> apps;

  /** A loader whose faults name the folder {@code project}. */
  public AppLoader(Path project, List<Path> classPath) {
    this.project = project;
    this.classPath = classPath;
  }

  /** Reloads the classes if the class path has changed, and says whether it has. */
  public boolean refresh() {
    String now = Fingerprint.ofTimes(classPath);
    if (now.equals(fingerprint)) {
      return false;
    }
    fingerprint = now;
    apps = null;
    closeAllBut(1);
    loaders.push(ClassLoaders.ofProject(classPath, App.class.getClassLoader()));
    return true;
  }

  /** The classes of the project and of Sconce; with no class path, those of the calling program. */
  public ClassLoader classLoader() {
    if (loaders.isEmpty()) {
      refresh();
    }
    return classPath.isEmpty()
        ? Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), App.class.getClassLoader())
        : loaders.element();
  }

  /**
   * The apps by name: those that are {@code given}, or else those on the class path.
   *
   * @throws FaultException if one cannot be loaded, or its name is bad or taken
   */
  public Map<String, App<?>> apps(@Nullable List<App<?>> given) {
    if (apps == null) {
      apps = byName(given != null ? given : find(classLoader()));
    }
    return apps;
  }

  private List<App<?>> find(ClassLoader loader) {
    List<App<?>> found = new ArrayList<>();
    try {
      ServiceLoader.load(App.class, loader).forEach(found::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw fault(
          "An app cannot be loaded: " + e.getMessage() + cause,
          "Each class in META-INF/services/%s must be public, have a public constructor, and be on the class path with all that it uses."
              .formatted(App.class.getName()));
    }
    // A project's app takes the place of a bundled one of the same name.
    Predicate<App<?>> isOwn = app -> loader.equals(app.getClass().getClassLoader());
    List<String> own = found.stream().filter(isOwn).map(App::name).toList();
    return found.stream().filter(app -> isOwn.test(app) || !own.contains(app.name())).toList();
  }

  private Map<String, App<?>> byName(List<App<?>> all) {
    Map<String, App<?>> named = new TreeMap<>();
    for (App<?> app : all) {
      String type = app.getClass().getName();
      if (!app.name().matches("[a-z0-9][a-z0-9-]*")) {
        throw fault(
            "The app %s is named \"%s\".".formatted(type, app.name()),
            "Use lower-case letters, digits and hyphens.");
      }
      App<?> other = named.put(app.name(), app);
      if (other != null) {
        throw fault(
            "The apps %s and %s are both named \"%s\"."
                .formatted(other.getClass().getName(), type, app.name()),
            "Rename one.");
      }
    }
    return named;
  }

  private FaultException fault(String message, String hint) {
    return new FaultException(Fault.error(FaultCode.BAD_APP, project, message, hint));
  }

  private void closeAllBut(int kept) {
    try {
      while (loaders.size() > kept) {
        loaders.removeLast().close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    closeAllBut(0);
  }
}
