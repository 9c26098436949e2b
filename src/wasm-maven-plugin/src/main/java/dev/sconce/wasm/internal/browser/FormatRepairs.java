package dev.sconce.wasm.internal.browser;

import java.util.Formatter;
import java.util.Locale;

/** {@code String.format}. It writes doubles itself, and leaves every other conversion to TeaVM. */
public final class FormatRepairs {
  private static final int DEFAULT_PRECISION = 6;

  private FormatRepairs() {}

  /** One specifier, such as {@code %,8.2f}. A width or a precision that is not given is -1. */
  private record Specifier(String flags, int width, int precision, char conversion) {
    /** Reads what follows the percent sign and the argument's index. */
    static Specifier of(String text) {
      int flagsEnd = 0;
      while ("-#+ 0,(".indexOf(text.charAt(flagsEnd)) >= 0) {
        flagsEnd++;
      }
      int end = text.length() - 1;
      int dot = text.indexOf('.');
      int widthEnd = dot < 0 ? end : dot;
      return new Specifier(
          text.substring(0, flagsEnd),
          widthEnd > flagsEnd ? Integer.parseInt(text.substring(flagsEnd, widthEnd)) : -1,
          dot < 0 ? -1 : Integer.parseInt(text.substring(dot + 1, end)),
          text.charAt(end));
    }

    boolean has(char flag) {
      return flags.indexOf(flag) >= 0;
    }
  }

  @Replaces(String.class)
  public static String format(Locale locale, String format, Object[] arguments) {
    return format(format, arguments);
  }

  @Replaces(String.class)
  public static String formatted(String format, Object[] arguments) {
    return format(format, arguments);
  }

  @Replaces(String.class)
  public static String format(String format, Object[] arguments) {
    StringBuilder out = new StringBuilder();
    int next = 0;
    int last = -1;
    int done = 0;
    for (int start = format.indexOf('%'); start >= 0; start = format.indexOf('%', done)) {
      out.append(format, done, start);
      done = start + 1;
      while (done < format.length() && "0123456789$<-#+ ,(.".indexOf(format.charAt(done)) >= 0) {
        done++;
      }
      done = Math.min(done + 1, format.length());
      String text = format.substring(start + 1, done);
      if (text.equals("n") || text.equals("%")) {
        out.append(text.equals("n") ? '\n' : '%');
        continue;
      }
      int dollar = text.indexOf('$');
      last =
          text.indexOf('<') >= 0
              ? last
              : dollar >= 0 ? Integer.parseInt(text.substring(0, dollar)) - 1 : next++;
      if (last < 0 || last >= arguments.length) {
        throw new IllegalArgumentException("There is no argument for %" + text);
      }
      out.append(convert(text.substring(dollar + 1).replace("<", ""), arguments[last]));
    }
    return out.append(format, done, format.length()).toString();
  }

  private static String convert(String text, Object argument) {
    boolean real = argument instanceof Double || argument instanceof Float;
    if (real && (text.endsWith("f") || text.endsWith("e") || text.endsWith("E"))) {
      String number = real(Specifier.of(text), ((Number) argument).doubleValue());
      return text.endsWith("E") ? number.toUpperCase(Locale.ROOT) : number;
    } else if (text.endsWith("d") && (argument instanceof Integer || argument instanceof Long)) {
      String digits = argument.toString();
      return signed(Specifier.of(text), digits.startsWith("-"), digits.replace("-", ""), "");
    }
    return new Formatter(Locale.ROOT).format("%" + text, argument).toString();
  }

  /**
   * The JDK rounds the digits of {@code Double.toString} half up, and not the exact binary value.
   */
  private static String real(Specifier specifier, double value) {
    boolean negative = Double.compare(value, 0.0) < 0;
    if (!Double.isFinite(value)) {
      Specifier unpadded =
          new Specifier(
              specifier.flags().replace("0", "").replace(",", ""), specifier.width(), -1, 'f');
      return Double.isNaN(value)
          ? padded(unpadded, "NaN")
          : signed(unpadded, negative, "Infinity", "");
    }
    int precision = specifier.precision() < 0 ? DEFAULT_PRECISION : specifier.precision();
    String text = Double.toString(Math.abs(value));
    int e = text.indexOf('E');
    String digits = (e < 0 ? text : text.substring(0, e)).replace(".", "");
    int whole = text.indexOf('.') + (e < 0 ? 0 : Integer.parseInt(text.substring(e + 1)));
    for (; value != 0 && digits.startsWith("0"); whole--) {
      digits = digits.substring(1);
    }
    String point = precision > 0 || specifier.has('#') ? "." : "";
    if (specifier.conversion() == 'f') {
      String rounded = rounded(digits, whole + precision);
      String all = "0".repeat(Math.max(0, precision + 1 - rounded.length())) + rounded;
      int split = all.length() - precision;
      return signed(specifier, negative, all.substring(0, split), point + all.substring(split));
    }
    String rounded = rounded(digits, precision + 1);
    int exponent = whole - 1 + rounded.length() - (precision + 1);
    String suffix =
        (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    return signed(
        specifier,
        negative,
        rounded.substring(0, 1),
        point + rounded.substring(1, precision + 1) + suffix);
  }

  /** The first {@code count} digits, rounded half up. A carry makes them one more. */
  private static String rounded(String digits, int count) {
    if (count < 0 || count >= digits.length()) {
      return count < 0 ? "" : digits + "0".repeat(count - digits.length());
    }
    char[] kept = digits.substring(0, count).toCharArray();
    boolean carry = digits.charAt(count) >= '5';
    for (int i = count - 1; carry && i >= 0; i--) {
      carry = kept[i] == '9';
      kept[i] = carry ? '0' : (char) (kept[i] + 1);
    }
    return (carry ? "1" : "") + new String(kept);
  }

  private static String signed(Specifier specifier, boolean negative, String whole, String rest) {
    StringBuilder number = new StringBuilder(whole);
    for (int at = whole.length() - 3; specifier.has(',') && at > 0; at -= 3) {
      number.insert(at, ',');
    }
    boolean bracketed = negative && specifier.has('(');
    number.append(rest).append(bracketed ? ")" : "");
    String sign =
        bracketed ? "(" : negative ? "-" : specifier.has('+') ? "+" : specifier.has(' ') ? " " : "";
    int zeros = specifier.has('0') ? specifier.width() - sign.length() - number.length() : 0;
    return padded(specifier, sign + "0".repeat(Math.max(0, zeros)) + number);
  }

  private static String padded(Specifier specifier, String text) {
    String spaces = " ".repeat(Math.max(0, specifier.width() - text.length()));
    return specifier.has('-') ? text + spaces : spaces + text;
  }
}
