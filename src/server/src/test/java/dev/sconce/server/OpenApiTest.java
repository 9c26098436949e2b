package dev.sconce.server;

import static dev.sconce.server.Served.events;
import static dev.sconce.server.Served.header;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.support.Json;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Holds the description that the server gives to what the server does. */
@Timeout(60)
class OpenApiTest {
  private static final String APP = "/api/{app}";
  private static final String NOTHING = events(0, "", "");
  private static Map<?, ?> description;
  private static Served served;

  private final Set<String> seen = new TreeSet<>();

  @BeforeAll
  static void start() throws IOException {
    served = new Served(Served.fixture(new Echo()));
    description = (Map<?, ?>) Json.read(served.get("api/openapi.json").body().getBytes(UTF_8));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static Map<?, ?> at(Map<?, ?> json, Object... keys) {
    for (Object key : keys) {
      json = Json.object(json.get(key), "The description's " + key);
    }
    return json;
  }

  @Test
  void eachPathTakesTheMethodsThatAreDescribedAndNoOthers() {
    assertThat(description.get("servers")).isEqualTo(List.of(Map.of("url", "/shop")));
    for (Object path : at(description, "paths").keySet()) {
      for (String method : List.of("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE")) {
        int status =
            served
                .start(method, "/shop" + path.toString().replace("{app}", "echo"), NOTHING)
                .join()
                .statusCode();
        boolean described =
            at(description, "paths", path).containsKey(method.toLowerCase(Locale.ROOT));
        assertThat(status)
            .as(method + " " + path)
            .isIn(described ? List.of(200, 204) : List.of(405));
      }
    }
  }

  @Test
  void everyDescribedAnswerCanBeHadAndFitsItsSchema() throws Exception {
    String request = events(1, "copy", "");
    assertFits(
        Json.read(request.getBytes(UTF_8)),
        at(
            description,
            "paths",
            APP,
            "post",
            "requestBody",
            "content",
            "application/json",
            "schema"));
    note(APP, served.call(request));
    note(APP, served.call("{"));
    note(APP, served.call(events(257, "a", "")));
    note(APP, served.call(events(1, "crash", "")));
    note(APP, served.call(NOTHING, "Content-Type", "text/plain"));
    note(APP, served.call(NOTHING, "Cookie", "c".repeat(40_000)));
    for (String method : List.of("POST", "OPTIONS")) {
      note(APP, served.start(method, "api/echo", NOTHING).join());
      note(APP, served.start(method, "api/other", NOTHING).join());
      note(
          APP, served.start(method, "api/echo", NOTHING, "Origin", "https://other.example").join());
    }
    note("/api/openapi.json", served.get("api/openapi.json"));
    note("/healthz", served.get("healthz"));
    noteOverload();

    Set<String> described = new TreeSet<>();
    at(description, "paths")
        .forEach(
            (path, item) ->
                ((Map<?, ?>) item)
                    .forEach(
                        (method, operation) -> {
                          if (operation instanceof Map<?, ?> map) {
                            at(map, "responses")
                                .keySet()
                                .forEach(
                                    status -> described.add(method + " " + path + " " + status));
                          }
                        }));
    assertThat(seen).isEqualTo(described);
  }

  private void noteOverload() throws Exception {
    try (Served impatient = new Served(Served.fixture(new Echo()).maxIdle(Served.SHORT_IDLE))) {
      assertThat(impatient.stall()).startsWith("HTTP/1.1 408").contains("application/problem+json");
      seen.add("post " + APP + " 408");
    }
    Echo stuck = new Echo();
    try (Served crowded = new Served(Served.fixture(stuck).maxCompute(Duration.ofMillis(10)))) {
      note(APP, crowded.crowd());
      note(APP, crowded.call(NOTHING));
      note("/healthz", crowded.get("healthz"));
      stuck.released.complete(null);
      while (crowded.get("healthz").statusCode() != 200) {
        Thread.sleep(5);
      }
    }
  }

  private void note(String path, HttpResponse<?> response) {
    String method = response.request().method().toLowerCase(Locale.ROOT);
    seen.add(method + " " + path + " " + response.statusCode());
    Map<?, ?> described =
        at(description, "paths", path, method, "responses", "" + response.statusCode());
    String type = header(response, "Content-Type").split(";", 2)[0];
    if (!type.isEmpty()
        && at(described, "content", type).get("schema") instanceof Map<?, ?> schema) {
      assertFits(Json.read(response.body().toString().getBytes(UTF_8)), schema);
    }
  }

  private static void assertFits(Object value, Map<?, ?> schema) {
    if (schema.get("$ref") instanceof String reference) {
      assertFits(value, at(description, (Object[]) reference.substring(2).split("/", -1)));
      return;
    }
    Map<String, Class<?>> types =
        Map.of(
            "object",
            Map.class,
            "array",
            List.class,
            "string",
            String.class,
            "integer",
            Integer.class);
    assertThat(value).isInstanceOf(types.get((String) schema.get("type")));
    if (value instanceof List<?> items) {
      items.forEach(item -> assertFits(item, at(schema, "items")));
    } else if (value instanceof Map<?, ?> object && schema.containsKey("required")) {
      assertThat(Set.<Object>copyOf(object.keySet())).containsAll((List<?>) schema.get("required"));
      object.forEach(
          (key, member) -> {
            if (at(schema, "properties").containsKey(key)
                || !Boolean.TRUE.equals(schema.get("additionalProperties"))) {
              assertFits(member, at(schema, "properties", key));
            }
          });
    }
  }
}
