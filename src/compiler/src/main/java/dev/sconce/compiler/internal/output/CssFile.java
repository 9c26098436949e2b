package dev.sconce.compiler.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.internal.link.SplitSheet;
import dev.sconce.compiler.internal.pipeline.BuildOutcome;
import dev.sconce.compiler.internal.pipeline.Css;
import dev.sconce.compiler.internal.pipeline.Sheet;
import dev.sconce.compiler.internal.sourcemap.Mappings;
import dev.sconce.compiler.internal.sourcemap.SourceMapBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Sheets joined into one file. Each starts on a line of its own. */
public final class CssFile {
  private static final Mappings UNMAPPED = new Mappings();

  private final List<Sheet> sheets;
  private final String head;
  private final String text;

  public CssFile(List<Sheet> sheets) {
    this.sheets = sheets;
    StringBuilder body = new StringBuilder();
    List<Css.Statement> statements = new ArrayList<>();
    for (Sheet sheet : sheets) {
      statements.addAll(sheet.css().head());
      body.append(sheet.css().body());
    }
    String top = statements.isEmpty() ? "" : hoist(statements);
    String whole = top + body;
    // Without @charset, a browser would decode the file in the page's encoding.
    String charset = whole.getBytes(UTF_8).length == whole.length() ? "" : "@charset \"UTF-8\";\n";
    head = charset + top;
    text = charset + whole;
  }

  private static String hoist(List<Css.Statement> statements) {
    return statements.stream()
        .sorted(Comparator.comparingInt(statement -> SplitSheet.ORDER.indexOf(statement.name())))
        .map(statement -> statement.text() + "\n")
        .distinct()
        .collect(Collectors.joining());
  }

  public String text() {
    return text;
  }

  public byte[] sourceMap(BuildOutcome built) {
    SourceMapBuilder map = new SourceMapBuilder();
    map.append(head, UNMAPPED, new int[0]);
    Map<Path, Integer> numbers = new HashMap<>();
    for (Sheet sheet : sheets) {
      List<Path> sources = sheet.css().sources();
      int[] sourceNumbers = new int[sources.size()];
      for (int i = 0; i < sourceNumbers.length; i++) {
        sourceNumbers[i] =
            numbers.computeIfAbsent(
                sources.get(i),
                path -> map.source(built.project().label(path), built.snapshot().source(path)));
      }
      map.append(sheet.css().body(), sheet.css().mappings(), sourceNumbers);
    }
    return map.toJson();
  }
}
