package dev.sconce.wasm.internal.browser;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;

/**
 * Passes values to and from the page as plain numbers. TeaVM's own bridge to JavaScript calls
 * {@code new Function}, which a strict Content-Security-Policy forbids.
 */
final class Wire {
  private Wire() {}

  @Import(module = "sconce", name = "read")
  static native int read();

  @Import(module = "sconce", name = "write")
  private static native void write(int unit);

  /** A length, and that many UTF-16 units. */
  static String readText() {
    return readText(read());
  }

  /** The same, or null where the length is negative. */
  static @Nullable String readOptionalText() {
    int length = read();
    return length < 0 ? null : readText(length);
  }

  private static String readText(int length) {
    char[] units = new char[length];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) read();
    }
    return new String(units);
  }

  /** Writes maps, lists, strings, booleans and ints. */
  static void writeJson(Object value) {
    if (value instanceof Map<?, ?> map) {
      String separator = "";
      write('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        writeRaw(separator);
        writeJson(entry.getKey());
        write(':');
        writeJson(entry.getValue());
        separator = ",";
      }
      write('}');
    } else if (value instanceof List<?> list) {
      String separator = "";
      write('[');
      for (Object item : list) {
        writeRaw(separator);
        writeJson(item);
        separator = ",";
      }
      write(']');
    } else if (value instanceof String text) {
      writeQuoted(text);
    } else {
      writeRaw(value.toString());
    }
  }

  private static void writeQuoted(String text) {
    write('"');
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit < ' ' || unit == '"' || unit == '\\') {
        writeRaw((unit < 0x10 ? "\\u000" : "\\u00") + Integer.toHexString(unit));
      } else {
        write(unit);
      }
    }
    write('"');
  }

  private static void writeRaw(String text) {
    for (int i = 0; i < text.length(); i++) {
      write(text.charAt(i));
    }
  }
}
