package dev.sconce.runtime;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The file format of a manifest. A reader skips keys that it does not know. */
final class ManifestJson {
  private static final int FORMAT = 1;
  private static final JsonFactory JSON = new JsonFactory();

  private ManifestJson() {}

  static String write(Manifest manifest) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.setPrettyPrinter(new Layout());
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("fingerprint", manifest.fingerprint());
      if (!manifest.globals().isEmpty()) {
        writeMap(json, "globals", manifest.globals());
      }
      json.writeObjectFieldStart("modules");
      for (StyleModule module : manifest.modules().values()) {
        writeModule(json, module);
      }
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void writeModule(JsonGenerator json, StyleModule module) throws IOException {
    json.writeObjectFieldStart(module.key());
    json.writeStringField("sheet", module.sheet());
    if (!module.uses().isEmpty()) {
      json.writeFieldName("uses");
      json.writeArray(module.uses().toArray(new String[0]), 0, module.uses().size());
    }
    for (NameKind kind : NameKind.values()) {
      if (kind == NameKind.CLASS || !module.names(kind).isEmpty()) {
        writeMap(json, kind.manifestKey, module.names(kind));
      }
    }
    writeMap(json, "values", module.values());
    json.writeEndObject();
  }

  private static void writeMap(JsonGenerator json, String key, Map<String, String> map)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<String, String> entry : map.entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  static Manifest read(InputStream in) throws IOException {
    try (JsonParser json = JSON.createParser(in)) {
      int format = 0;
      String fingerprint = "";
      Map<String, String> globals = Map.of();
      List<StyleModule> modules = new ArrayList<>();
      json.nextToken();
      expect(json, JsonToken.START_OBJECT, "an object");
      while (nextMember(json)) {
        switch (json.currentName()) {
          case "format" -> format = readFormat(json);
          case "fingerprint" -> fingerprint = readString(json);
          case "globals" -> globals = readMap(json);
          case "modules" -> {
            expect(json, JsonToken.START_OBJECT, "an object");
            while (nextMember(json)) {
              modules.add(readModule(json));
            }
          }
          default -> json.skipChildren();
        }
      }
      if (format < 1) {
        throw damaged(json, "it has no \"format\"");
      }
      return new Manifest(fingerprint, globals, modules);
    } catch (JsonProcessingException e) {
      throw new IOException("The manifest is not valid JSON. Build the styles again.", e);
    }
  }

  private static int readFormat(JsonParser json) throws IOException {
    expect(json, JsonToken.VALUE_NUMBER_INT, "a whole number");
    if (json.getIntValue() > FORMAT) {
      throw new IOException(
          "The manifest has format %s, and this Sconce reads up to format %s. Upgrade Sconce."
              .formatted(json.getText(), FORMAT));
    }
    return json.getIntValue();
  }

  private static StyleModule readModule(JsonParser json) throws IOException {
    String key = json.currentName();
    String sheet = "";
    List<String> uses = new ArrayList<>();
    Map<NameKind, Map<String, String>> names = new EnumMap<>(NameKind.class);
    Map<String, String> values = Map.of();
    expect(json, JsonToken.START_OBJECT, "an object");
    while (nextMember(json)) {
      switch (json.currentName()) {
        case "sheet" -> sheet = readString(json);
        case "values" -> values = readMap(json);
        case "uses" -> {
          expect(json, JsonToken.START_ARRAY, "an array");
          while (json.nextToken() != JsonToken.END_ARRAY) {
            uses.add(readString(json));
          }
        }
        default -> readNames(json, names);
      }
    }
    return new StyleModule(key, sheet, uses, names, values);
  }

  private static void readNames(JsonParser json, Map<NameKind, Map<String, String>> names)
      throws IOException {
    for (NameKind kind : NameKind.values()) {
      if (kind.manifestKey.equals(json.currentName())) {
        names.put(kind, readMap(json));
        return;
      }
    }
    json.skipChildren();
  }

  private static Map<String, String> readMap(JsonParser json) throws IOException {
    Map<String, String> map = new LinkedHashMap<>();
    expect(json, JsonToken.START_OBJECT, "an object");
    while (nextMember(json)) {
      map.put(json.currentName(), readString(json));
    }
    return map;
  }

  private static String readString(JsonParser json) throws IOException {
    expect(json, JsonToken.VALUE_STRING, "a string");
    return json.getText();
  }

  /** Moves to the value of the current object's next member, if it has one. */
  private static boolean nextMember(JsonParser json) throws IOException {
    return json.nextToken() == JsonToken.FIELD_NAME && json.nextToken() != null;
  }

  private static void expect(JsonParser json, JsonToken token, String what) throws IOException {
    if (json.currentToken() != token) {
      throw damaged(json, "expected " + what);
    }
  }

  private static IOException damaged(JsonParser json, String cause) {
    return new IOException(
        "The manifest is damaged at line %s: %s. Build the styles again."
            .formatted(json.currentLocation().getLineNr(), cause));
  }

  /** Writes {@code "key": {}} without Jackson's spaces, for which 2.15 has no settings. */
  private static final class Layout extends DefaultPrettyPrinter {
    Layout() {
      indentObjectsWith(new DefaultIndenter("  ", "\n"));
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      if (entries > 0) {
        super.writeEndObject(json, entries);
      } else {
        _nesting--;
        json.writeRaw('}');
      }
    }
  }
}
