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
  private static final Pattern NOT_LOCAL =
      Pattern.compile("(?!pkg:)[a-zA-Z][a-zA-Z0-9+.-]*:|[/#?]|$");
  private static final Pattern SUFFIX = Pattern.compile("[?#]|$");
  private static final int MAX_DECLARATION_LENGTH = 2000;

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
   * Whether the whole URL is literal text in its declaration, with no part from a variable or call.
   */
  boolean isLiteral() {
    Span start = token.span();
    String source = start.file().text();
    String rest =
        source.substring(
            start.start(), Math.min(source.length(), start.end() + MAX_DECLARATION_LENGTH));
    int at = rest.indexOf(token.value().strip());
    return rest.startsWith(token.text()) || (at >= 0 && rest.lastIndexOf(';', at) < 0);
  }

  /**
   * Where the user wrote the URL, or its longest prefix. Sass's source map points at the
   * declaration, but the text may come from a variable, an argument or a function in another file.
   */
  Span written() {
    Span best = token.span();
    if (isLiteral()) {
      return best;
    }
    List<SourceFile> files = new ArrayList<>(token.origin().files());
    files
        .subList(1, files.size())
        .sort(Comparator.comparing(file -> FileNames.absolute(file.path())));
    files.add(0, best.file());
    String text = token.value().strip();
    int longest = 0;
    for (SourceFile file : files) {
      for (char opener : "\"'(".toCharArray()) {
        String start = "" + opener + text.charAt(0);
        for (int at = file.text().indexOf(start);
            at >= 0;
            at = file.text().indexOf(start, at + 1)) {
          int length = lengthOfPiece(file.text(), at + 1, text);
          if (length > longest) {
            longest = length;
            best = file.span(at + 1, at + 1 + length);
          }
        }
      }
    }
    return best;
  }

  /**
   * The length of the URL's prefix at {@code from}; 0 unless it is the whole URL or ends a string,
   * ends an argument or precedes an interpolation.
   */
  private static int lengthOfPiece(String source, int from, String address) {
    int end = from;
    while (end - from < address.length()
        && end < source.length()
        && source.charAt(end) == address.charAt(end - from)) {
      end++;
    }
    boolean whole =
        end - from == address.length()
            || (end < source.length() && "\"'),#".indexOf(source.charAt(end)) >= 0);
    return whole ? end - from : 0;
  }
}
