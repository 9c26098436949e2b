package dev.sconce.server.internal;

import dev.sconce.support.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The description of the API, with the site's base as its server. */
final class OpenApi {
  static final String PATH = "/api/openapi.json";

  private OpenApi() {}

  static StaticFile under(String base) throws IOException {
    try (InputStream in = OpenApi.class.getResourceAsStream("openapi.json")) {
      Object json = Json.read(Objects.requireNonNull(in).readAllBytes());
      Map<Object, Object> description = new LinkedHashMap<>(Json.object(json, "it"));
      String url = base.equals("/") ? base : base.substring(0, base.length() - 1);
      description.put("servers", List.of(Map.of("url", url)));
      return StaticFile.of(PATH, Json.write(description));
    }
  }
}
