package dev.sconce.generator.internal.offline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.generator.internal.asset.BundledScripts;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.InstallSettings;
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
import java.util.stream.Stream;

/**
 * Generates the service worker of an installable site. It changes whenever a cached file changes,
 * which makes browsers update.
 */
public final class ServiceWorker {
  /** It is at the root, since a worker controls only its own folder. Its URL must never change. */
  public static final String FILE = "service-worker.js";

  private static final long MEGABYTE = 1_000_000;
  private static final long WARNING_BYTES = 20 * MEGABYTE;

  private ServiceWorker() {}

  /**
   * The worker for a site of these files.
   *
   * @param pages the pages among the files, by output path
   * @param source the settings file, where a warning is reported
   */
  public static FileContent of(
      InstallSettings settings,
      Map<String, FileContent> files,
      Map<String, Page> pages,
      List<String> fingerprinted,
      Path source,
      Report report) {

    Map<String, List<String>> urls = new TreeMap<>();
    Stream.of("assets", "pages", "others").forEach(kind -> urls.put(kind, new ArrayList<>()));
    MessageDigest digest = Hashes.sha256();
    long bytes = 0;
    for (Map.Entry<String, FileContent> file : new TreeMap<>(files).entrySet()) {
      Page page = pages.get(file.getKey());
      String route = page == null ? "/" + file.getKey() : page.route();
      if ((page != null && page.isNotFound()) || settings.exclude().matches(route)) {
        continue;
      }
      String kind =
          page != null ? "pages" : fingerprinted.contains(file.getKey()) ? "assets" : "others";
      Objects.requireNonNull(urls.get(kind)).add(FileNames.encode(route.substring(1)));
      digest.update(route.getBytes(UTF_8));
      bytes += hash(digest, file.getValue());
    }
    if (bytes > WARNING_BYTES) {
      report.add(
          Fault.error(
                  FaultCode.LARGE_INSTALL,
                  source,
                  "Each visitor's browser will fetch and keep %d MB of this site."
                      .formatted(bytes / MEGABYTE),
                  "Leave large files out with exclude in [install].")
              .asWarning());
    }
    byte[] code = BundledScripts.read(FILE);
    Map<String, Object> site = new TreeMap<>(urls);
    digest.update(code);
    site.put("version", Hashes.hex(digest, 8));
    return FileContent.of(
        "self.site = " + new String(Json.write(site), UTF_8) + ";\n" + new String(code, UTF_8));
  }

  /** Adds the content to the digest, and returns its size. */
  private static long hash(MessageDigest digest, FileContent content) {
    try (InputStream in = content.open()) {
      return in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
