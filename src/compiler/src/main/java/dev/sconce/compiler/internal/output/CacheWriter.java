package dev.sconce.compiler.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.internal.pipeline.Css;
import dev.sconce.compiler.internal.pipeline.Sheet;
import dev.sconce.compiler.internal.pipeline.StyleProject;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.Fault;
import dev.sconce.support.FileNames;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes sheets as {@link CacheReader} reads them. Paths are relative, so the file is reproducible.
 */
final class CacheWriter {
  private final StyleProject project;
  private final Map<Path, Integer> paths = new HashMap<>();
  private ByteBuffer bytes = ByteBuffer.allocate(1 << 16);

  CacheWriter(StyleProject project) {
    this.project = project;
  }

  byte[] write(List<Sheet> sheets) {
    list(sheets, this::sheet);
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private void sheet(Sheet sheet) {
    path(sheet.entry().path());
    string(sheet.entry().key());
    string(sheet.entry().scoping().name());
    css(sheet.css());
    for (NameKind kind : NameKind.values()) {
      map(sheet.exports().names().getOrDefault(kind, Map.of()), this::string, this::string);
    }
    map(sheet.exports().values(), this::string, this::string);
    string(sheet.constants());
    map(sheet.customMedia(), this::string, this::string);
    list(sheet.uses(), this::path);
    map(sheet.assets(), this::string, this::path);
    map(sheet.partials(), this::path, this::number);
    list(sheet.warnings(), this::warning);
    map(sheet.inputs(), this::path, checksum -> room(Long.BYTES).putLong(checksum));
  }

  private void css(Css css) {
    list(
        css.head(),
        statement -> {
          string(statement.name());
          string(statement.text());
        });
    string(css.body());
    list(css.sources(), this::path);
    int[] mappings = css.mappings().toArray();
    number(mappings.length);
    room(mappings.length * Integer.BYTES).asIntBuffer().put(mappings);
    bytes.position(bytes.position() + mappings.length * Integer.BYTES);
  }

  private void warning(Fault warning) {
    string(warning.code());
    string(warning.file().replace(FileNames.absolute(project.root()), CacheReader.ROOT));
    Fault.Range range = warning.range();
    List.of(range.line(), range.column(), range.endLine(), range.endColumn()).forEach(this::number);
    List.of(warning.message(), warning.hint(), warning.sourceLine()).forEach(this::string);
  }

  /** A path's number, followed by its text where it first appears. */
  private void path(Path path) {
    Integer known = paths.putIfAbsent(path, paths.size());
    number(known != null ? known : paths.size() - 1);
    if (known == null) {
      string(project.address(path));
    }
  }

  private <T> void list(List<T> items, Consumer<T> item) {
    number(items.size());
    items.forEach(item);
  }

  private <K, V> void map(Map<K, V> map, Consumer<K> key, Consumer<V> value) {
    number(map.size());
    for (Map.Entry<K, V> entry : map.entrySet()) {
      key.accept(entry.getKey());
      value.accept(entry.getValue());
    }
  }

  private void string(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    number(encoded.length);
    room(encoded.length).put(encoded);
  }

  private void number(int number) {
    room(Integer.BYTES).putInt(number);
  }

  private ByteBuffer room(int size) {
    if (bytes.remaining() < size) {
      bytes = ByteBuffer.allocate(2 * bytes.capacity() + size).put(bytes.flip());
    }
    return bytes;
  }
}
