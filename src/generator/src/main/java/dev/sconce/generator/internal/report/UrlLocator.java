package dev.sconce.generator.internal.report;

import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds where the user wrote a URL, so that a fault can point there. */
public final class UrlLocator {
  private UrlLocator() {}

  /** The first occurrence of the URL that is not part of a longer URL. */
  public static Optional<Span> find(String url, Stream<SourceFile> files) {
    return files.flatMap(file -> find(url, file).stream()).findFirst();
  }

  private static Optional<Span> find(String url, SourceFile file) {
    for (String written : List.of(url, url.replace("&", "&amp;"), FileNames.decode(url))) {
      if (file.text().contains(written)) {
        Matcher found =
            Pattern.compile("(?<![\\w/.#-])" + Pattern.quote(written) + "(?![\\w/.#-])")
                .matcher(file.text());
        if (found.find()) {
          return Optional.of(file.span(found.start(), found.end()));
        }
      }
    }
    return Optional.empty();
  }
}
