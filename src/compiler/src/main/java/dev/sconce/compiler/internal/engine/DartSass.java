package dev.sconce.compiler.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sconce.support.UserCache;
import dev.sconce.support.cache.CacheEntry;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dart Sass, unpacked from the class path into a folder where later builds find it again. */
public final class DartSass implements SassEngine {
  private static final String VERSION = "1.94.2";
  private static final String ARCHIVES = "de/larsgrefer/sass/embedded/bundled/dart-sass-";
  private static final String SNAPSHOT = "sass.snapshot";

  /** Limits the memory that an endless loop can use before it times out. */
  private static final String HEAP_LIMIT = "--old_gen_heap_size=2048";

  private final @Nullable Path chosenFolder;
  private @Nullable List<String> command;

  /** An engine that is unpacked under {@code folder}, or under the user's cache if that is null. */
  public DartSass(@Nullable Path folder) {
    this.chosenFolder = folder;
  }

  @Override
  public synchronized List<String> command() throws IOException {
    if (command == null) {
      command = chosenFolder != null ? unpack(chosenFolder) : unpackByDefault();
    }
    return command;
  }

  @Override
  public boolean hasModuleSystem() {
    return true;
  }

  @Override
  public String remedy() {
    return "Dart Sass runs from %s. Set sass-folder to a new folder that is writable and may hold programs."
        .formatted(chosenFolder != null ? chosenFolder : UserCache.folder());
  }

  private static List<String> unpackByDefault() throws IOException {
    try {
      return unpack(UserCache.folder());
    } catch (FileNotFoundException noSass) {
      throw noSass;
    } catch (IOException fullOrReadOnly) {
      // Containers often run without a writable home.
      Path temporary = Files.createTempDirectory("sconce");
      List<String> command = unpack(temporary);
      try (Stream<Path> files = Files.walk(temporary)) {
        files.forEach(file -> file.toFile().deleteOnExit());
      }
      return command;
    }
  }

  private static List<String> unpack(Path parent) throws IOException {
    String platform = platform();
    boolean windows = platform.startsWith("windows");
    Path folder = parent.resolve("dart-sass-" + VERSION + "-" + platform);
    // On the module path, the class itself would look only in its own jar.
    ClassLoader loader = DartSass.class.getClassLoader();
    String name = ARCHIVES + platform + (windows ? ".zip" : ".tar.gz");
    URL address = loader.getResource(name);
    if (address == null) {
      throw new FileNotFoundException(
          "There is no Dart Sass for " + platform + " on the class path.");
    }
    // The key is the archive's own checksum, so that all versions of Sconce share one copy.
    String key =
        address.openConnection() instanceof JarURLConnection jar
            ? Long.toString(jar.getJarEntry().getCrc())
            : address.toString();
    CacheEntry dart = new CacheEntry(folder.resolve(windows ? "dart.exe" : "dart"), key);
    CacheEntry snapshot = new CacheEntry(folder.resolve(SNAPSHOT), key);
    CacheEntry licence = new CacheEntry(folder.resolve("LICENSE"), key);
    if (!(dart.isIntact()
        && Files.isExecutable(dart.file())
        && snapshot.isIntact()
        && licence.isIntact())) {
      try (InputStream in = requireNonNull(loader.getResourceAsStream(name))) {
        Archives.extract(in, windows, List.of(dart, snapshot, licence));
      }
    }
    return List.of(dart.file().toString(), HEAP_LIMIT, snapshot.file().toString(), "--embedded");
  }

  private static String platform() {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String arch = System.getProperty("os.arch");
    String processor =
        switch (arch) {
          case "amd64", "x86_64" -> "x64";
          case "aarch64" -> "arm64";
          default -> arch;
        };
    if (os.startsWith("windows")) {
      return "windows-x64"; // Windows on Arm emulates it.
    }
    if (os.startsWith("mac")) {
      return "macos-" + processor;
    }
    return os + "-" + processor + (runsOnMusl() ? "-musl" : "");
  }

  private static boolean runsOnMusl() {
    try {
      return new String(Files.readAllBytes(Path.of("/proc/self/maps")), UTF_8).contains("ld-musl");
    } catch (IOException e) {
      return false;
    }
  }
}
