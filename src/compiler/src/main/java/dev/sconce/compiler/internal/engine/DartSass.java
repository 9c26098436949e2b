package dev.sconce.compiler.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.UserCache;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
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
    } catch (FileSystemException noHome) {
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
    Path dart = folder.resolve(windows ? "dart.exe" : "dart");
    Path snapshot = folder.resolve(SNAPSHOT);
    if (!Files.exists(dart) || !Files.exists(snapshot)) {
      String archive = ARCHIVES + platform + (windows ? ".zip" : ".tar.gz");
      // On the module path, the class itself would look only in its own jar.
      try (InputStream in = DartSass.class.getClassLoader().getResourceAsStream(archive)) {
        if (in == null) {
          throw new FileNotFoundException(
              "There is no Dart Sass for " + platform + " on the class path.");
        }
        Files.createDirectories(folder);
        Archives.extract(in, windows, List.of(dart, snapshot, folder.resolve("LICENSE")));
      }
    }
    return List.of(dart.toString(), HEAP_LIMIT, snapshot.toString(), "--embedded");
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
