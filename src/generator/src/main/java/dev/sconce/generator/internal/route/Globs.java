package dev.sconce.generator.internal.route;

import java.util.List;
import java.util.regex.Pattern;

/** Patterns of paths, in which {@code *} matches any text, slashes included. */
public final class Globs {
  private final List<Pattern> patterns;

  public Globs(List<String> globs) {
    patterns =
        globs.stream()
            .map(glob -> Pattern.compile(Pattern.quote(glob).replace("*", "\\E.*\\Q")))
            .toList();
  }

  /** Whether any of the patterns matches the whole path. */
  public boolean matches(String path) {
    return patterns.stream().anyMatch(pattern -> pattern.matcher(path).matches());
  }
}
