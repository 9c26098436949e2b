package dev.sconce.generator.internal.image;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Fingerprint;
import dev.sconce.support.output.FileContent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a published image from giving away where it was taken. What is found in a file is
 * remembered until the file changes. Thread-safe.
 */
public final class Locations {
  private static final String BY_HAND = "Remove it with exiftool -gps:all= -xmp:all= FILE.";

  /** What to publish for a file, and the warning about it. */
  public record Checked(FileContent content, Optional<Fault> warning) {}

  private record Known(String stamp, Erasure erasure) {}

  private final Map<Path, Known> known = new ConcurrentHashMap<>();

  /**
   * Checks a file of any kind that is published at {@code path}.
   *
   * @param source the file or folder that it comes from
   * @param remove whether to take a location out, or only to warn of it
   */
  public Checked check(String path, FileContent content, Path source, boolean remove) {
    String image = content instanceof FileContent.Copied ? "This image" : "The image /" + path;
    return checkNamed(image, content, source, remove);
  }

  Checked checkNamed(String image, FileContent content, Path source, boolean remove) {
    Erasure found = content instanceof FileContent.Copied file ? remembered(file) : search(content);
    Fault fault = null;
    if (!found.obstacle.isEmpty()) {
      String message =
          found.hasLocation
              ? "%s says where it was taken, and Sconce cannot remove all of that: %s."
              : "%s may say where it was taken, and Sconce can neither tell nor remove that: %s.";
      fault =
          Fault.error(FaultCode.IMAGE, source, message.formatted(image, found.obstacle), BY_HAND);
    } else if (found.hasLocation && !remove) {
      fault =
          Fault.error(
              FaultCode.IMAGE,
              source,
              image + " says where it was taken, and anyone can read that once it is published.",
              "Add remove-location = true to site.toml, to publish it without that.");
    }
    return new Checked(
        remove && found.changesAnything() ? found.applyTo(content) : content,
        Optional.ofNullable(fault).map(Fault::asWarning));
  }

  private Erasure remembered(FileContent.Copied content) {
    String stamp = Fingerprint.ofSettledTimes(List.of(content.file()));
    Known last = known.get(content.file());
    if (last == null || !last.stamp().equals(stamp)) {
      last = new Known(stamp, search(content));
      known.put(content.file(), last);
    }
    return last.erasure();
  }

  private static Erasure search(FileContent content) {
    Erasure nothing = new Erasure();
    boolean isImage = false;
    try (InputStream in = content.open()) {
      isImage = LocationSearch.isImage(in.readNBytes(LocationSearch.HEAD_BYTES));
      return isImage ? LocationSearch.inImage(ImageBytes.of(content)) : nothing;
    } catch (IOException e) {
      // A file that cannot be opened at all is reported as unreadable.
      nothing.obstacle = isImage ? FileNames.cause(e) : "";
      return nothing;
    }
  }
}
