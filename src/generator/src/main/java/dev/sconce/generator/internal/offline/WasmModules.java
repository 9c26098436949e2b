package dev.sconce.generator.internal.offline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.generator.internal.asset.SiteAssets;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.runtime.app.App;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Hashes;
import dev.sconce.support.output.FileContent;
import dev.sconce.thymeleaf.internal.check.TemplateCheck;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Finds the WebAssembly modules that {@code sconce-wasm-maven-plugin} compiled for apps. */
public final class WasmModules {
  private static final String FOLDER = "META-INF/sconce/wasm/";
  private static final String FORMAT = "1";
  private static final String FILE = "apps.wasm";

  private WasmModules() {}

  /**
   * Adds to {@code files} the module of each app that the {@code templates} use.
   *
   * @return the URL of each module by app name, relative to the folder of the app scripts
   */
  public static SortedMap<String, String> add(
      Map<String, App<?>> apps, List<String> templates, Path site, SiteFiles files, Report report) {
    SortedMap<String, String> urls = new TreeMap<>();
    // Few sites have a compiled app, and the others need not parse their templates a second time.
    if (apps.values().stream().allMatch(app -> read(app, descriptorOf(app)) == null)) {
      return urls;
    }
    for (String name : TemplateCheck.valuesOf("app", templates)) {
      App<?> app = apps.get(name);
      byte[] module = app == null ? null : module(app, site, report);
      if (module != null) {
        String path = SiteAssets.fingerprinted("engine", FILE, module);
        if (!urls.containsValue("../" + path)) {
          files.add(SiteAssets.FOLDER + path, new FileContent.Bytes(module), site);
        }
        urls.put(name, "../" + path);
      }
    }
    return urls;
  }

  /** The resource that names an app's module, and has the checksums of the classes in it. */
  private static String descriptorOf(App<?> app) {
    return FOLDER + app.getClass().getName() + ".properties";
  }

  private static byte @Nullable [] module(App<?> app, Path site, Report report) {
    byte[] text = read(app, descriptorOf(app));
    if (text == null) {
      return null;
    }
    Map<String, String> descriptor = new TreeMap<>();
    new String(text, UTF_8)
        .lines()
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> descriptor.put(pair[0], pair[1]));
    byte[] module = read(app, FOLDER + descriptor.get("module"));
    Optional<String> fault =
        !FORMAT.equals(descriptor.get("format"))
            ? Optional.of("was made by another version of Sconce")
            : module == null
                ? Optional.of("is missing")
                : isDamaged(module, descriptor)
                    ? Optional.of("is damaged")
                    : changedClass(app, descriptor).map("is older than %s"::formatted);
    if (fault.isEmpty()) {
      return module;
    }
    report.add(
        Fault.error(
                FaultCode.STALE_ENGINE,
                site,
                "The WebAssembly of the app \"%s\" %s, so its page will need the server."
                    .formatted(app.name(), fault.get()),
                "Run mvn process-classes, with the same version of each Sconce plugin.")
            .asWarning());
    return null;
  }

  /** The first records of this format have no checksum of the module. */
  private static boolean isDamaged(byte[] module, Map<String, String> descriptor) {
    String expected = descriptor.get("checksum");
    return expected != null && !expected.equals(Long.toString(Hashes.checksum(module)));
  }

  /**
   * A class that has changed since the module was compiled, as it does when an IDE recompiles it.
   * The browser must not run other logic than the server.
   */
  private static Optional<String> changedClass(App<?> app, Map<String, String> descriptor) {
    return descriptor.keySet().stream()
        .filter(key -> key.endsWith(".class"))
        .filter(file -> !checksum(read(app, file)).equals(descriptor.get(file)))
        .findFirst();
  }

  private static String checksum(byte @Nullable [] content) {
    if (content == null) {
      return "";
    }
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return Long.toString(checksum.getValue());
  }

  private static byte @Nullable [] read(App<?> app, String resource) {
    try (InputStream in = app.getClass().getResourceAsStream("/" + resource)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
