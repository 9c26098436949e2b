package dev.sconce.compiler.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The properties and units that CSS has. Every name is in lower case. */
final class Vocabulary {
  /** Written by {@code src/tools/css-tables.js}. */
  private static final Set<String> PROPERTIES = read("properties.txt");

  /** What Internet Explorer, SVG 1.1 and CSS 2 had, and older sheets still set on purpose. */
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

  /** Whether this is a property, or a name that is no slip: a vendor's, Outlook's, or a hack. */
  static boolean isProperty(String name) {
    return PROPERTIES.contains(name)
        || name.startsWith("-")
        || name.startsWith("_")
        || name.startsWith("mso-")
        || RETIRED.contains(name);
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
        : Spelling.nearest(name, PROPERTIES);
  }

  /** Units are so short that several are often as near: {@code pz} is more likely px than pc. */
  static Optional<String> nearestUnit(String name) {
    return Spelling.nearest(name, COMMON_UNITS).or(() -> Spelling.nearest(name, UNITS));
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  private static Set<String> read(String resource) {
    try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream(resource))) {
      return words(new String(in.readAllBytes(), UTF_8).replace('\n', ' '));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
