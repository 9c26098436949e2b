package dev.sconce.compiler.internal.source;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Json;
import dev.sconce.support.SourceFile;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a {@code package.json} says about the package's files. */
final class PackageJson {
  private static final int MAX_DEPTH = 100;

  private final Map<?, ?> fields;

  /**
   * Reads the file.
   *
   * @throws FaultException if it is not JSON
   */
  PackageJson(SourceFile file) {
    try {
      fields = Json.readAny(file.text(), MAX_DEPTH) instanceof Map<?, ?> object ? object : Map.of();
    } catch (JsonProcessingException e) {
      int at = e.getLocation() == null ? 0 : (int) e.getLocation().getCharOffset();
      throw new FaultException(
          file.span(at, at + 1)
              .error(
                  FaultCode.PACKAGE,
                  "This package.json is not valid JSON.",
                  "Mend it, or install the package again."));
    }
  }

  /** The paths in those of the top-level fields that are set, such as {@code style}. */
  List<String> paths(List<String> names) {
    return names.stream()
        .map(fields::get)
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .toList();
  }

  /**
   * The paths that {@code exports} gives for a subpath such as {@code .} or {@code ./sizes}, under
   * any of the conditions, in the package's order of preference.
   */
  List<String> exported(String subpath, List<String> conditions) {
    Object exports = fields.get("exports");
    Map<?, ?> bySubpath =
        exports instanceof Map<?, ?> map
                && map.keySet().stream().anyMatch(key -> key.toString().startsWith("."))
            ? map
            : Collections.singletonMap(".", exports);
    if (bySubpath.containsKey(subpath)) {
      return targets(bySubpath.get(subpath), conditions).toList();
    }
    // Of the patterns that match, the one with the longest prefix before its wildcard wins.
    String pattern =
        bySubpath.keySet().stream()
            .map(String::valueOf)
            .filter(key -> starred(key, subpath) != null)
            .max(
                Comparator.<String>comparingInt(key -> key.indexOf('*'))
                    .thenComparingInt(String::length))
            .orElse(null);
    if (pattern == null) {
      return List.of();
    }
    String starred = requireNonNull(starred(pattern, subpath));
    return targets(bySubpath.get(pattern), conditions)
        .map(path -> path.replace("*", starred))
        .toList();
  }

  /** The text that the pattern's wildcard matches in the subpath, or null if they do not match. */
  private static @Nullable String starred(String pattern, String subpath) {
    int star = pattern.indexOf('*');
    if (star < 0 || subpath.length() < pattern.length()) {
      return null;
    }
    String end = pattern.substring(star + 1);
    return subpath.startsWith(pattern.substring(0, star)) && subpath.endsWith(end)
        ? subpath.substring(star, subpath.length() - end.length())
        : null;
  }

  private static Stream<String> targets(@Nullable Object target, List<String> conditions) {
    if (target instanceof Map<?, ?> byCondition) {
      return byCondition.entrySet().stream()
          .filter(entry -> conditions.contains(entry.getKey().toString()))
          .flatMap(entry -> targets(entry.getValue(), conditions));
    } else if (target instanceof List<?> choices) {
      return choices.stream().flatMap(choice -> targets(choice, conditions));
    }
    return target instanceof String path ? Stream.of(path) : Stream.empty();
  }
}
