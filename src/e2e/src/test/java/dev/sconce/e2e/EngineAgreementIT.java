package dev.sconce.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.InvalidInputException;
import dev.sconce.showcase.internal.RpnApp;
import dev.sconce.showcase.internal.ScientificApp;
import dev.sconce.support.Json;
import dev.sconce.support.app.Frame;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gate on TeaVM: the module that the showcase ships must answer exactly as the JVM does. */
@ExtendWith({Chromium.class, Showcase.Served.class})
class EngineAgreementIT {
  private static final long SEED = Long.getLong("seed", 1);

  /** For each of the two calculators. */
  private static final int OPERATIONS = 50_000;

  /** Most sessions are short, since a request costs more as the undo history grows. */
  private static final int SHORT = 4;

  private static final int LONG = 100;
  private static final int LONG_SESSIONS = 10;

  private int results;
  private int errors;

  @ParameterizedTest
  @ValueSource(strings = {"rpn", "scientific"})
  void everyStateViewAndErrorAgreesDigitForDigit(String name, Browser browser, Showcase showcase)
      throws Exception {
    App<?> app = name.equals("rpn") ? new RpnApp() : new ScientificApp();
    String first = Frame.after(app, null, List.of()).state();
    RandomSessions random = new RandomSessions(SEED, name.equals("rpn"));
    List<List<List<Event>>> sessions =
        Stream.concat(
                Stream.generate(() -> random.session(LONG)).limit(LONG_SESSIONS),
                Stream.generate(() -> random.session(SHORT))
                    .limit((OPERATIONS - LONG * LONG_SESSIONS) / SHORT))
            .toList();
    Page page = browser.open(showcase.uri("/" + name + "/"), JavaScript.ON);
    try (InputStream script = getClass().getResourceAsStream("agreement.js")) {
      page.driver().executeScript(new String(script.readAllBytes(), UTF_8));
    }
    CompletableFuture<List<List<Integer>>> onJvm =
        CompletableFuture.supplyAsync(
            () ->
                sessions.stream()
                    .map(
                        session ->
                            answers(app, first, session).stream().map(String::hashCode).toList())
                    .toList());
    String hashes =
        (String)
            page.driver().executeScript("return hashes(...arguments)", name, first, json(sessions));

    List<Integer> inBrowser = Stream.of(hashes.split(",", -1)).map(Integer::valueOf).toList();
    assertThat(inBrowser).hasSize(OPERATIONS);
    int done = 0;
    for (int i = 0; i < sessions.size(); i++) {
      List<List<Event>> session = sessions.get(i);
      if (!inBrowser.subList(done, done + session.size()).equals(onJvm.get().get(i))) {
        assertThat(
                page.driver()
                    .executeScript(
                        "return answers(...arguments)", name, first, json(List.of(session))))
            .as("the answers to %s", session)
            .isEqualTo(answers(app, first, session));
        throw new AssertionError("Only at first did the answers differ to " + session);
      }
      done += session.size();
    }
    System.out.printf("%s: %d operations agree, %d of them errors%n", name, done, errors);
    assertThat(results).isGreaterThan(OPERATIONS * 2 / 3);
    assertThat(errors).isGreaterThan(OPERATIONS / 10);
  }

  private List<String> answers(App<?> app, String first, List<List<Event>> session) {
    List<String> answers = new ArrayList<>();
    String state = first;
    for (List<Event> events : session) {
      try {
        Frame frame = Frame.after(app, state, events);
        state = frame.state();
        answers.add(flatten(frame.plain()));
        if ("".equals(frame.view().get("error"))) {
          results++;
        } else {
          errors++;
        }
      } catch (InvalidInputException e) {
        answers.add(flatten(Map.of("refusal", e.getMessage())));
      }
    }
    return answers;
  }

  private static String flatten(Object value) {
    if (value instanceof List<?> list) {
      return list.stream()
          .map(EngineAgreementIT::flatten)
          .collect(Collectors.joining("|", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return new TreeMap<>(map)
          .entrySet().stream()
              .map(entry -> entry.getKey() + "=" + flatten(entry.getValue()))
              .collect(Collectors.joining("|", "{", "}"));
    }
    return value.toString();
  }

  private static String json(List<?> sessions) {
    return new String(Json.write(plain(sessions)), UTF_8);
  }

  private static Object plain(Object value) {
    return value instanceof Event event
        ? Map.of("name", event.name(), "value", event.value())
        : ((List<?>) value).stream().map(EngineAgreementIT::plain).toList();
  }
}
