package dev.sconce.compiler.internal.link;

import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A URL that names a file of the user's.
 *
 * @param path the file's path, decoded
 * @param suffix the query and fragment, as written
 */
record Address(Token token, String path, String suffix) {
  private static final Pattern NOT_LOCAL = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:|[/#?]|$");
  private static final Pattern SUFFIX = Pattern.compile("[?#]|$");

  /** The address in a string or URL token; null if it is remote, root-relative, data or an id. */
  static @Nullable Address local(@Nullable Token token) {
    if (token == null || !(token.is(Kind.STRING) || token.is(Kind.URL))) {
      return null;
    }
    String url = token.value().strip();
    if (NOT_LOCAL.matcher(url).lookingAt()) {
      return null;
    }
    int end = SUFFIX.matcher(url).results().findFirst().orElseThrow().start();
    return new Address(token, FileNames.decode(url.substring(0, end)), url.substring(end));
  }

  /**
   * Where the user wrote it. Sass's map leads to the declaration, but the text may have come there
   * in a variable or an argument from another file.
   */
  Span written() {
    Span statement = token.span();
    String text = token.value().strip();
    if (statement.file().text().substring(statement.start(), statement.end()).contains(text)) {
      return statement;
    }
    List<SourceFile> files = new ArrayList<>(token.origin().files());
    files
        .subList(1, files.size())
        .sort(Comparator.comparing(file -> FileNames.absolute(file.path())));
    files.add(0, statement.file());
    for (SourceFile file : files) {
      for (String opener : List.of("\"", "'", "(")) {
        int at = file.text().indexOf(opener + text);
        if (at >= 0) {
          return file.span(at + 1, at + 1 + text.length());
        }
      }
    }
    return statement;
  }
}
