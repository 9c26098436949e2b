package dev.sconce.generator.internal.data;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An unmodifiable row with a key for every column. It holds only the cells that were written. */
public final class CsvRow extends AbstractMap<String, @Nullable Object> {
  private final Map<String, Integer> columns;
  private final @Nullable Object[] cells;

  /** {@code columns} gives each name's index, and is shared by all rows. */
  CsvRow(Map<String, Integer> columns, @Nullable Object[] cells) {
    this.columns = columns;
    this.cells = cells;
  }

  /**
   * For a table, a few of its rows that show every type that each column has. Any other value is
   * returned as it is.
   */
  public static Object typical(Object value) {
    if (!(value instanceof List<?> rows) || rows.isEmpty() || !(rows.get(0) instanceof CsvRow)) {
      return value;
    }
    record Seen(int column, Class<?> type) {}
    Set<Seen> seen = new HashSet<>();
    List<Object> typical = new ArrayList<>();
    for (Object row : rows) {
      int before = seen.size();
      @Nullable Object[] cells = ((CsvRow) row).cells;
      for (int i = 0; i < cells.length; i++) {
        Object cell = cells[i];
        if (cell != null) {
          seen.add(new Seen(i, cell.getClass()));
        }
      }
      if (seen.size() > before) {
        typical.add(row);
      }
    }
    return typical;
  }

  @Override
  public @Nullable Object get(Object name) {
    int index = columns.getOrDefault(name, cells.length);
    return index < cells.length ? cells[index] : null;
  }

  @Override
  public boolean containsKey(Object name) {
    return columns.containsKey(name);
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
        return columns.keySet().stream().map(CsvRow.this::entry).iterator();
      }

      @Override
      public int size() {
        return columns.size();
      }
    };
  }

  private Map.Entry<String, @Nullable Object> entry(String name) {
    return new SimpleImmutableEntry<String, @Nullable Object>(name, get(name));
  }
}
