package dev.sconce.generator.internal.image;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.support.FileNames;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unbescape.html.HtmlEscape;

/**
 * Adds the size, lazy loading and a {@code srcset} to the {@code <img>} tags in HTML. An attribute
 * that the author wrote is kept.
 *
 * @param widths the widths of the resized copies; empty for no copies
 * @param sources gives the source file that is published at an output path
 */
public record Images(
    ImageFiles files, List<Integer> widths, Function<String, Optional<Path>> sources) {
  /**
   * Marks an image whose size was added here, so that CSS can keep its aspect ratio when it
   * shrinks.
   */
  public static final String SIZED = "data-sconce-sized";

  private static final Pattern ROOT_RELATIVE_URL = Pattern.compile("/(?!/)([^?#]*+).*");

  /** The internal URLs in {@code html} must be root-relative, and lack the base. */
  public String apply(String html, Report report) {
    if (!html.contains("<img")) {
      return html;
    }
    StringBuilder out = new StringBuilder(html.length() + 256);
    int done = 0;
    for (Tag tag : TagScanner.scan(html)) {
      Tag.Value src = tag.value("src");
      if (tag.name().equals("img") && src != null) {
        Map<String, String> added = attributes(tag, src.text(), report);
        String copy = added.remove("src");
        int end = src.start() + src.raw().length();
        int quote = end < html.length() && "\"'".indexOf(html.charAt(end)) >= 0 ? 1 : 0;
        out.append(html, done, src.start()).append(copy == null ? src.raw() : escape(copy));
        out.append(html, end, end + quote);
        added.forEach(
            (name, value) -> {
              if (tag.value(name) == null) {
                out.append(' ').append(name).append("=\"").append(escape(value)).append('"');
              }
            });
        done = end + quote;
      }
    }
    return out.append(html, done, html.length()).toString();
  }

  private Map<String, String> attributes(Tag tag, String src, Report report) {
    Map<String, String> added = new LinkedHashMap<>();
    Matcher local = ROOT_RELATIVE_URL.matcher(src);
    Optional<Path> file =
        local.matches() ? sources.apply(FileNames.decode(local.group(1))) : Optional.empty();
    if (file.isPresent()) {
      ImageFiles.Measured image =
          files.of(file.get(), tag.value("srcset") == null ? widths : List.of());
      image.warnings().forEach(report::add);
      if (image.width() > 0 && tag.value("width") == null && tag.value("height") == null) {
        added.put("width", Integer.toString(image.width()));
        added.put("height", Integer.toString(image.height()));
        added.put(SIZED, "");
      }
      if (!image.copies().isEmpty()) {
        added.put("src", url(image.copies().lastEntry().getValue(), src));
      }
      if (image.copies().size() > 1) {
        added.put(
            "srcset",
            image.copies().entrySet().stream()
                .map(copy -> url(copy.getValue(), src) + " " + copy.getKey() + "w")
                .collect(Collectors.joining(", ")));
        // sizes="auto" works only on a lazy image whose size does not depend on the chosen file.
        boolean auto = added.containsKey(SIZED) && tag.value("loading") == null;
        String limit = image.width() + "px";
        added.put("sizes", (auto ? "auto, " : "") + "(max-width: " + limit + ") 100vw, " + limit);
      }
    }
    added.put("loading", "lazy");
    return added;
  }

  private static String url(String copy, String original) {
    return copy.equals(ImageFiles.ORIGINAL) ? original.replace(" ", "%20") : "/" + copy;
  }

  private static String escape(String text) {
    return HtmlEscape.escapeHtml4Xml(text);
  }
}
