package dev.sconce.server.internal;

import dev.sconce.formats.site.BuiltSite;
import dev.sconce.support.ClassLoaders;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the static files: a site's public files, and earlier releases' assets. */
final class PublicFiles {
  private final Map<String, StaticFile> files = new HashMap<>();
  private final FileCopies snapshot;

  private PublicFiles(FileCopies snapshot) {
    this.snapshot = snapshot;
  }

  /** The files by their path from the base, with a leading slash. */
  static Map<String, StaticFile> read(SiteSource source, BuiltSite site, List<Path> previous)
      throws IOException {
    try (FileCopies snapshot = new FileCopies()) {
      PublicFiles all = new PublicFiles(snapshot);
      all.add(source, site, site.files());
      for (Path release : previous) {
        all.addAssets(release);
      }
      return all.files;
    }
  }

  private void addAssets(Path release) throws IOException {
    if (Files.isRegularFile(release)) {
      try (URLClassLoader jar = ClassLoaders.of(List.of(release), null)) {
        addAssets(new SiteSource.Resources(jar, release.toString()));
      }
    } else {
      addAssets(new SiteSource.Folder(release));
    }
  }

  private void addAssets(SiteSource source) throws IOException {
    BuiltSite site = source.index();
    add(source, site, site.fingerprinted());
  }

  private void add(SiteSource source, BuiltSite site, List<String> wanted) throws IOException {
    Set<String> listed = Set.copyOf(site.files());
    Set<String> fingerprinted = Set.copyOf(site.fingerprinted());
    Map<String, StaticFile.Body> bodies = new HashMap<>();
    for (String file : wanted) {
      if (file.startsWith(BuiltSite.PRIVATE) || files.containsKey("/" + file)) {
        continue;
      }
      Map<Coding, StaticFile.Body> compressed = new EnumMap<>(Coding.class);
      for (Coding coding : Coding.values()) {
        if (listed.contains(file + coding.suffix)) {
          compressed.put(coding, body(source, file + coding.suffix, bodies));
        }
      }
      StaticFile.Body plain = body(source, file, bodies);
      files.put("/" + file, new StaticFile(file, plain, compressed, fingerprinted.contains(file)));
    }
  }

  /** A compressed copy is also a file of its own, and is read once for both. */
  private StaticFile.Body body(SiteSource source, String file, Map<String, StaticFile.Body> read)
      throws IOException {
    StaticFile.Body body = read.get(file);
    if (body == null) {
      try (InputStream in = source.open(file)) {
        body = StaticFile.Body.of(snapshot.copy(file, in));
      }
      read.put(file, body);
    }
    return body;
  }
}
