package dev.sconce.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.Fault;
import dev.sconce.support.Json;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The diagnostics of one build, for an editor. */
final class DiagnosticJson {
  private static final int FORMAT = 1;

  private DiagnosticJson() {}

  /** One line of JSON, in ASCII so that it reads the same in any encoding. */
  static String line(boolean succeeded, List<Fault> diagnostics) {
    Map<String, Object> build = new LinkedHashMap<>();
    build.put("format", FORMAT);
    build.put("succeeded", succeeded);
    build.put("diagnostics", diagnostics.stream().map(DiagnosticJson::object).toList());
    String json = new String(Json.write(build), UTF_8);
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      ascii.append(c > '~' ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
    }
    return ascii.toString();
  }

  private static Map<String, Object> object(Fault diagnostic) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("code", diagnostic.code());
    json.put("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
    json.put("file", diagnostic.file());
    Fault.Range range = diagnostic.range();
    if (!range.equals(Fault.Range.NONE)) {
      json.put("line", range.line());
      json.put("column", range.column());
      json.put("endLine", range.endLine());
      json.put("endColumn", range.endColumn());
    }
    json.put("message", diagnostic.message());
    json.put("hint", diagnostic.hint());
    return json;
  }
}
