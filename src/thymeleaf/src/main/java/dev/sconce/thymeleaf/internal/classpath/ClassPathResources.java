package dev.sconce.thymeleaf.internal.classpath;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.library.Library;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.formats.site.ComponentSet;
import dev.sconce.runtime.Manifest;
import dev.sconce.scripts.Load;
import dev.sconce.scripts.ScriptFolder;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.scripts.ScriptPacker;
import dev.sconce.scripts.ServedScripts;
import dev.sconce.support.Fingerprint;
import dev.sconce.support.Hashes;
import dev.sconce.thymeleaf.internal.template.DialectResources;
import dev.sconce.thymeleaf.internal.template.ThymeleafFaults;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Loads the dialect's resources from a class path, and reloads them when files in one of its
 * folders have changed. Thread-safe.
 */
public final class ClassPathResources implements Supplier<DialectResources> {

  private static final String ASSETS = "assets/";
  private static final String ADD_PLUGIN =
      "Add the styles goal of sconce-maven-plugin to the application's pom.xml, and build it again.";

  private static final String SOURCE_MAP = StyleFiles.BUNDLE + ".map";

  /**
   * The files that were read. They are held as buffers, which compare by content.
   *
   * @param styles the application's CSS, manifest and assets, by path
   * @param components the files of all components, by key
   * @param libraries the library of each template; empty for the application
   */
  private record Contents(
      Map<String, ByteBuffer> styles,
      Map<String, ByteBuffer> components,
      Map<String, String> libraries) {}

  private final ClassLoader loader;
  private final String urlPrefix;
  private final boolean developing;
  private String fingerprint = "";
  private @Nullable Contents contents;
  private @Nullable DialectResources resources;

  /**
   * A loader of the resources on the class path of {@code loader}.
   *
   * @param developing whether to serve scripts unbundled, and to serve the stylesheet's source map,
   *     which contains all its sources
   */
  public ClassPathResources(ClassLoader loader, String urlPrefix, boolean developing) {
    this.developing = developing;
    this.loader = loader;
    this.urlPrefix = urlPrefix;
  }

  @Override
  public synchronized DialectResources get() {
    try {
      String times = Fingerprint.ofSettledTimes(Library.foldersOn(loader));
      if (resources != null && times.equals(fingerprint)) {
        return resources;
      }
      Contents now = read();
      if (resources == null || !now.equals(contents)) {
        resources = assemble(now);
        contents = now;
      }
      fingerprint = times;
      return resources;
    } catch (IOException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private Contents read() throws IOException {
    List<Library> libraries = Library.on(loader);
    Library application = application(libraries);
    Contents found = new Contents(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    for (String file : List.of(StyleFiles.MANIFEST, StyleFiles.BUNDLE)) {
      found.styles().put(file, ByteBuffer.wrap(application.read(loader, file)));
    }
    for (Library library : libraries) {
      boolean own = library.equals(application);
      // As on the class path, a project's template overrides a library's of the same name.
      library.templates().forEach(path -> found.libraries().put(path, own ? "" : library.name()));
      for (String file : library.files()) {
        if (file.startsWith(Library.COMPONENTS)) {
          String key =
              (own ? "" : library.name() + ":") + file.substring(Library.COMPONENTS.length());
          found.components().put(key, ByteBuffer.wrap(library.read(loader, file)));
        } else if (own && (file.startsWith(ASSETS) || (developing && file.equals(SOURCE_MAP)))) {
          found.styles().put(file, ByteBuffer.wrap(library.read(loader, file)));
        }
      }
    }
    return found;
  }

  /** The application is the project that depends on all the others, so its bundle has all CSS. */
  private static Library application(List<Library> libraries) {
    if (libraries.isEmpty()) {
      throw new IllegalStateException("The class path has no compiled styles. " + ADD_PLUGIN);
    }
    List<String> names = libraries.stream().map(Library::name).toList();
    return libraries.stream()
        .filter(
            one ->
                names.stream()
                    .allMatch(name -> name.equals(one.name()) || one.uses().contains(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "None of %s was built with all the others. %s"
                        .formatted(String.join(", ", names), ADD_PLUGIN)));
  }

  private DialectResources assemble(Contents from) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    from.styles().forEach((path, content) -> files.put(path, bytes(content)));
    Manifest manifest = Manifest.read(new ByteArrayInputStream(files.remove(StyleFiles.MANIFEST)));
    String stylesheet = nameStylesheet(files, manifest);
    ComponentSet components = linkComponents(from.components(), manifest, files);
    return new DialectResources(
        manifest, urlPrefix + stylesheet, components, files, from.libraries());
  }

  /** Links the components' scripts, and adds the results to the {@code files} to serve. */
  private ComponentSet linkComponents(
      Map<String, ByteBuffer> sources, Manifest manifest, Map<String, byte[]> files)
      throws IOException {
    Map<String, String> templates = new TreeMap<>();
    ScriptLinker linker = new ScriptLinker();
    sources.forEach(
        (key, content) -> {
          if (key.endsWith(".html")) {
            templates.put(key.replaceFirst("\\.html$", ""), text(bytes(content)));
          } else if (ScriptLinker.isScript(key)) {
            linker.add(ScriptLinker.pathOf(key), key, text(bytes(content)).getBytes(UTF_8));
          }
        });
    ScriptFolder folder = linker.link(templates.keySet(), manifest);
    if (!linker.faults().isEmpty()) {
      throw new IOException(ThymeleafFaults.exception(linker.faults().get(0)).getMessage());
    }
    // The pages are not known here, so assume that any page may load any island lazily.
    Set<String> islands =
        templates.keySet().stream()
            .map(component -> linker.paths().get(component + ".js"))
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(TreeSet::new));
    List<Load> loads = List.of(new Load(Set.of(), islands));
    ServedScripts served =
        developing ? ServedScripts.unchanged(folder) : ScriptPacker.pack(folder, loads);
    files.putAll(served.files());
    return served.components(templates, linker.paths(), urlPrefix);
  }

  /**
   * Gives the bundle and its source map fingerprinted names. Without a map, drops the link to it.
   */
  private static String nameStylesheet(Map<String, byte[]> files, Manifest manifest) {
    byte[] map = files.remove(SOURCE_MAP);
    // The map's hash is part of the name, because editing a comment changes only the map.
    String name =
        "bundle-"
            + manifest.fingerprint()
            + (map == null ? "" : "-" + Hashes.fingerprint(map))
            + ".css";
    String css = new String(files.remove(StyleFiles.BUNDLE), UTF_8);
    String link = map == null ? "" : mapLink(name + ".map");
    files.put(name, css.replace(mapLink(SOURCE_MAP), link).getBytes(UTF_8));
    if (map != null) {
      files.put(name + ".map", map);
    }
    return name;
  }

  private static String mapLink(String map) {
    return "/*# sourceMappingURL=" + map + " */";
  }

  private static byte[] bytes(ByteBuffer content) {
    byte[] bytes = new byte[content.remaining()];
    content.duplicate().get(bytes);
    return bytes;
  }

  /** Decodes a file by its byte-order mark, and normalizes its line endings. */
  private static String text(byte[] bytes) {
    boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
    return new String(bytes, utf16 ? UTF_16 : UTF_8)
        .replaceFirst("^\uFEFF", "")
        .replace("\r\n", "\n");
  }
}
