package dev.sconce.compiler.internal.minify;

import dev.sconce.compiler.internal.color.NamedColors;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shortens a colour where another notation has exactly the same channels. It never adds hex alpha
 * digits, which are newer than {@code rgba()} and have only 256 steps.
 */
final class Colors {
  private static final HexFormat HEX = HexFormat.of();

  private Colors() {}

  /** The shortest form of a value in a position that accepts a colour. */
  static Value shorten(Value value) {
    String hex =
        switch (value.kind()) {
          case IDENT -> Names.HEX_BY_NAME.get(value.first().keyword());
          case HASH -> shortHex(value.first().keyword());
          case FUNCTION -> opaqueRgb((Block) value);
          default -> null;
        };
    if (hex == null) {
      return value;
    }
    String name = Names.SHORTER_NAME_BY_HEX.get(hex);
    Token first = value.first();
    if (name != null) {
      return first.with(Kind.IDENT, name);
    }
    boolean asShort = value.is(Kind.IDENT) && first.text().length() <= hex.length();
    return asShort ? value : first.with(Kind.HASH, hex);
  }

  private static @Nullable String shortHex(String digits) {
    int length = digits.length();
    boolean doubled = length == 6 || length == 8;
    if (!doubled && length != 3 && length != 4) {
      return null;
    }
    StringBuilder halved = new StringBuilder("#");
    for (int i = 0; i < length; i++) {
      if (!HexFormat.isHexDigit(digits.charAt(i))) {
        return null;
      }
      if (i % 2 == 1) {
        doubled &= digits.charAt(i) == digits.charAt(i - 1);
        halved.append(digits.charAt(i));
      }
    }
    return doubled ? halved.toString() : "#" + digits;
  }

  /**
   * The hex form of {@code rgb(1,2,3)} or {@code rgba(1,2,3,1)}, whose white space is already
   * removed.
   */
  private static @Nullable String opaqueRgb(Block call) {
    List<Value> arguments = call.values();
    boolean opaque =
        arguments.size() == 5
            ? call.isFunction("rgb")
            : arguments.size() == 7
                && call.isFunction("rgba")
                && Printer.text(arguments.subList(5, 7)).equals(",1");
    if (!opaque || !arguments.get(1).is(Kind.COMMA) || !arguments.get(3).is(Kind.COMMA)) {
      return null;
    }
    byte[] channels = new byte[3];
    for (int i = 0; i < channels.length; i++) {
      String text = arguments.get(2 * i).first().text();
      if (text.length() > 3 || !Numbers.isDigits(text) || Integer.parseInt(text) > 255) {
        return null;
      }
      channels[i] = (byte) Integer.parseInt(text);
    }
    return shortHex(HEX.formatHex(channels));
  }

  /** Read when first needed. */
  private static final class Names {
    static final Map<String, String> HEX_BY_NAME = new HashMap<>();
    static final Map<String, String> SHORTER_NAME_BY_HEX = new HashMap<>();

    static {
      NamedColors.hexDigits()
          .forEach(
              (name, digits) -> {
                String hex = Objects.requireNonNull(shortHex(digits));
                HEX_BY_NAME.put(name, hex);
                if (name.length() < hex.length()) {
                  SHORTER_NAME_BY_HEX.putIfAbsent(hex, name);
                }
              });
    }
  }
}
