package dev.sconce.generator.internal.data;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses dates as people write them in front matter. An ambiguous form such as 01/02/2022 is
 * rejected.
 */
public final class Dates {
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|er|\\.)?";
  private static final String MONTH_NAME = "(?<month>\\p{L}{3,})\\.?";
  private static final String YEAR = "(?<year>\\d{4})";

  /** An optional time. The year may follow it again, as Ruby prints it in some Jekyll posts. */
  private static final String TIME =
      "(?:(?:t|,? (?:at )?)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d+)?)?"
          + " ?(?<meridiem>[ap]m)?(?: \\k<year>)?"
          + " ?(?:z|(?:utc?|gmt)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?))?";

  private static final List<Pattern> FORMS =
      Stream.of(
              YEAR + "[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)",
              WEEKDAY + MONTH_NAME + " " + DAY + ",? " + YEAR,
              WEEKDAY + DAY + "[ -](?:of |de )?" + MONTH_NAME + ",?[ -](?:de )?" + YEAR)
          .map(day -> Pattern.compile(day + TIME))
          .toList();

  private Dates() {}

  /**
   * Returns a {@link LocalDate}, or an {@link OffsetDateTime} that is in UTC unless an offset is
   * given.
   *
   * @param languages the languages besides English in which the month may be named
   */
  public static Optional<Temporal> read(@Nullable Object value, List<String> languages) {
    Object iso = value instanceof String text ? Scalars.dateOrText(text.strip()) : value;
    if (iso instanceof Temporal date) {
      return Optional.of(date);
    } else if (iso instanceof String text) {
      String plain = text.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h]+", " ");
      return FORMS.stream()
          .map(form -> form.matcher(plain))
          .filter(Matcher::matches)
          .findFirst()
          .flatMap(found -> of(found, languages));
    }
    return Optional.empty();
  }

  /** Converts a result of {@link #read} to a date and time. A day starts at midnight in UTC. */
  public static Optional<OffsetDateTime> moment(@Nullable Object date) {
    if (date instanceof LocalDate day) {
      return Optional.of(day.atStartOfDay().atOffset(ZoneOffset.UTC));
    }
    return date instanceof OffsetDateTime time ? Optional.of(time) : Optional.empty();
  }

  private static Optional<Temporal> of(Matcher found, List<String> languages) {
    try {
      LocalDate day =
          LocalDate.of(
              number(found, "year"), month(found.group("month"), languages), number(found, "day"));
      if (found.group("hour") == null) {
        return Optional.of(day);
      }
      int hour = number(found, "hour");
      if (found.group("meridiem") != null && hour <= 12) {
        hour = hour % 12 + (found.group("meridiem").equals("pm") ? 12 : 0);
      }
      return Optional.of(
          day.atTime(hour, number(found, "minute"), number(found, "second"))
              .atOffset(ZoneOffset.of(Objects.requireNonNullElse(found.group("offset"), "Z"))));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static int number(Matcher found, String group) {
    return Integer.parseInt(Objects.requireNonNullElse(found.group(group), "0"));
  }

  /**
   * The month's number from 1; or 0 unless exactly one month's name starts with {@code written}.
   */
  private static int month(String written, List<String> languages) {
    if (Character.isDigit(written.charAt(0))) {
      return Integer.parseInt(written);
    }
    for (String language : Stream.concat(Stream.of("en"), languages.stream()).toList()) {
      Locale locale = Locale.forLanguageTag(language);
      List<Month> months =
          Stream.of(Month.values())
              .filter(
                  month ->
                      month
                          .getDisplayName(TextStyle.FULL, locale)
                          .toLowerCase(Locale.ROOT)
                          .startsWith(written))
              .toList();
      if (months.size() == 1) {
        return months.get(0).getValue();
      }
    }
    return 0;
  }
}
