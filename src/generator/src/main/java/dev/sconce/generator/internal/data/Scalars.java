package dev.sconce.generator.internal.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts scalar values to Java types, in the same way for every data format. */
final class Scalars {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d*");
  private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d*)\\.\\d+");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4})-(\\d\\d)-(\\d\\d)(?:[Tt ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?) ?([Zz]|[+-]\\d\\d:?\\d\\d)?)?");

  /** The time to read a number grows with the square of its length. */
  private static final int LONGEST_NUMBER = 10_000;

  private Scalars() {}

  /**
   * Parses an unquoted YAML scalar. A number that would lose digits, such as 007, stays a string.
   */
  static @Nullable Object of(String text) {
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> null;
      case "true", "True", "TRUE" -> true;
      case "false", "False", "FALSE" -> false;
      default -> {
        if (text.length() > LONGEST_NUMBER) {
          yield text;
        } else if (INTEGER.matcher(text).matches()) {
          yield integer(new BigInteger(text));
        }
        yield DECIMAL.matcher(text).matches() ? new BigDecimal(text) : dateOrText(text);
      }
    };
  }

  /** The number as the narrowest of Integer, Long and BigInteger that holds it. */
  static Number integer(BigInteger number) {
    if (number.bitLength() < Integer.SIZE) {
      return number.intValue();
    } else if (number.bitLength() < Long.SIZE) {
      return number.longValue();
    }
    return number;
  }

  /** A time with no offset is in UTC, so that a build does not depend on its machine. */
  static Object dateOrText(String text) {
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      return text;
    }
    try {
      LocalDate day =
          LocalDate.of(
              Integer.parseInt(date.group(1)),
              Integer.parseInt(date.group(2)),
              Integer.parseInt(date.group(3)));
      if (date.group(4) == null) {
        return day;
      }
      String offset = Objects.requireNonNullElse(date.group(5), "Z").toUpperCase(Locale.ROOT);
      return OffsetDateTime.of(day, LocalTime.parse(date.group(4)), ZoneOffset.of(offset));
    } catch (DateTimeException e) {
      return text;
    }
  }
}
