package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.Tables;
import java.util.List;

/**
 * What browsers support, as {@code src/tools/css-tables.js} derives it from MDN's data.
 *
 * @param oldest the first version of each browser that the table covers
 * @param newest the last
 */
record SupportTable(List<String> browsers, Row oldest, Row newest, List<Row> rows) {
  private static final int FIRST_BROWSER = 2;

  /**
   * For a row without an alias: the first version of each browser that has the feature, even with a
   * prefix. For a row with an alias: the first version that no longer needs the alias.
   */
  record Row(List<String> cells) {
    String feature() {
      return cells.get(0);
    }

    String alias() {
      return cells.get(1);
    }

    Version version(int browser) {
      return Version.parse(cells.get(FIRST_BROWSER + browser));
    }
  }

  static SupportTable read() {
    List<Row> rows =
        Tables.lines(SupportTable.class, "support.tsv").stream()
            .map(line -> new Row(List.of(line.split("\t", -1))))
            .toList();
    List<String> header = rows.get(0).cells();
    return new SupportTable(
        header.subList(FIRST_BROWSER, header.size()),
        rows.get(1),
        rows.get(2),
        rows.subList(3, rows.size()));
  }
}
