package dev.sconce.compiler.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.internal.pipeline.Css;
import dev.sconce.compiler.internal.pipeline.Sheet;
import dev.sconce.compiler.internal.pipeline.SheetEntry;
import dev.sconce.compiler.internal.pipeline.StyleProject;
import dev.sconce.compiler.internal.scope.Exports;
import dev.sconce.compiler.internal.sourcemap.Mappings;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.Fault;
import dev.sconce.support.FileNames;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads what {@link CacheWriter} wrote. */
final class CacheReader {
  /** The placeholder for the styles folder in a warning's path. */
  static final String ROOT = "\0";

  private final StyleProject project;
  private final ByteBuffer bytes;
  private final List<Path> paths = new ArrayList<>();

  CacheReader(StyleProject project, byte[] bytes) {
    this.project = project;
    this.bytes = ByteBuffer.wrap(bytes);
  }

  CacheFile.Contents read() {
    return new CacheFile.Contents(list(this::sheet), bytes.getLong());
  }

  private Sheet sheet() {
    return new Sheet(
        new SheetEntry(path(), string(), SheetEntry.Scoping.valueOf(string())),
        new Css(
            list(() -> new Css.Statement(string(), string())),
            string(),
            list(this::path),
            mappings()),
        exports(),
        string(),
        map(this::string, this::string),
        list(this::path),
        map(this::string, this::path),
        map(this::path, bytes::getInt),
        list(this::warning),
        map(this::path, bytes::getLong));
  }

  private Mappings mappings() {
    int[] fields = new int[bytes.getInt()];
    bytes.asIntBuffer().get(fields);
    bytes.position(bytes.position() + fields.length * Integer.BYTES);
    return new Mappings(fields);
  }

  private Exports exports() {
    Map<NameKind, Map<String, String>> names = new EnumMap<>(NameKind.class);
    for (NameKind kind : NameKind.values()) {
      names.put(kind, map(this::string, this::string));
    }
    return new Exports(names, map(this::string, this::string));
  }

  private Fault warning() {
    return new Fault(
        string(),
        Fault.Severity.WARNING,
        string().replace(ROOT, FileNames.absolute(project.root())),
        new Fault.Range(bytes.getInt(), bytes.getInt(), bytes.getInt(), bytes.getInt()),
        string(),
        string(),
        string(),
        "");
  }

  private Path path() {
    int number = bytes.getInt();
    if (number == paths.size()) {
      paths.add(project.file(string()));
    }
    return paths.get(number);
  }

  private <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = bytes.getInt(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  private <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
    Map<K, V> map = new LinkedHashMap<>();
    for (int left = bytes.getInt(); left > 0; left--) {
      map.put(key.get(), value.get());
    }
    return map;
  }

  private String string() {
    int length = bytes.getInt();
    String text = new String(bytes.array(), bytes.position(), length, UTF_8);
    bytes.position(bytes.position() + length);
    return text;
  }
}
