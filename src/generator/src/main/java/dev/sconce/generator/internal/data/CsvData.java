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

/** Reads a table as spreadsheets save it, into a map for each row by the names in the first. */
final class CsvData {
  /** Excel's way to name the separator, on a line of its own. */
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*\\n");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  /** Where commas mark decimals, this is a whole number with its thousands set off. */
  private static final Pattern AMBIGUOUS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private record Cell(String text, int start) {}

  private final SourceFile source;
  private final String text;
  private final char separator;
  private int at;

  private CsvData(SourceFile source) {
    this.source = source;
    // DOS programs end a file with Ctrl+Z.
    text = source.text().endsWith("\u001A") ? source.text().replace("\u001A", "") : source.text();
    Matcher declared = DECLARED.matcher(text);
    at = declared.lookingAt() ? declared.end() : 0;
    separator = at > 0 ? declared.group(1).charAt(0) : separator(text);
  }

  static List<Map<String, @Nullable Object>> read(SourceFile source) {
    return new CsvData(source).table();
  }

  /**
   * The one that the most of the first lines have. A comma comes last among equals, since a file
   * with another separator leaves the commas in its cells unquoted.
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
            sign ->
                2 * linesWith(sign, lines) > lines.size()
                    || linesWith(sign, lines.stream().limit(1).toList()) > 0)
        .max(Comparator.comparingLong(sign -> linesWith(sign, lines)))
        .orElse(',');
  }

  private static long linesWith(char sign, List<String> lines) {
    return lines.stream().filter(line -> line.indexOf(sign) >= 0).count();
  }

  private List<Map<String, @Nullable Object>> table() {
    List<List<Cell>> rows = new ArrayList<>();
    while (at < text.length()) {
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

  /** Numbers, dates or booleans if all its cells are of one of these kinds, and else texts. */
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
      int start = at;
      cells.add(new Cell(trim(text.startsWith("\"", at) ? quoted() : plain()), start));
    } while (at < text.length() && text.charAt(at++) == separator);
    return cells;
  }

  private String plain() {
    int start = at;
    while (!atCellEnd()) {
      at++;
    }
    return text.substring(start, at);
  }

  private String quoted() {
    int start = at;
    do {
      at = text.indexOf('"', at + 1) + 1;
      if (at == 0) {
        throw fault(
            start, "This quotation never ends.", "Close it, and write a quote inside it as \"\".");
      }
    } while (text.startsWith("\"", at));
    String cell = text.substring(start + 1, at - 1).replace("\"\"", "\"");
    skipSpaces();
    if (!atCellEnd()) {
      throw fault(
          at, "More follows this cell's closing quote.", "Write a quote inside a cell as \"\".");
    }
    return cell;
  }

  private boolean atCellEnd() {
    return at == text.length() || text.charAt(at) == separator || text.charAt(at) == '\n';
  }

  private void skipSpaces() {
    while (!atCellEnd() && text.charAt(at) == ' ') {
      at++;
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
