package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;
import static java.util.Objects.requireNonNullElse;

import dev.sconce.check.internal.type.ClassFiles;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** The settings in {@code application*.properties} and YAML, of all profiles. */
final class BootSettings {
  private static final Pattern FILE =
      Pattern.compile("(config/)?application(-[^/]+)?\\.(properties|ya?ml)");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^:{}]*)(?::([^{}]*))?}");

  /** Ends placeholders and YAML aliases that refer to themselves. */
  private static final int MAX_DEPTH = 12;

  private final Map<String, List<String>> values = new HashMap<>();
  private final Set<String> inAllProfiles = new HashSet<>();
  private boolean damaged;

  BootSettings(List<ClassFiles> modules) {
    for (ClassFiles files : modules) {
      files
          .names()
          .filter(name -> name.contains("application") && FILE.matcher(name).matches())
          .sorted(Comparator.comparing(name -> name.contains("-")))
          .forEach(name -> read(name, text(files, name)));
    }
  }

  /** Whether there may be settings that were not read. */
  boolean incomplete() {
    return damaged || !all("spring.config.import").isEmpty();
  }

  /** A setting's values in all profiles, that of no profile first. Lists are split. */
  List<String> all(String key) {
    return values.getOrDefault(canonical(key), List.of()).stream()
        .flatMap(value -> expand(value).stream())
        .flatMap(value -> Stream.of(value.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  /** The same, after the default if that holds in some profile. */
  List<String> withDefault(String key, String... defaults) {
    return inAllProfiles.contains(canonical(key))
        ? all(key)
        : Stream.concat(Stream.of(defaults), all(key).stream()).toList();
  }

  /** What a text with placeholders may be. An unknown value is {@link ServedPaths#ANY}. */
  List<String> expand(String text) {
    return expand(text, 0);
  }

  private List<String> expand(String text, int depth) {
    Matcher found = PLACEHOLDER.matcher(text);
    if (!found.find()) {
      return List.of(text.replaceAll("#\\{.*}", ANY));
    } else if (depth > MAX_DEPTH) {
      return List.of(ANY);
    }
    return values
        .getOrDefault(canonical(found.group(1)), List.of(requireNonNullElse(found.group(2), ANY)))
        .stream()
        .distinct()
        .map(value -> text.substring(0, found.start()) + value + text.substring(found.end()))
        .flatMap(next -> expand(next, depth + 1).stream())
        .distinct()
        .toList();
  }

  private void read(String name, String text) {
    try {
      if (name.endsWith(".properties")) {
        properties(text).forEach((key, value) -> add(key.toString(), value.toString()));
      } else {
        // Maven's @name@ is no YAML until the build has replaced it.
        new Compose(LoadSettings.builder().build())
            .composeAllFromString(text.replaceAll("(?<=\\s)@([\\w.-]+)@", "\\${$1}"))
            .forEach(document -> read("", document, 0));
      }
    } catch (YamlEngineException | IllegalArgumentException unreadable) {
      damaged = true;
    }
    if (!name.contains("-")) {
      inAllProfiles.addAll(values.keySet());
    }
  }

  private void read(String key, Node node, int depth) {
    if (node instanceof ScalarNode scalar) {
      add(key, scalar.getValue());
    } else if (depth < MAX_DEPTH && node instanceof SequenceNode list) {
      list.getValue().forEach(item -> read(key, item, depth + 1));
    } else if (depth < MAX_DEPTH && node instanceof MappingNode map) {
      for (NodeTuple entry : map.getValue()) {
        if (entry.getKeyNode() instanceof ScalarNode name) {
          read((key.isEmpty() ? "" : key + ".") + name.getValue(), entry.getValueNode(), depth + 1);
        }
      }
    }
  }

  private void add(String key, String value) {
    values.computeIfAbsent(canonical(key), first -> new ArrayList<>()).add(value);
  }

  /** Spring Boot takes {@code static-locations[0]} and {@code staticLocations} for one name. */
  private static String canonical(String key) {
    int index = key.endsWith("]") ? key.lastIndexOf('[') : -1;
    return (index < 0 ? key : key.substring(0, index))
        .replace("-", "")
        .replace("_", "")
        .toLowerCase(Locale.ROOT);
  }

  /** A file's text, as UTF-8 or else as Latin-1; empty if there is no such file. */
  static String text(ClassFiles files, String name) {
    byte[] bytes = requireNonNullElse(files.read(name), new byte[0]);
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  /**
   * The entries of a properties file.
   *
   * @throws IllegalArgumentException if an escape is malformed
   */
  static Properties properties(String text) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }

  /** A Spring resource location as a path on the class path; empty if it lies elsewhere. */
  static Optional<String> onClassPath(String location) {
    return location.matches("classpath\\*?:.*") && !location.contains(ANY)
        ? Optional.of(location.replaceFirst("^classpath\\*?:/*", ""))
        : Optional.empty();
  }
}
