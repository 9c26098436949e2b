package dev.sconce.generator.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The intrinsic size of an SVG, in pixels. */
record SvgSize(int width, int height) {
  private static final int HEAD_BYTES = 16_384;
  private static final Pattern LENGTH =
      Pattern.compile(
          "\\+?((?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:e[+-]?\\d++)?)(px|pt|pc|in|cm|mm|q|)");

  /** What leaves a length to the other length and the aspect ratio. */
  private static final Pattern OPEN_LENGTH = Pattern.compile("|auto|[\\d.]++%");

  private static final Pattern VIEW_BOX =
      Pattern.compile("\\s*(?:[-\\d.]+[\\s,]+){2}(\\d*\\.?\\d+)[\\s,]+(\\d*\\.?\\d+)\\s*");
  private static final Map<String, Double> PIXELS_PER_UNIT =
      Map.of(
          "pt",
          96 / 72.0,
          "pc",
          16.0,
          "q",
          96 / 101.6,
          "in",
          96.0,
          "cm",
          96 / 2.54,
          "mm",
          96 / 25.4);

  /**
   * Empty for an SVG with no absolute length, which takes the width of its container, and for one
   * with a length that depends on a font or the viewport.
   */
  static Optional<SvgSize> of(byte[] bytes) {
    return TagScanner.scan(new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1))
        .stream()
        .filter(tag -> tag.name().equals("svg"))
        .findFirst()
        .map(SvgSize::of)
        .filter(size -> size.width > 0 && size.height > 0);
  }

  private static SvgSize of(Tag svg) {
    double width = length(svg, "width");
    double height = length(svg, "height");
    Matcher box = VIEW_BOX.matcher(text(svg, "viewbox"));
    double ratio =
        box.matches() ? Double.parseDouble(box.group(1)) / Double.parseDouble(box.group(2)) : 0;
    if (ratio > 0 && Double.isFinite(ratio)) {
      width = width == 0 ? height * ratio : width;
      height = height == 0 ? width / ratio : height;
    }
    return new SvgSize((int) Math.round(width), (int) Math.round(height));
  }

  /** In pixels; 0 if it is left open, and -1 if only a browser can tell. */
  private static double length(Tag svg, String name) {
    String text = text(svg, name).strip().toLowerCase(Locale.ROOT);
    Matcher length = LENGTH.matcher(text);
    if (!length.matches()) {
      return OPEN_LENGTH.matcher(text).matches() ? 0 : -1;
    }
    double pixels =
        Double.parseDouble(length.group(1)) * PIXELS_PER_UNIT.getOrDefault(length.group(2), 1.0);
    return pixels > 0 && pixels < Integer.MAX_VALUE ? pixels : -1;
  }

  private static String text(Tag svg, String name) {
    Tag.Value value = svg.value(name);
    return value == null ? "" : value.text();
  }
}
