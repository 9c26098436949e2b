package dev.sconce.compiler.internal.check;

import dev.sconce.compiler.internal.color.NamedColors;
import dev.sconce.compiler.internal.css.Tables;
import dev.sconce.support.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The names that CSS has, in lower case. The tables come from {@code src/tools/css-tables.js}. */
final class Vocabulary {
  /** Each property, with the keywords and types that its values may have, if those are known. */
  private static final Map<String, String> PROPERTIES = read("properties.txt");

  private static final Map<String, Set<String>> VALUE_WORDS = new ConcurrentHashMap<>();
  private static final Map<String, String> NAMES = read("names.txt");

  // The generated table, plus names from descriptors, paged media and older browsers.
  private static final Set<String> AT_RULES = names("at-rule", "color-profile footnote viewport");
  private static final Set<String> FUNCTIONS =
      names("function", "constant content device-cmyk expression running src string");
  private static final Set<String> MEDIA_FEATURES = names("media-feature", "device-pixel-ratio");
  private static final Set<String> PSEUDOS =
      names(
          "pseudo",
          "footnote-call footnote-marker matches window-inactive horizontal vertical"
              + " decrement increment start end double-button single-button no-button corner-present");
  private static final Set<String> COLORS =
      names("color", "transparent " + String.join(" ", NamedColors.hexDigits().keySet()));

  /**
   * Obsolete properties of Internet Explorer, SVG 1.1 and CSS 2, which older sheets set on purpose.
   */
  private static final Set<String> RETIRED =
      words(
          "behavior color-profile enable-background glyph-orientation-horizontal kerning"
              + " layout-grid scrollbar-3dlight-color scrollbar-arrow-color scrollbar-base-color"
              + " scrollbar-darkshadow-color scrollbar-face-color scrollbar-highlight-color"
              + " scrollbar-shadow-color scrollbar-track-color font-smoothing");

  private static final Set<String> COMMON_UNITS = words("px em rem vh vw fr s ms deg");

  /** From CSS Values 4, Conditional Rules 5, Grid and Speech. MDN's list lacks half of them. */
  private static final Set<String> UNITS =
      words(
          "px cm mm q in pt pc em rem ex rex cap rcap ch rch ic ric lh rlh"
              + " vw vh vi vb vmin vmax svw svh svi svb svmin svmax"
              + " lvw lvh lvi lvb lvmin lvmax dvw dvh dvi dvb dvmin dvmax"
              + " cqw cqh cqi cqb cqmin cqmax deg grad rad turn s ms hz khz dpi dpcm dppx x fr db st");

  private Vocabulary() {}

  /**
   * Whether this is a known property, a vendor-prefixed one, one of Outlook's, or a browser hack.
   */
  static boolean isProperty(String name) {
    return PROPERTIES.containsKey(name)
        || name.startsWith("-")
        || name.startsWith("_")
        || name.startsWith("mso-")
        || RETIRED.contains(name);
  }

  /** The keywords and the types, such as {@code <length>}, of a property; none if not known. */
  static Set<String> valueWords(String property) {
    String words = PROPERTIES.getOrDefault(property, "");
    return words.isEmpty() ? Set.of() : VALUE_WORDS.computeIfAbsent(property, key -> words(words));
  }

  static boolean isAtRule(String name) {
    return AT_RULES.contains(name) || name.startsWith("-");
  }

  static boolean isFunction(String name) {
    return FUNCTIONS.contains(name) || name.startsWith("-");
  }

  /** Whether this is a media feature, a vendor's, or a custom media query. */
  static boolean isMediaFeature(String name) {
    String plain = name.startsWith("min-") || name.startsWith("max-") ? name.substring(4) : name;
    return MEDIA_FEATURES.contains(plain) || plain.startsWith("-");
  }

  static boolean isPseudo(String name) {
    return PSEUDOS.contains(name) || (name.startsWith("-") && !name.startsWith("--"));
  }

  static Set<String> atRules() {
    return AT_RULES;
  }

  static Set<String> functions() {
    return FUNCTIONS;
  }

  static List<String> mediaFeatures() {
    return MEDIA_FEATURES.stream()
        .flatMap(name -> Stream.of(name, "min-" + name, "max-" + name))
        .toList();
  }

  static Set<String> pseudos() {
    return PSEUDOS;
  }

  static Set<String> colors() {
    return COLORS;
  }

  static boolean isUnit(String name) {
    return UNITS.contains(name);
  }

  static Optional<String> nearestProperty(String name) {
    String prefixed = "-" + name;
    return prefixed.startsWith("-webkit-")
            || prefixed.startsWith("-moz-")
            || prefixed.startsWith("-ms-")
        ? Optional.of(prefixed)
        : Spelling.nearest(name, PROPERTIES.keySet());
  }

  /**
   * Units are so short that several often tie in edit distance: {@code pz} is more likely px than
   * pc.
   */
  static Optional<String> nearestUnit(String name) {
    return Spelling.nearest(name, COMMON_UNITS).or(() -> Spelling.nearest(name, UNITS));
  }

  private static Set<String> words(String text) {
    return Set.copyOf(List.of(text.split(" ")));
  }

  private static Set<String> names(String kind, String more) {
    return words(NAMES.get(kind) + " " + more);
  }

  /** Reads a table as a map from each line's first word to the rest of the line. */
  private static Map<String, String> read(String table) {
    Map<String, String> rows = new HashMap<>();
    for (String line : Tables.lines(Vocabulary.class, table)) {
      int space = line.indexOf(' ');
      rows.put(
          space < 0 ? line : line.substring(0, space), space < 0 ? "" : line.substring(space + 1));
    }
    return rows;
  }
}
