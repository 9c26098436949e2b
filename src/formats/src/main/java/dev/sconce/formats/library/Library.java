package dev.sconce.formats.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.VersionedJson;
import dev.sconce.support.FileNames;
import dev.sconce.support.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the Maven plugin put on the class path for one project. Its {@link #folder()} holds the
 * manifest and the CSS, with those of the libraries that it uses, beside its own {@link #STYLES}
 * and {@link #COMPONENTS}. A reader skips keys that it does not know.
 *
 * @param name {@code group:artifact}
 * @param uses the names of all libraries that were on its class path
 * @param files its other files, by their path in its folder
 * @param templates its Thymeleaf templates, each by the name of their folder and its path in that
 */
public record Library(String name, List<String> uses, List<String> files, List<String> templates) {
  public static final String ROOT = "META-INF/sconce/";

  /** Lists the libraries of a jar, a name a line, so that merging jars can append them. */
  public static final String INDEX = ROOT + "libraries";

  public static final String DESCRIPTOR = "library.json";

  public static final String STYLES = "styles/";
  public static final String COMPONENTS = "components/";

  /**
   * The file that says how to rebuild a project's styles. It lies beside the folder of classes, so
   * no jar includes it.
   */
  public static final String REBUILD = "sconce-rebuild.json";

  /**
   * The file that says how to check a project's templates again. It lies beside its classes too.
   */
  public static final String RECHECK = "sconce-recheck.json";

  /** Each library after those that it uses. */
  public static final Comparator<Library> ORDER =
      Comparator.comparingInt((Library library) -> library.uses.size())
          .thenComparing(Library::name);

  private static final int FORMAT = 1;

  /** The libraries on a class path, in {@link #ORDER}. */
  public static List<Library> on(ClassLoader loader) throws IOException {
    Map<String, Library> found = new HashMap<>();
    for (URL index : Collections.list(loader.getResources(INDEX))) {
      try (InputStream in = index.openStream()) {
        for (String name : names(in.readAllBytes())) {
          found.put(name, parse(name, resource(loader, folder(name) + DESCRIPTOR)));
        }
      }
    }
    return found.values().stream().sorted(ORDER).toList();
  }

  /**
   * The {@link #ROOT} of each folder of classes on a class path that has one. Jars are left out.
   */
  public static List<Path> foldersOn(ClassLoader loader) throws IOException {
    return Collections.list(loader.getResources(INDEX)).stream()
        .filter(index -> index.getProtocol().equals("file"))
        .map(index -> FileNames.folder(Path.of(URI.create(index.toString().replace(" ", "%20")))))
        .distinct()
        .toList();
  }

  /** The names in an {@link #INDEX}. */
  public static List<String> names(byte[] index) {
    return new String(index, UTF_8).lines().filter(line -> !line.isBlank()).toList();
  }

  /** Reads a {@link #DESCRIPTOR}. */
  public static Library parse(String name, byte[] descriptor) throws IOException {
    try {
      Map<?, ?> json = VersionedJson.read(descriptor, FORMAT, "The library " + name);
      return new Library(
          name,
          Json.strings(json.get("uses"), "uses"),
          Json.strings(json.get("files"), "files"),
          json.containsKey("templates")
              ? Json.strings(json.get("templates"), "templates")
              : List.of());
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "The %s of %s is damaged: %s. Build it again."
              .formatted(DESCRIPTOR, name, e.getMessage()),
          e);
    }
  }

  /** The contents of its {@link #DESCRIPTOR}. */
  public byte[] toJson() {
    Map<String, Object> json =
        new TreeMap<>(Map.of("format", FORMAT, "uses", uses, "files", files));
    if (!templates.isEmpty()) {
      json.put("templates", templates);
    }
    return Json.write(json);
  }

  /** A key of this library's manifest, qualified as other projects refer to it. */
  public String qualify(String key) {
    return owns(key) ? name + ":" + key : key;
  }

  /** Whether a key of this library's manifest is its own, and not of a library that it uses. */
  public boolean owns(String key) {
    return uses.stream().noneMatch(other -> key.startsWith(other + ":"));
  }

  /** Its folder on the class path, with a slash at the end. */
  public String folder() {
    return folder(name);
  }

  public static String folder(String name) {
    return ROOT + name.replace(':', '/') + "/";
  }

  /** The contents of one of its {@link #files}. */
  public byte[] read(ClassLoader loader, String file) throws IOException {
    return resource(loader, folder() + file);
  }

  private static byte[] resource(ClassLoader loader, String path) throws IOException {
    try (InputStream in = loader.getResourceAsStream(path)) {
      if (in == null) {
        throw new IOException(path + " is missing from the class path. Build its project again.");
      }
      return in.readAllBytes();
    }
  }
}
