package dev.sconce.generator.internal.data;

import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /** One object for all equal short cells, of which a file can have millions. */
  private final Map<Object, Object> shortValues = new HashMap<>();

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

  /**
   * Reads the rows twice, so that only their values are kept: first for the type of each column.
   */
  private List<Map<String, @Nullable Object>> table() {
    List<Cell> header = nextRow();
    int firstRow = position;
    Class<?>[] kinds = new Class<?>[header.size()];
    for (List<Cell> row = nextRow(); !row.isEmpty(); row = nextRow()) {
      requireNames(row, header);
      for (int i = 0; i < row.size(); i++) {
        if (!cell(row, i).isEmpty() && kinds[i] != String.class) {
          Class<?> kind = kind(typed(cell(row, i)));
          kinds[i] = kinds[i] == null || kinds[i] == kind ? kind : String.class;
        }
      }
    }
    Map<String, Integer> columns = columns(header);
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    position = firstRow;
    for (List<Cell> row = nextRow(); !row.isEmpty(); row = nextRow()) {
      rows.add(new CsvRow(columns, values(row, kinds)));
    }
    return Collections.unmodifiableList(rows);
  }

  /** The next row that has any text; empty at the end of the file. */
  private List<Cell> nextRow() {
    while (position < text.length()) {
      List<Cell> row = row();
      if (row.stream().anyMatch(cell -> !cell.text().isEmpty())) {
        return row;
      }
    }
    return List.of();
  }

  /** The index of each column, by its name. */
  private Map<String, Integer> columns(List<Cell> header) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (int i = 0; i < header.size(); i++) {
      Cell name = header.get(i);
      if (!name.text().isEmpty() && columns.put(name.text(), i) != null) {
        throw fault(
            name.start(), "Two columns are named \"%s\".".formatted(name.text()), "Rename one.");
      }
    }
    return columns;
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

  /** A cell is a number, a date or a boolean if all in its column have that type. */
  private @Nullable Object[] values(List<Cell> row, Class<?>[] kinds) {
    @Nullable Object[] values = new Object[row.size()];
    for (int i = 0; i < values.length; i++) {
      String cell = cell(row, i);
      if (!cell.isEmpty()) {
        Object value = kinds[i] == String.class ? cell : typed(cell);
        values[i] = cell.length() <= 2 ? shortValues.computeIfAbsent(value, first -> first) : value;
      }
    }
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
