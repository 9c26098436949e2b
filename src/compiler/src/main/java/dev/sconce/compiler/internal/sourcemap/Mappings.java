package dev.sconce.compiler.internal.sourcemap;

import java.util.Arrays;

/** Offsets in some CSS, ascending, each with the source, line and column that it came from. */
public final class Mappings {
  private static final int FIELDS = 4;

  private int[] fields;
  private int size;

  public Mappings() {
    fields = new int[16 * FIELDS];
  }

  /** Restores the mappings from the result of {@link #toArray()}. */
  public Mappings(int[] fields) {
    this.fields = fields;
    this.size = fields.length / FIELDS;
  }

  /** Reads the {@code mappings} of a source map that describes {@code css}. */
  public static Mappings decode(String encoded, String css) {
    Mappings mappings = new Mappings();
    int[] sums = new int[FIELDS + 1];
    int lineStart = 0;
    int at = 0;
    while (at < encoded.length()) {
      char c = encoded.charAt(at);
      if (c == ';') {
        int lineEnd = css.indexOf('\n', lineStart);
        lineStart = lineEnd < 0 ? css.length() : lineEnd + 1;
        sums[0] = 0;
      }
      if (c == ';' || c == ',') {
        at++;
        continue;
      }
      int field = 0;
      while (at < encoded.length() && (c = encoded.charAt(at)) != ',' && c != ';') {
        at = Vlq.add(encoded, at, sums, field++);
      }
      if (field >= FIELDS) {
        mappings.add(lineStart + sums[0], sums[1], sums[2], sums[3]);
      }
    }
    return mappings;
  }

  public void add(int offset, int source, int line, int column) {
    int at = size++ * FIELDS;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, at * 2 + FIELDS);
    }
    fields[at] = offset;
    fields[at + 1] = source;
    fields[at + 2] = line;
    fields[at + 3] = column;
  }

  /** The index of the last mapping at or before {@code offset}, or -1. */
  public int find(int offset) {
    int low = 0;
    int high = size - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      if (offset(middle) <= offset) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return high;
  }

  public int size() {
    return size;
  }

  public int offset(int index) {
    return fields[index * FIELDS];
  }

  public int source(int index) {
    return fields[index * FIELDS + 1];
  }

  public int line(int index) {
    return fields[index * FIELDS + 2];
  }

  public int column(int index) {
    return fields[index * FIELDS + 3];
  }

  public int[] toArray() {
    return Arrays.copyOf(fields, size * FIELDS);
  }
}
