package dev.sconce.calculator.internal.text;

import dev.sconce.calculator.CalculatorException;
import java.util.ArrayList;
import java.util.List;

/** Tells a number's decimal separator from its thousands separators. */
final class Separators {
  private Separators() {}

  /** The number that starts at {@code column}, with a decimal point and no thousands separators. */
  static String resolve(String written, int column) {
    List<Integer> marks = new ArrayList<>();
    for (int i = 0; i < written.length(); i++) {
      if (!Typography.isDigit(written.charAt(i))) {
        marks.add(i);
      }
    }
    if (marks.isEmpty()) {
      return written;
    }
    int last = marks.get(marks.size() - 1);
    char mark = written.charAt(last);
    boolean decimal = (mark == '.' || mark == ',') && written.indexOf(mark) == last;
    if (mark == ',' && marks.size() == 1 && isGrouped(written, marks)) {
      String before = written.substring(0, last);
      String after = written.substring(last + 1);
      throw new CalculatorException(
          column,
          "\""
              + written
              + "\" is ambiguous, because its comma could mark thousands or decimals. Write "
              + before
              + after
              + " or "
              + before
              + "."
              + after
              + ".");
    }
    String whole = decimal ? written.substring(0, last) : written;
    List<Integer> gaps = decimal ? marks.subList(0, marks.size() - 1) : marks;
    if (!gaps.isEmpty() && !isGrouped(whole, gaps)) {
      throw new CalculatorException(
          column,
          "\""
              + written
              + "\" is not a number: it can have one decimal mark, and others only between thousands.");
    }
    String digits =
        gaps.isEmpty() ? whole : whole.replace(String.valueOf(whole.charAt(gaps.get(0))), "");
    return decimal ? digits + "." + written.substring(last + 1) : digits;
  }

  /** Whether one separator makes groups of three, or of two ahead of the last, as in India. */
  private static boolean isGrouped(String whole, List<Integer> gaps) {
    int first = gaps.get(0);
    if (first < 1 || first > 3 || whole.charAt(0) == '0') {
      return false;
    }
    for (int i = 1; i < gaps.size(); i++) {
      int size = gaps.get(i) - gaps.get(i - 1) - 1;
      if (size < 2 || size > 3 || whole.charAt(gaps.get(i)) != whole.charAt(first)) {
        return false;
      }
    }
    return whole.length() - gaps.get(gaps.size() - 1) - 1 == 3;
  }
}
