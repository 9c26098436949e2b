package dev.sconce.generator.internal.data;

import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds values from the YAML parser's events, so that no YAML tag can instantiate a class. */
final class YamlData {
  private static final LoadSettings SETTINGS =
      LoadSettings.builder().setCodePointLimit(SourceFile.MAX_BYTES).build();

  /**
   * An anchor's value, with the size and nesting depth that it has once its aliases are expanded.
   *
   * @param size in characters, with one more for each value
   */
  private record Anchored(@Nullable Object value, long size, int height) {}

  private final SourceFile source;
  private final ParserImpl events;
  private final Map<String, Anchored> anchors = new HashMap<>();

  /**
   * Limits the expanded size: an alias is cheap to parse, but printing the data expands each one.
   */
  private final long maxSize;

  private long size;
  private int deepest;

  private YamlData(SourceFile source, String text) {
    this.source = source;
    maxSize = text.length() + Math.min(1_000_000 + 100L * text.length(), SourceFile.MAX_BYTES);
    events = new ParserImpl(SETTINGS, new StreamReader(SETTINGS, text));
  }

  /** Parses {@code text}, which has the same line numbers as {@code source}. */
  static @Nullable Object read(SourceFile source, String text) {
    YamlData yaml = new YamlData(source, text);
    try {
      return yaml.document();
    } catch (MarkedYamlEngineException e) {
      throw yaml.fault(
          e.getProblemMark(),
          "This is not valid YAML: " + e.getProblem().strip() + ".",
          "Indent with spaces, and put a value in quotes if it has a colon or begins with a sign.");
    } catch (YamlEngineException e) {
      throw yaml.fault(Optional.empty(), "This is not valid YAML: " + e.getMessage() + ".", "");
    }
  }

  private @Nullable Object document() {
    events.next();
    if (events.next().getEventId() == Event.ID.StreamEnd) {
      return null;
    }
    Object value = value(0);
    events.next();
    if (!events.checkEvent(Event.ID.StreamEnd)) {
      throw fault(
          events.next().getStartMark(),
          "A second YAML document begins here.",
          "Give it a file of its own.");
    }
    return value;
  }

  private @Nullable Object value(int depth) {
    NodeEvent event = (NodeEvent) events.next();
    if (event instanceof AliasEvent alias) {
      return alias(alias, depth);
    }
    long sizeBefore = size;
    int deepestBefore = deepest;
    deepest = 0;
    grow(event, event instanceof ScalarEvent scalar ? scalar.getValue().length() + 1 : 1, depth);
    Object value;
    if (event instanceof ScalarEvent scalar) {
      value =
          scalar.isPlain() && scalar.getTag().isEmpty()
              ? Scalars.of(scalar.getValue())
              : scalar.getValue();
    } else {
      value = event.getEventId() == Event.ID.MappingStart ? map(depth) : list(depth);
    }
    event
        .getAnchor()
        .ifPresent(
            anchor ->
                anchors.put(
                    anchor.getValue(), new Anchored(value, size - sizeBefore, deepest - depth)));
    deepest = Math.max(deepest, deepestBefore);
    return value;
  }

  private @Nullable Object alias(AliasEvent alias, int depth) {
    String name = alias.getAlias().getValue();
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw fault(
          alias.getStartMark(),
          "There is no anchor \"%s\" above.".formatted(name),
          "Put text that begins with * in quotes.");
    }
    grow(alias, anchored.size(), depth + anchored.height());
    if (size > maxSize) {
      throw fault(
          alias.getStartMark(),
          "With its aliases written out, this data would have more than %d characters."
              .formatted(maxSize),
          "Use fewer aliases inside the values that other aliases repeat.");
    }
    return anchored.value();
  }

  private void grow(Event event, long characters, int depth) {
    if (depth > DataFile.MAX_DEPTH) {
      throw fault(event.getStartMark(), "The data is nested too deeply.", "Flatten it.");
    }
    size += characters;
    deepest = Math.max(deepest, depth);
  }

  private List<?> list(int depth) {
    List<@Nullable Object> list = new ArrayList<>();
    while (!events.checkEvent(Event.ID.SequenceEnd)) {
      list.add(value(depth + 1));
    }
    events.next();
    return Collections.unmodifiableList(list);
  }

  private Map<?, ?> map(int depth) {
    Map<Object, @Nullable Object> map = new LinkedHashMap<>();
    Set<String> written = new HashSet<>();
    for (Event event = events.next();
        event.getEventId() != Event.ID.MappingEnd;
        event = events.next()) {
      if (!(event instanceof ScalarEvent key)) {
        throw fault(
            event.getStartMark(), "A key must be text.", "Put text that begins with { in quotes.");
      }
      if (!written.add(key.getValue())) {
        throw fault(
            key.getStartMark(),
            "The key \"%s\" is given twice.".formatted(key.getValue()),
            "Remove one.");
      }
      size += key.getValue().length();
      Object value = value(depth + 1);
      if (key.getValue().equals("<<") && value != null) {
        for (Object merged : value instanceof List<?> several ? several : List.of(value)) {
          if (!(merged instanceof Map<?, ?> other)) {
            throw fault(key.getStartMark(), "Only maps can be merged.", "Write <<: *anchor.");
          }
          other.forEach(map::putIfAbsent);
        }
      } else {
        map.put(key.getValue(), value);
      }
    }
    return Collections.unmodifiableMap(map);
  }

  private FaultException fault(Optional<Mark> mark, String message, String hint) {
    int start = mark.map(at -> source.offset(at.getLine(), at.getColumn())).orElse(0);
    return new FaultException(source.span(start, start + 1).error(FaultCode.DATA, message, hint));
  }
}
