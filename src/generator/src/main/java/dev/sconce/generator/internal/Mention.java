package dev.sconce.generator.internal;

import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds where a user wrote a URL. */
public final class Mention {
  private Mention() {}

  /** The first place where it stands whole, and not as part of a longer one. */
  public static Optional<Span> of(String url, Span within) {
    SourceFile file = within.file();
    for (String written : List.of(url, url.replace("&", "&amp;"), FileNames.decode(url))) {
      if (file.text().contains(written)) {
        Matcher found =
            Pattern.compile("(?<![\\w/.#-])" + Pattern.quote(written) + "(?![\\w/.#-])")
                .matcher(file.text())
                .region(within.start(), within.end());
        if (found.find()) {
          return Optional.of(file.span(found.start(), found.end()));
        }
      }
    }
    return Optional.empty();
  }

  /** The first such place in some files. */
  public static Optional<Span> of(String url, Stream<SourceFile> files) {
    return files.flatMap(file -> of(url, file.span(0, file.text().length())).stream()).findFirst();
  }
}
