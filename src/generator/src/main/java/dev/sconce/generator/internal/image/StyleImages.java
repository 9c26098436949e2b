package dev.sconce.generator.internal.image;

import dev.sconce.generator.internal.report.Report;
import dev.sconce.support.output.FileContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Deals with the locations of the images that stylesheets use. That comes before a stylesheet gets
 * its fingerprint, since browsers keep it and its images for good.
 */
public final class StyleImages {
  private static final Pattern INLINED =
      Pattern.compile("(?<=;base64,)(?:[A-Za-z0-9+/]{4})++(?:[A-Za-z0-9+/]{2,3}=*+)?+(?=[\"')])");

  private final Locations locations = new Locations();
  private final Path source;
  private final boolean remove;
  private final Report report;

  /** The old and the new end of each name that has changed. */
  private final Map<String, String> renamed = new HashMap<>();

  public StyleImages(Path source, boolean remove, Report report) {
    this.source = source;
    this.remove = remove;
    this.report = report;
  }

  /** The path for a fingerprinted file: a new one if its location is going to be removed. */
  public String path(String path, FileContent content) {
    if (!remove || locations.check(path, content, source, true).content().equals(content)) {
      return path;
    }
    int fingerprint = path.lastIndexOf('-') + 1;
    String end = path.substring(fingerprint);
    renamed.put(end, "bare-" + end);
    return path.substring(0, fingerprint) + renamed.get(end);
  }

  /** The CSS with the names that {@link #path} gave, and with its inlined images checked. */
  public String inCss(String css) {
    String named = css;
    for (Map.Entry<String, String> end : renamed.entrySet()) {
      named = named.replace(end.getKey(), end.getValue());
    }
    return named.contains(";base64,")
        ? INLINED.matcher(named).replaceAll(data -> inlined(data.group()))
        : named;
  }

  private String inlined(String base64) {
    FileContent image = new FileContent.Bytes(Base64.getDecoder().decode(base64.replace("=", "")));
    Locations.Checked checked =
        locations.checkNamed("An image in a stylesheet's data: URL", image, source, remove);
    checked.warning().ifPresent(report::add);
    if (checked.content().equals(image)) {
      return base64;
    }
    try (InputStream in = checked.content().open()) {
      return Base64.getEncoder().encodeToString(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
