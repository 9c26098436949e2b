package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.support.Fault;
import dev.sconce.support.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The oldest browsers that a build supports, with what they lack and the prefixes they need. */
public final class BrowserTargets {
  private static final Pattern TARGET = Pattern.compile("([a-z_]+) *(?:>= *)?(.*)");
  private static final Pattern VERSION = Pattern.compile("\\d{1,6}(\\.\\d{1,6}){0,3}");
  private static final String EXAMPLE = "Write targets as \"chrome 100, safari 15.4\".";

  /**
   * The last targets that were parsed, cached because every sheet of a build uses the same ones.
   */
  private static volatile @Nullable BrowserTargets latest;

  private final String list;
  private final Map<String, List<Gap>> gaps = new HashMap<>();
  private final Map<String, List<String>> aliases = new HashMap<>();

  /** A target that lacks a feature, and the version of that browser which has it. */
  record Gap(String browser, Version target, Version since) {}

  private BrowserTargets(String list) {
    this.list = list;
    SupportTable table = SupportTable.read();
    Map<Integer, Version> oldest = parse(list, table);
    for (SupportTable.Row row : table.rows()) {
      List<Gap> behind = new ArrayList<>();
      oldest.forEach(
          (browser, target) -> {
            Version since = row.version(browser);
            if (target.isBefore(since)) {
              behind.add(new Gap(table.browsers().get(browser), target, since));
            }
          });
      if (behind.isEmpty()) {
        continue;
      }
      if (row.alias().isEmpty()) {
        gaps.put(row.feature(), behind);
      } else {
        aliases.computeIfAbsent(row.feature(), feature -> new ArrayList<>()).add(row.alias());
      }
    }
  }

  /**
   * Reads a list such as {@code "chrome 100, safari 15.4"}.
   *
   * @throws IllegalArgumentException with the cause and the fix, if it is not one
   */
  public static BrowserTargets of(String list) {
    BrowserTargets targets = latest;
    if (targets == null || !targets.list.equals(list)) {
      targets = new BrowserTargets(list);
      latest = targets;
    }
    return targets;
  }

  /** Lowers the sheet to syntax that the targets support, and warns of what cannot be lowered. */
  public List<Node> lower(List<Node> sheet, List<Fault> diagnostics) {
    List<Node> nodes = Nodes.map(sheet, new MediaQueries(this)::lower);
    nodes = lack("inset") ? Insets.lower(nodes) : nodes;
    nodes = new ColorFallbacks(this).lower(nodes);
    new FeatureCheck(this, diagnostics).check(nodes);
    nodes = new PropertyLists(this, diagnostics).prefix(nodes);
    nodes = new Nesting(this, diagnostics).flatten(nodes);
    return new Prefixer(this).prefix(nodes);
  }

  boolean lack(String feature) {
    return gaps.containsKey(feature);
  }

  /** The targets that lack a feature, even with a prefix. */
  List<Gap> gaps(String feature) {
    return gaps.getOrDefault(feature, List.of());
  }

  /** The aliases, such as prefixed names, that some target needs for a feature. */
  List<String> aliases(String feature) {
    return aliases.getOrDefault(feature, List.of());
  }

  /** The oldest version of each browser that is named, by its column in the table. */
  private static Map<Integer, Version> parse(String list, SupportTable table) {
    Map<Integer, Version> oldest = new TreeMap<>();
    for (String item : list.split(",", -1)) {
      Matcher target = TARGET.matcher(item.strip().toLowerCase(Locale.ROOT));
      require(
          target.matches(), "\"" + item.strip() + "\" is not a browser and a version. " + EXAMPLE);
      String name = target.group(1);
      int browser = table.browsers().indexOf(name);
      require(
          browser >= 0,
          "There is no browser \"" + name + "\". " + Spelling.hint(name, table.browsers()));
      require(
          VERSION.matcher(target.group(2)).matches(),
          "\"" + item.strip() + "\" needs one version number. " + EXAMPLE);
      Version version = Version.parse(target.group(2));
      Version first = table.oldest().version(browser);
      Version last = table.newest().version(browser);
      require(
          !version.isBefore(first) && version.major() <= last.major(),
          "Sconce does not know %s %s. Name a version from %s to %s."
              .formatted(name, version, first, last));
      oldest.merge(browser, version, (a, b) -> a.isBefore(b) ? a : b);
    }
    return oldest;
  }

  private static void require(boolean valid, String message) {
    if (!valid) {
      throw new IllegalArgumentException(message);
    }
  }
}
