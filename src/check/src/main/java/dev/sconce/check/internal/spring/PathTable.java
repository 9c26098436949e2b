package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.model.ServedPaths;
import dev.sconce.support.Spelling;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The patterns and the static files that an application serves. */
final class PathTable implements ServedPaths {
  private final List<PathPattern> patterns;
  private final SortedSet<String> files;
  private final boolean ignoresLastSlash;

  /**
   * The patterns by their first segments. Those that begin with a wildcard are under {@code ANY}.
   */
  private final Map<String, List<PathPattern>> byFirstSegment;

  PathTable(Collection<String> patterns, SortedSet<String> files, boolean ignoresLastSlash) {
    this.ignoresLastSlash = ignoresLastSlash;
    this.patterns = patterns.stream().map(PathPattern::new).toList();
    this.files = files;
    byFirstSegment =
        this.patterns.stream().collect(Collectors.groupingBy(one -> firstSegment(one.outline())));
  }

  /** A missing slash at the end is allowed, since {@code /a/**} matches {@code /a}. */
  @Override
  public boolean serves(String path) {
    String bare = path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    String first = firstSegment(bare);
    Stream<PathPattern> candidates =
        first.equals(ANY)
            ? patterns.stream()
            : Stream.of(first, ANY)
                .flatMap(key -> byFirstSegment.getOrDefault(key, List.of()).stream());
    return isFile(path)
        || candidates.anyMatch(
            pattern ->
                pattern.matches(ignoresLastSlash ? bare : path) || pattern.matches(bare + "/"));
  }

  private static String firstSegment(String path) {
    int end = path.indexOf('/', 1);
    String segment = end < 0 ? path : path.substring(0, end);
    return segment.length() < 2
            || segment.contains(ANY)
            || segment.contains("*")
            || segment.contains("?")
        ? ANY
        : segment;
  }

  private boolean isFile(String path) {
    if (!path.contains(ANY)) {
      // A script may be given a folder, to which it adds the names of files.
      return files.contains(path)
          || (path.length() > 1 && path.endsWith("/") && !under(path).isEmpty());
    }
    PathPattern wanted = new PathPattern(path);
    return under(path.substring(0, path.indexOf(ANY))).stream().anyMatch(wanted::matches);
  }

  private SortedSet<String> under(String prefix) {
    return files.subSet(prefix, prefix + Character.MAX_VALUE);
  }

  @Override
  public Optional<String> nearest(String path) {
    Map<String, String> known = new LinkedHashMap<>();
    patterns.forEach(pattern -> known.putIfAbsent(pattern.outline(), pattern.written()));
    files.forEach(file -> known.putIfAbsent(file, file));
    return Spelling.nearest(path, known.keySet()).map(known::get);
  }
}
