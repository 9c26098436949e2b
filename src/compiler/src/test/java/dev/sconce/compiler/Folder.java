package dev.sconce.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.FileNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A scratch folder for a test's sources. */
record Folder(Path path) {
  /** Settings under which a name is easy to read: {@code a_name}. */
  static StyleSettings.Builder readable() {
    return StyleSettings.builder().pattern("[module]_[name]").minify(false);
  }

  Folder write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  Folder write(String name, byte[] bytes) {
    try {
      Path file = path.resolve(name).normalize();
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Compilation compile(StyleSettings.Builder settings) {
    try (StyleCompiler compiler = new StyleCompiler(settings.build())) {
      return compiler.compile(path);
    }
  }

  Compilation build(StyleSettings.Builder settings, Path out) {
    try (StyleCompiler compiler = new StyleCompiler(settings.build())) {
      return compiler.build(path, out);
    }
  }

  /** Every file's bytes as Latin-1 text, by its path in the folder. */
  Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            FileNames.relative(path, file), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }
}
