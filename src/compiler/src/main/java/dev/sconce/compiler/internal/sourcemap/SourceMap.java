package dev.sconce.compiler.internal.sourcemap;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.sconce.support.Json;
import dev.sconce.support.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** A source map, as far as Sconce uses one. */
public record SourceMap(List<String> sources, String mappings) {

  /**
   * Escaping the sources as JSON is most of the work of a map, so it is kept for a watcher's next
   * build.
   */
  private static final Map<SourceFile, byte[]> QUOTED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Reads the sources and mappings of a map that a Sass engine wrote. */
  public static SourceMap parse(String text) {
    try {
      Map<?, ?> json = Json.object(Json.readAny(text, 2), "a source map");
      // LibSass may list a source as null.
      return new SourceMap(
          Json.array(json.get("sources"), "sources").stream().map(String::valueOf).toList(),
          Json.string(json.get("mappings"), "mappings"));
    } catch (IOException | IllegalArgumentException e) {
      throw new AssertionError("a Sass engine writes its source map as JSON", e);
    }
  }

  /** The map as JSON in UTF-8, with the text of each source if {@code contents} has them. */
  public byte[] toJson(List<SourceFile> contents) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (JsonGenerator json = Json.generator(text)) {
      json.writeStartObject();
      json.writeNumberField("version", 3);
      json.writeFieldName("sources");
      json.writeArray(sources.toArray(new String[0]), 0, sources.size());
      json.writeArrayFieldStart("sourcesContent");
      for (SourceFile file : contents) {
        byte[] quoted = QUOTED.computeIfAbsent(file, SourceMap::quote);
        json.writeRawUTF8String(quoted, 0, quoted.length);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("names");
      json.writeEndArray();
      byte[] plain = mappings.getBytes(UTF_8);
      json.writeFieldName("mappings");
      json.writeRawUTF8String(plain, 0, plain.length);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toByteArray();
  }

  private static byte[] quote(SourceFile file) {
    return new String(JsonStringEncoder.getInstance().quoteAsString(file.text())).getBytes(UTF_8);
  }
}
