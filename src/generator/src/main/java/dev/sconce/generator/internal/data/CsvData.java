package dev.sconce.generator.internal.data;

import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV as spreadsheets save it. Each row becomes a map, keyed by the names in the header row.
 */
final class CsvData {
  /** Excel's way to name the separator, on a line of its own. */
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*\\n");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  /** In a locale with a decimal comma, this is an integer with a thousands separator. */
  private static final Pattern AMBIGUOUS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private record Cell(String text, int start) {}

  private final SourceFile source;
  private final String text;
  private final char separator;
  private int position;

  private CsvData(SourceFile source) {
    this.source = source;
    // DOS programs end a file with Ctrl+Z.
    text = source.text().endsWith("\u001A") ? source.text().replace("\u001A", "") : source.text();
    Matcher declared = SEPARATOR_LINE.matcher(text);
    position = declared.lookingAt() ? declared.end() : 0;
    separator = position > 0 ? declared.group(1).charAt(0) : separator(text);
  }

  static List<Map<String, @Nullable Object>> read(SourceFile source) {
    return new CsvData(source).table();
  }

  /**
   * Guesses the separator: the candidate that occurs in the most of the first lines. A comma loses
   * a tie, since a file with another separator does not quote the commas in its cells.
   */
  private static char separator(String text) {
    List<String> lines =
        QUOTED
            .matcher(text)
            .replaceAll("x")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(50)
            .toList();
    return Stream.of('\t', ';', '|', ',')
        .filter(
            candidate ->
                2 * linesWith(candidate, lines) > lines.size()
                    || linesWith(candidate, lines.stream().limit(1).toList()) > 0)
        .max(Comparator.comparingLong(candidate -> linesWith(candidate, lines)))
        .orElse(',');
  }

  private static long linesWith(char candidate, List<String> lines) {
    return lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
  }

  private List<Map<String, @Nullable Object>> table() {
    List<List<Cell>> rows = new ArrayList<>();
    while (position < text.length()) {
      List<Cell> row = row();
      if (row.stream().anyMatch(cell -> !cell.text().isEmpty())) {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      return List.of();
    }
    List<Cell> header = rows.remove(0);
    rows.forEach(row -> requireNames(row, header));
    Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();
    for (int i = 0; i < header.size(); i++) {
      Cell name = header.get(i);
      if (!name.text().isEmpty() && columns.put(name.text(), column(rows, i)) != null) {
        throw fault(
            name.start(), "Two columns are named \"%s\".".formatted(name.text()), "Rename one.");
      }
    }
    return IntStream.range(0, rows.size())
        .mapToObj(
            number -> {
              Map<String, @Nullable Object> row = new LinkedHashMap<>();
              columns.forEach((name, values) -> row.put(name, values.get(number)));
              return Collections.unmodifiableMap(row);
            })
        .toList();
  }

  private void requireNames(List<Cell> row, List<Cell> header) {
    for (int i = 0; i < row.size(); i++) {
      if (!row.get(i).text().isEmpty() && cell(header, i).isEmpty()) {
        throw fault(
            row.get(i).start(),
            "This cell is in column %d, which has no name on line %d."
                .formatted(i + 1, source.line(header.get(0).start()) + 1),
            "The first row must name every column, with no title above it. Put a cell in quotes if it holds the separator.");
      }
    }
  }

  /**
   * A column's values: numbers, dates or booleans if all its cells have that type, otherwise
   * strings.
   */
  private List<@Nullable Object> column(List<List<Cell>> rows, int index) {
    List<String> cells = rows.stream().map(row -> cell(row, index)).toList();
    boolean uniform =
        cells.stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> kind(typed(cell)))
                .distinct()
                .count()
            == 1;
    List<@Nullable Object> values = new ArrayList<>();
    cells.forEach(cell -> values.add(cell.isEmpty() ? null : uniform ? typed(cell) : cell));
    return values;
  }

  private Object typed(String cell) {
    Object value = separator == ';' && AMBIGUOUS.matcher(cell).matches() ? cell : Scalars.of(cell);
    return value == null ? cell : value;
  }

  private static Class<?> kind(Object value) {
    return value instanceof Number ? Number.class : value.getClass();
  }

  private static String cell(List<Cell> row, int index) {
    return index < row.size() ? row.get(index).text() : "";
  }

  private List<Cell> row() {
    List<Cell> cells = new ArrayList<>();
    do {
      skipSpaces();
      int start = position;
      cells.add(new Cell(trim(text.startsWith("\"", position) ? quoted() : plain()), start));
    } while (position < text.length() && text.charAt(position++) == separator);
    return cells;
  }

  private String plain() {
    int start = position;
    while (!atCellEnd()) {
      position++;
    }
    return text.substring(start, position);
  }

  private String quoted() {
    int start = position;
    do {
      position = text.indexOf('"', position + 1) + 1;
      if (position == 0) {
        throw fault(
            start, "This quotation never ends.", "Close it, and write a quote inside it as \"\".");
      }
    } while (text.startsWith("\"", position));
    String cell = text.substring(start + 1, position - 1).replace("\"\"", "\"");
    skipSpaces();
    if (!atCellEnd()) {
      throw fault(
          position,
          "More follows this cell's closing quote.",
          "Write a quote inside a cell as \"\".");
    }
    return cell;
  }

  private boolean atCellEnd() {
    return position == text.length()
        || text.charAt(position) == separator
        || text.charAt(position) == '\n';
  }

  private void skipSpaces() {
    while (!atCellEnd() && text.charAt(position) == ' ') {
      position++;
    }
  }

  /** Pasted cells often carry a no-break space, which {@link String#strip} keeps. */
  private static String trim(String cell) {
    String spaced = cell.replace('\u00A0', ' ');
    int start = spaced.length() - spaced.stripLeading().length();
    return cell.substring(start, start + spaced.strip().length());
  }

  private FaultException fault(int start, String message, String hint) {
    return new FaultException(source.span(start, start + 1).error(FaultCode.DATA, message, hint));
  }
}
