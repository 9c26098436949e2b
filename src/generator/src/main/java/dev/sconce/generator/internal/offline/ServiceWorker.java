package dev.sconce.generator.internal.offline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.generator.internal.InstallSettings;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.asset.Scripts;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Hashes;
import dev.sconce.support.Json;
import dev.sconce.support.output.FileContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the service worker of an installable site. Its bytes change when any kept file's do. */
public final class ServiceWorker {
  /** A worker controls only the folder that it is in, and its address must never change. */
  public static final String FILE = "service-worker.js";

  private static final long MEGABYTE = 1_000_000;
  private static final long MOST_BYTES = 20 * MEGABYTE;

  private ServiceWorker() {}

  /**
   * The worker for a site of these files.
   *
   * @param pages the pages among them, by file
   * @param source the settings' file
   */
  public static FileContent of(
      InstallSettings settings,
      Map<String, FileContent> files,
      Map<String, Page> pages,
      List<String> fingerprinted,
      Path source,
      Report report) {
    List<Pattern> excluded = settings.exclude().stream().map(RoutePaths::glob).toList();
    Map<String, List<String>> urls = new TreeMap<>();
    Stream.of("assets", "pages", "others").forEach(kind -> urls.put(kind, new ArrayList<>()));
    MessageDigest digest = Hashes.sha256();
    long bytes = 0;
    for (Map.Entry<String, FileContent> file : new TreeMap<>(files).entrySet()) {
      Page page = pages.get(file.getKey());
      String route = page == null ? "/" + file.getKey() : page.route();
      if ((page != null && page.path().equals(Page.NOT_FOUND))
          || excluded.stream().anyMatch(pattern -> pattern.matcher(route).matches())) {
        continue;
      }
      String kind =
          page != null ? "pages" : fingerprinted.contains(file.getKey()) ? "assets" : "others";
      Objects.requireNonNull(urls.get(kind)).add(FileNames.encode(route.substring(1)));
      digest.update(route.getBytes(UTF_8));
      bytes += feed(digest, file.getValue());
    }
    if (bytes > MOST_BYTES) {
      report.add(
          Fault.error(
                  FaultCode.LARGE_INSTALL,
                  source,
                  "Each visitor's browser will fetch and keep %d MB of this site."
                      .formatted(bytes / MEGABYTE),
                  "Leave large files out with exclude in [install].")
              .asWarning());
    }
    byte[] code = Scripts.own(FILE);
    Map<String, Object> site = new TreeMap<>(urls);
    digest.update(code);
    site.put("version", Hashes.hex(digest, 8));
    return FileContent.of(
        "self.site = " + new String(Json.write(site), UTF_8) + ";\n" + new String(code, UTF_8));
  }

  private static long feed(MessageDigest digest, FileContent content) {
    try (InputStream in = content.open()) {
      return in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
