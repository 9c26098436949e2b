package dev.sconce.compiler.internal.color;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A colour that is known when the sheet is compiled. */
public final class Color {
  final ColorSpace space;
  final Channels channels;
  final double alpha;

  Color(ColorSpace space, Channels channels, double alpha) {
    this.space = space;
    this.channels = channels;
    this.alpha = alpha;
  }

  /** Parses a colour; null if the value is not one, or cannot be known at compile time. */
  public static @Nullable Color of(Value value) {
    if (value instanceof Block call) {
      return call.isFunction("color-mix") ? ColorMix.read(call) : ColorFunction.read(call);
    }
    String word = value.first().keyword();
    if (value.is(Kind.IDENT)) {
      String digits = word.equals("transparent") ? "0000" : NamedColors.hexDigits().get(word);
      return digits == null ? null : ofHex(digits);
    }
    return value.is(Kind.HASH) ? ofHex(word) : null;
  }

  private static @Nullable Color ofHex(String digits) {
    int length = digits.length();
    boolean valid = length == 3 || length == 4 || length == 6 || length == 8;
    for (int i = 0; valid && i < length; i++) {
      valid = HexFormat.isHexDigit(digits.charAt(i));
    }
    if (!valid) {
      return null;
    }
    int width = length < 6 ? 1 : 2;
    double[] rgba = {0, 0, 0, 1};
    for (int i = 0; i < length / width; i++) {
      rgba[i] =
          HexFormat.fromHexDigits(digits, i * width, (i + 1) * width) / (width == 1 ? 15.0 : 255);
    }
    return new Color(ColorSpace.SRGB, new Channels(rgba[0], rgba[1], rgba[2]), rgba[3]);
  }

  /**
   * The colour as {@code rgb(1, 2, 3)} or {@code rgba(1, 2, 3, 0.5)}, which every browser reads.
   * Channels beyond sRGB are clipped, as browsers clip them on an sRGB screen.
   */
  public String toRgb() {
    Channels rgb = space.convert(channels, ColorSpace.SRGB);
    String three = toByte(rgb.first()) + ", " + toByte(rgb.second()) + ", " + toByte(rgb.third());
    BigDecimal opacity =
        BigDecimal.valueOf(Double.isNaN(alpha) ? 0 : alpha).setScale(3, RoundingMode.HALF_UP);
    return opacity.compareTo(BigDecimal.ONE) == 0
        ? "rgb(" + three + ")"
        : "rgba(" + three + ", " + opacity.stripTrailingZeros().toPlainString() + ")";
  }

  /**
   * CSS rounds halves up. The epsilon corrects a half that floating-point error left just below.
   */
  private static long toByte(double channel) {
    return Math.round(Math.max(0, Math.min(1, channel)) * 255 + 1e-6);
  }
}
