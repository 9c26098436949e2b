package dev.sconce.support;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Makes a legal Java name from any text. */
public final class JavaNames {
  private static final int MAX_LENGTH = 100;
  private static final Set<String> KEYWORDS =
      Set.of(
          ("_ abstract assert boolean break byte case catch char class const continue default do"
                  + " double else enum extends false final finally float for goto if implements"
                  + " import instanceof int interface long native new null package private"
                  + " protected public return short static strictfp super switch synchronized this"
                  + " throw throws transient true try void volatile while")
              .split(" "));

  private JavaNames() {}

  /**
   * {@code is-on} and {@code isOn} give {@code IS_ON}; {@code card__title}, {@code CARD__TITLE}.
   */
  public static String constant(String name) {
    StringBuilder constant = new StringBuilder();
    int previous = '_';
    for (int at = 0; at < name.length() && at < MAX_LENGTH; at += Character.charCount(previous)) {
      int c = name.codePointAt(at);
      if (Character.isUpperCase(c)
          && (Character.isLowerCase(previous) || Character.isDigit(previous))) {
        constant.append('_');
      }
      // Letters beyond the basic plane are still being added, and an older javac would refuse them.
      if (Character.isBmpCodePoint(c) && Character.isLetterOrDigit(c)) {
        constant.append((char) c);
      } else {
        constant.append(c < 0x80 ? "_" : "U" + Integer.toHexString(c));
      }
      previous = c;
    }
    return legal(constant.toString().toUpperCase(Locale.ROOT));
  }

  /** {@code date-picker} gives {@code DatePicker}. It is ASCII, since it names a file. */
  public static String type(String name) {
    StringBuilder type = new StringBuilder();
    for (String word : ascii(name).split("_", -1)) {
      type.append(word.isEmpty() ? "" : Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    return type.isEmpty() ? "_" : legal(type.toString());
  }

  /** One part of a package's name. It is ASCII, since it names a folder. */
  public static String packagePart(String name) {
    return legal(ascii(name).toLowerCase(Locale.ROOT));
  }

  public static boolean isPackage(String name) {
    return Stream.of(name.split("\\.", -1))
        .allMatch(part -> part.matches("[A-Za-z_$][\\w$]*") && !KEYWORDS.contains(part));
  }

  /** A stable suffix that tells {@code name} from others with the same Java name. */
  public static String distinction(String name) {
    return "_" + Hashes.base36(Hashes.sha256(name), 6).toUpperCase(Locale.ROOT);
  }

  private static String ascii(String name) {
    StringBuilder ascii = new StringBuilder();
    for (char c : FileNames.normalize(name, Normalizer.Form.NFD).toCharArray()) {
      if (c < 0x80) {
        ascii.append(Character.isLetterOrDigit(c) ? c : '_');
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        ascii.append('u').append(Integer.toHexString(c));
      }
    }
    return ascii.substring(0, Math.min(ascii.length(), MAX_LENGTH));
  }

  private static String legal(String name) {
    if (name.isEmpty() || KEYWORDS.contains(name)) {
      return name.isEmpty() ? "__" : name + "_";
    }
    return Character.isDigit(name.charAt(0)) ? "_" + name : name;
  }
}
