package dev.sconce.generator.internal.image;

import dev.sconce.generator.internal.DiskCache;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Fingerprint;
import dev.sconce.support.Hashes;
import dev.sconce.support.SourceTree;
import dev.sconce.support.output.FileContent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** Measures image files and makes their copies, each once while it is unchanged. Thread-safe. */
public final class ImageFiles {
  private static final String FOLDER = "assets/images/";
  private static final List<String> MEASURED =
      List.of("jpg", "jpeg", "png", "gif", "webp", "avif", "bmp");

  /** Stands for the original among the copies. */
  static final String ORIGINAL = "";

  /**
   * What is known of one file.
   *
   * @param width 0 if it has no size
   * @param copies their paths in the output, by width
   */
  record Measured(
      int width, int height, NavigableMap<Integer, String> copies, List<Fault> warnings) {
    Measured(int width, int height, Fault... warnings) {
      this(width, height, new TreeMap<>(), List.of(warnings));
    }
  }

  private final DiskCache cache;
  private final BiConsumer<String, FileContent> publish;
  private final Map<String, Measured> known = new ConcurrentHashMap<>();

  /** {@code publish} takes each copy, with its path in the output. */
  public ImageFiles(DiskCache cache, BiConsumer<String, FileContent> publish) {
    this.cache = cache;
    this.publish = publish;
  }

  Measured of(Path file, List<Integer> widths) {
    return known.compute(
        Fingerprint.ofTimes(List.of(file)) + widths,
        (key, before) -> before != null && hasCopies(before) ? before : read(file, widths));
  }

  /** The cache may be deleted under a preview that is running. */
  private boolean hasCopies(Measured image) {
    return image.copies().values().stream()
        .allMatch(path -> path.equals(ORIGINAL) || cache.find(path).isPresent());
  }

  private Measured read(Path file, List<Integer> widths) {
    String name = FileNames.name(file).toLowerCase(Locale.ROOT);
    String suffix = name.substring(name.lastIndexOf('.') + 1);
    if (suffix.equals("svg")) {
      return SvgSize.of(SourceTree.read(file))
          .map(size -> new Measured(size.width(), size.height()))
          .orElse(new Measured(0, 0));
    } else if (!MEASURED.contains(suffix)) {
      return new Measured(0, 0);
    }
    byte[] bytes = SourceTree.read(file);
    Picture picture = Picture.of(bytes).orElse(null);
    if (picture == null) {
      return new Measured(
          0,
          0,
          warning(
              file,
              "This image's size cannot be read, so a browser may not show it.",
              "Save it again. If Git LFS holds it, run git lfs pull."));
    } else if (widths.isEmpty() || picture.format().isEmpty()) {
      return new Measured(picture.width(), picture.height());
    }
    List<Fault> warnings = new ArrayList<>();
    if (picture.located()) {
      warnings.add(
          warning(
              file,
              "This image says where it was taken. Pages show copies that do not, but the original is published too.",
              "Remove its location, as with exiftool -gps:all= -xmp:all= FILE."));
    }
    NavigableMap<Integer, String> copies = new TreeMap<>();
    try {
      copies = copies(name.replaceAll("\\.\\w+$|[^\\w-]", ""), bytes, picture, widths);
    } catch (IOException | RuntimeException e) {
      // Java's decoders meet some damaged files with unchecked exceptions.
      warnings.add(
          warning(
              file,
              "No smaller copies can be made of this image: %s.".formatted(e.getMessage()),
              "It is shown as it is. Save it again as an RGB image."));
    }
    return new Measured(picture.width(), picture.height(), copies, warnings);
  }

  /** None is wider than the original, which serves in place of any that would be no lighter. */
  private NavigableMap<Integer, String> copies(
      String stem, byte[] bytes, Picture picture, List<Integer> widths) throws IOException {
    TreeSet<Integer> wanted = new TreeSet<>();
    widths.forEach(width -> wanted.add(Math.min(width, picture.width())));
    boolean originalServes = !picture.located() && picture.orientation() == 1;
    String fingerprint = Hashes.fingerprint(bytes);
    Resizer resizer = new Resizer(bytes, picture);
    NavigableMap<Integer, String> copies = new TreeMap<>();
    for (int width : wanted) {
      String path = FOLDER + stem + "-" + fingerprint + "-" + width + "." + picture.format();
      FileContent copy =
          originalServes && width == picture.width() ? null : cached(path, resizer, width);
      if (copy == null || (originalServes && copy.size() >= bytes.length)) {
        copies.put(picture.width(), ORIGINAL);
        break;
      }
      publish.accept(path, copy);
      copies.put(width, path);
    }
    return copies;
  }

  private FileContent cached(String path, Resizer resizer, int width) throws IOException {
    Optional<Path> kept = cache.find(path);
    if (kept.isPresent()) {
      return new FileContent.Copied(kept.get());
    }
    byte[] copy = resizer.copy(width);
    return cache
        .put(path, copy)
        .<FileContent>map(FileContent.Copied::new)
        .orElse(new FileContent.Bytes(copy));
  }

  private static Fault warning(Path file, String message, String hint) {
    return Fault.error(FaultCode.IMAGE, file, message, hint).asWarning();
  }
}
