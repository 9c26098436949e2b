package dev.sconce.compiler.internal.engine;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** LibSass through jsass, in a JVM of its own: native code cannot be interrupted. */
public final class LibSass implements SassEngine {
  /** A class from each jar that {@link LibSassServer} needs. */
  private static final List<String> NEEDED =
      List.of(
          "dev.sconce.compiler.internal.engine.LibSassServer",
          "dev.sconce.support.FileNames",
          "com.fasterxml.jackson.core.JsonFactory",
          "io.bit3.jsass.Compiler",
          "mjson.Json",
          "org.apache.commons.io.IOUtils",
          "org.apache.commons.lang3.StringUtils",
          "org.apache.commons.text.StringEscapeUtils",
          "org.slf4j.LoggerFactory");

  @Override
  public List<String> command() throws IOException {
    Set<String> classPath = new LinkedHashSet<>();
    for (String name : NEEDED) {
      classPath.add(jarOf(name));
    }
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+DisplayVMOutputToStderr",
        "-XX:+SuppressFatalErrorMessage",
        "-XX:-CreateCoredumpOnCrash",
        "-Xlog:disable",
        "-Dfile.encoding=UTF-8",
        "-Dslf4j.internal.verbosity=ERROR",
        "--enable-native-access=ALL-UNNAMED",
        "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
        "-cp",
        String.join(File.pathSeparator, classPath),
        NEEDED.get(0));
  }

  private static String jarOf(String className) throws IOException {
    try {
      Class<?> type = Class.forName(className, false, LibSass.class.getClassLoader());
      CodeSource source = requireNonNull(type.getProtectionDomain().getCodeSource());
      return Path.of(source.getLocation().toURI()).toString();
    } catch (ClassNotFoundException | URISyntaxException | RuntimeException e) {
      throw new IOException(className + " is not in a plain jar on the class path", e);
    }
  }

  @Override
  public boolean hasModuleSystem() {
    return false;
  }

  @Override
  public String remedy() {
    return "LibSass runs from java.io.tmpdir, which must allow programs. Or set engine to dart.";
  }
}
