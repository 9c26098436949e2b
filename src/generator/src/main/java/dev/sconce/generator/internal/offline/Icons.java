package dev.sconce.generator.internal.offline;

import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.InstallSettings.Icon;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Spelling;
import dev.sconce.support.output.FileContent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An installable site's icons, with the sizes read from their files. */
final class Icons {
  private static final long PNG_SIGNATURE = 0x89504e470d0a1a0aL;
  private static final int PNG_HEADER_BYTES = 24;
  private static final int MIN_PIXELS = 192;

  /** An SVG scales to any size. */
  private static final int SCALABLE = Integer.MAX_VALUE;

  private record Measured(Icon icon, int pixels) {}

  private final List<Measured> icons = new ArrayList<>();

  Icons(List<Icon> given, Map<String, FileContent> files, Report report) {
    given.forEach(icon -> report.attempt(() -> icons.add(new Measured(icon, pixels(icon, files)))));
    Optional<Measured> largest = largest(icons.stream());
    if (icons.size() == given.size()
        && largest.isPresent()
        && largest.get().pixels() < MIN_PIXELS) {
      report.add(
          largest
              .get()
              .icon()
              .line()
              .error(
                  FaultCode.SETTING,
                  "Every icon is too small for a browser to install the site.",
                  "Add an SVG, or a PNG at least %d pixels wide.".formatted(MIN_PIXELS)));
    }
  }

  /** The manifest's {@code icons}. */
  List<Map<String, String>> members() {
    return icons.stream().map(Icons::member).toList();
  }

  /** The path of the best icon for iOS, which takes only a PNG. */
  Optional<String> appleTouchIcon() {
    return largest(icons.stream().filter(measured -> measured.pixels() != SCALABLE))
        .map(measured -> measured.icon().path());
  }

  private static Optional<Measured> largest(Stream<Measured> icons) {
    return icons
        .filter(measured -> !measured.icon().maskable())
        .max(Comparator.comparingInt(Measured::pixels));
  }

  private static Map<String, String> member(Measured measured) {
    boolean scales = measured.pixels() == SCALABLE;
    return new TreeMap<>(
        Map.of(
            "src", FileNames.encode(measured.icon().path()),
            "type", scales ? "image/svg+xml" : "image/png",
            "sizes", scales ? "any" : measured.pixels() + "x" + measured.pixels(),
            "purpose", measured.icon().maskable() ? "maskable" : "any"));
  }

  private static int pixels(Icon icon, Map<String, FileContent> files) {
    FileContent content = files.get(icon.path());
    if (content == null) {
      throw fault(
          icon,
          "is not in site/static",
          Spelling.nearest(icon.path(), files.keySet())
              .map("Did you mean \"%s\"?"::formatted)
              .orElse("Put it there."));
    }
    if (icon.path().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      return SCALABLE;
    }
    ByteBuffer header;
    try (InputStream in = content.open()) {
      header = ByteBuffer.wrap(in.readNBytes(PNG_HEADER_BYTES));
    } catch (IOException e) {
      throw fault(icon, "cannot be read", "Check its permissions.");
    }
    if (header.limit() < PNG_HEADER_BYTES || header.getLong() != PNG_SIGNATURE) {
      throw fault(icon, "is neither a PNG nor an SVG", "Save it as one of those.");
    }
    // The IHDR chunk's data starts at byte 16, after the signature and the chunk's length and type.
    int width = header.getInt(16);
    int height = header.getInt(20);
    if (width != height) {
      throw fault(icon, "is %d by %d pixels".formatted(width, height), "Make it square.");
    }
    return width;
  }

  private static FaultException fault(Icon icon, String what, String hint) {
    return new FaultException(
        icon.line()
            .error(FaultCode.SETTING, "The icon \"%s\" %s.".formatted(icon.path(), what), hint));
  }
}
