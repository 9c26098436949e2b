package dev.sconce.generator.internal.image;

import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Overwrites the GPS properties of XMP, which is XML, with spaces. */
final class XmpLocation {
  /** Exif's properties, and those of drones, one of which spells it "Longtitude". */
  static final Pattern NAME = Pattern.compile("(?:GPS|Gps)[A-Z]\\w+|(?i:\\w*(?:lat|longt?)itude)");

  private static final Pattern COORDINATE = Pattern.compile("(?i)\\w*(?:lat|longt?)itude");

  private static final int SHORTEST_NAME = 6;
  private static final int LONGEST_NAME = 64;
  private static final int LONGEST_PROPERTY = 4096;
  private static final Pattern ATTRIBUTE = Pattern.compile("\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
  private static final Pattern EMPTY_ELEMENT = Pattern.compile("([^<>]*)/>");
  private static final Pattern NOT_TEXT = Pattern.compile("[\\xFF\\x00-\\x08]");
  private static final Pattern NOT_ZERO = Pattern.compile("[1-9]");

  private XmpLocation() {}

  /**
   * Erases the property whose local name follows the colon or {@code <} at an offset, if it is one
   * of a location. Returns the offset of the last byte that was dealt with.
   */
  static int erase(ByteBuffer file, int at, Erasure erasure) {
    int end = at + 1;
    while (end < file.limit() && end - at < LONGEST_NAME && isInName(file.get(end))) {
      end++;
    }
    if (end - at <= SHORTEST_NAME) {
      return at;
    }
    String name = ImageBytes.text(file, at + 1, end - at - 1);
    if (!NAME.matcher(name).matches()) {
      return at;
    }
    int start = file.get(at) == '<' ? at + 1 : at;
    while (start > 0 && at - start < LONGEST_NAME && isInName(file.get(start - 1))) {
      start--;
    }
    boolean isElement = ImageBytes.has(file, start - 1, "<");
    String rest = ImageBytes.text(file, end, LONGEST_PROPERTY);
    if (ImageBytes.has(file, start - 5, "xmlns")
        || !(isElement ? rest.matches("(?s)[\\s/>].*") : rest.matches("(?s)\\s*+=.*"))) {
      return at;
    }
    Matcher value = (isElement ? EMPTY_ELEMENT : ATTRIBUTE).matcher(rest);
    if (isElement && !value.lookingAt()) {
      String endTag = "</" + ImageBytes.text(file, start, end - start);
      value.usePattern(Pattern.compile("(?s)[^>]*+>(.*?)" + Pattern.quote(endTag) + "\\s*+>"));
    }
    if (!value.lookingAt() || NOT_TEXT.matcher(value.group()).find()) {
      if (COORDINATE.matcher(name).matches()) {
        erasure.obstacle = "its XMP data is damaged";
      }
      return at;
    }
    erasure.hasLocation |= isCoordinate(name, value.group(1));
    erasure.fill(isElement ? start - 1 : start, end + value.end(), ' ');
    return end + value.end() - 1;
  }

  static boolean isCoordinate(String name, String value) {
    return (COORDINATE.matcher(name).matches() || name.equals("GPSCoordinates"))
        && NOT_ZERO.matcher(value).find();
  }

  private static boolean isInName(byte b) {
    return b > 0 && (Character.isLetterOrDigit(b) || b == '-' || b == '_' || b == '.');
  }
}
