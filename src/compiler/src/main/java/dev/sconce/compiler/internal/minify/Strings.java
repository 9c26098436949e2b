package dev.sconce.compiler.internal.minify;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Escapes;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;

/** Removes needless quotes, and uses one kind of quote for the rest, which compresses better. */
final class Strings {
  private Strings() {}

  static Token inDoubleQuotes(Token string) {
    String text = string.text();
    return text.charAt(0) == '"' || text.indexOf('"') >= 0 || text.indexOf('\\') >= 0
        ? string
        : string.with(Kind.STRING, '"' + string.value() + '"');
  }

  /** An attribute's value as an identifier, if it is one without escapes. */
  static Token unquotedName(Token string) {
    String name = string.value();
    // Older browsers take no identifier that starts with two hyphens.
    boolean plain =
        !name.isEmpty() && !name.startsWith("--") && Escapes.identifier(name).equals(name);
    return plain ? string.with(Kind.IDENT, name) : inDoubleQuotes(string);
  }

  static Value unquotedUrl(Block call) {
    if (call.values().size() != 1 || !call.values().get(0).is(Kind.STRING)) {
      return call;
    }
    // Escapes stay: one may be all that keeps "</style>" from ending an inlined sheet.
    String quoted = call.values().get(0).first().text();
    String address = quoted.substring(1, Math.max(1, quoted.length() - 1));
    for (int i = 0; i < address.length(); i++) {
      char c = address.charAt(i);
      if (c <= ' ' || c == 0x7F || "\"'()\\".indexOf(c) >= 0) {
        return call;
      }
    }
    return call.first().with(Kind.URL, "url(" + address + ")");
  }
}
