package dev.sconce.compiler.internal.source;

import dev.sconce.formats.library.ClassPath.Mount;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a file of an npm package as Vite does, in {@code node_modules} and WebJars. Thread-safe.
 */
public final class Packages {
  /** The URL scheme that names a package, as in Sass. */
  public static final String SCHEME = "pkg:";

  private static final Pattern ADDRESS =
      Pattern.compile("(?:pkg:|~)?((?:@[^/:]+/)?[^/:.@~][^/:]*)(?:/(.*))?");
  private static final Pattern STYLESHEET = Pattern.compile(".*(\\.(css|scss|sass)|/[^/.]*)");

  /** The kind of file to find, with the package.json fields and export conditions that name it. */
  public enum Wanted {
    SASS("sass style"),
    CSS("style"),
    ASSET("style");

    private final String names;

    Wanted(String names) {
      this.names = names;
    }

    private List<String> namesAnd(String more) {
      return List.of((names + " " + more).split(" "));
    }
  }

  private final List<Path> folders;
  private final Collection<Mount> libraries;
  private final Map<SourceFile, PackageJson> descriptions = new ConcurrentHashMap<>();
  private final Set<Path> used = ConcurrentHashMap.newKeySet();

  /** Packages may also lie directly in {@code folders}, of which the first is the styles folder. */
  Packages(List<Path> folders, Collection<Mount> libraries) {
    this.folders = folders;
    this.libraries = libraries;
  }

  /** The folders of the packages that have been found. */
  public Set<Path> used() {
    return used;
  }

  /** The file that an address such as {@code @scope/name/file} means in {@code from}, or null. */
  public @Nullable Path find(
      Path from, String address, Wanted wanted, Inputs inputs, SearchPath.Resolver resolver) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      return null;
    }
    String subpath = Objects.requireNonNullElse(parts.group(2), "");
    for (Path folder : places(from, parts.group(1))) {
      Path description = inputs.existing(folder.resolve("package.json"));
      Path real = withoutLink(folder);
      List<String> paths = new ArrayList<>();
      if (description != null) {
        paths.addAll(
            named(
                descriptions.computeIfAbsent(inputs.source(description), PackageJson::new),
                subpath,
                wanted));
      }
      paths.add(subpath.isEmpty() ? "index" : subpath);
      for (String path : paths) {
        Path found = SearchPath.at(real, path, resolver);
        if (found != null) {
          used.add(real);
          return found;
        }
      }
      if (description != null) {
        return null; // The nearest copy of a package hides the others.
      }
    }
    return null;
  }

  /**
   * Where the package may be: in each node_modules up from the file, in the folders, in WebJars.
   */
  private List<Path> places(Path from, String name) {
    List<Path> parents = new ArrayList<>();
    Path start = FileNames.isLocal(from) ? FileNames.folder(from) : folders.get(0);
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      // A watcher would fail on a folder that it may not list.
      parents.addAll(
          Files.isReadable(folder) ? List.of(folder.resolve("node_modules")) : List.of());
    }
    parents.addAll(folders);
    List<Path> places = new ArrayList<>();
    for (Path parent : parents) {
      Path place = SearchPath.at(parent, name, path -> path);
      places.addAll(place == null ? List.of() : List.of(place));
    }
    libraries.stream()
        .filter(library -> library.prefix().equals(name + "/"))
        .map(Mount::styles)
        .forEach(places::add);
    return places;
  }

  /** pnpm links each package into place, and keeps its dependencies beside the real folder. */
  private static Path withoutLink(Path folder) {
    try {
      return Files.isSymbolicLink(folder) ? folder.toRealPath() : folder;
    } catch (IOException brokenLink) {
      return folder;
    }
  }

  /** The paths that the package gives for a subpath, apart from scripts. */
  private static List<String> named(PackageJson description, String subpath, Wanted wanted) {
    List<String> conditions = wanted.namesAnd("browser production import default");
    List<String> paths = new ArrayList<>();
    if (subpath.isEmpty()) {
      paths.addAll(description.exported(".", conditions));
      paths.addAll(description.paths(wanted.namesAnd("main")));
    } else {
      for (String suffix :
          wanted == Wanted.ASSET ? List.of("") : List.of("", ".scss", ".sass", ".css")) {
        paths.addAll(description.exported("./" + subpath + suffix, conditions));
      }
    }
    paths.removeIf(path -> wanted != Wanted.ASSET && !STYLESHEET.matcher("/" + path).matches());
    paths.removeIf(
        path -> wanted == Wanted.CSS && (path.endsWith(".scss") || path.endsWith(".sass")));
    return paths;
  }
}
