package dev.sconce.compiler.internal.sourcemap;

import static java.util.Objects.requireNonNull;

import dev.sconce.support.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the source map of a file from its pieces, in order. */
public final class SourceMapBuilder {
  private final Map<String, Integer> sources = new LinkedHashMap<>();
  private final List<SourceFile> contents = new ArrayList<>();
  private final StringBuilder encoded = new StringBuilder();
  private int generatedColumn;
  private int source;
  private int line;
  private int column;

  /** The index of a source, for {@link #append}. */
  public int source(String name, SourceFile file) {
    if (sources.putIfAbsent(name, contents.size()) == null) {
      contents.add(file);
    }
    return requireNonNull(sources.get(name));
  }

  /**
   * Adds whole lines of CSS.
   *
   * @param sourceNumbers for each source index in the mappings, its {@link #source} number
   */
  public void append(String lines, Mappings mappings, int[] sourceNumbers) {
    int next = 0;
    int start = 0;
    for (int end = lines.indexOf('\n'); end >= 0; end = lines.indexOf('\n', start)) {
      for (int first = next; next < mappings.size() && mappings.offset(next) <= end; next++) {
        if (next > first) {
          encoded.append(',');
        }
        generatedColumn = step(generatedColumn, mappings.offset(next) - start);
        source = step(source, sourceNumbers[mappings.source(next)]);
        line = step(line, mappings.line(next));
        column = step(column, mappings.column(next));
      }
      encoded.append(';');
      generatedColumn = 0;
      start = end + 1;
    }
  }

  private int step(int from, int to) {
    Vlq.append(encoded, to - from);
    return to;
  }

  public byte[] toJson() {
    return new SourceMap(List.copyOf(sources.keySet()), encoded.toString()).toJson(contents);
  }
}
