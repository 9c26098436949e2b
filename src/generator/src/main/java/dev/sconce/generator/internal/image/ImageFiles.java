package dev.sconce.generator.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.generator.internal.cache.DiskCache;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Fingerprint;
import dev.sconce.support.Hashes;
import dev.sconce.support.SourceTree;
import dev.sconce.support.output.FileContent;
import java.io.IOException;
import java.nio.ByteBuffer;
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

/**
 * Measures image files and makes their resized copies. The results are cached until the file
 * changes. Thread-safe.
 */
public final class ImageFiles {
  private static final String FOLDER = "assets/images/";
  private static final List<String> BITMAP_EXTENSIONS =
      List.of("jpg", "jpeg", "png", "gif", "webp", "avif", "bmp");

  /** The path that denotes the original in {@link Measured#copies}. */
  static final String ORIGINAL = "";

  /**
   * The size and the copies of one image.
   *
   * @param width 0 if the size is unknown
   * @param copies the output path of each copy, by width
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

  /** {@code publish} receives each copy, with its output path. */
  public ImageFiles(DiskCache cache, BiConsumer<String, FileContent> publish) {
    this.cache = cache;
    this.publish = publish;
  }

  Measured of(Path file, List<Integer> widths) {
    return known.compute(
        Fingerprint.ofTimes(List.of(file)) + widths,
        (key, before) -> before != null && hasCopies(before) ? before : read(file, widths));
  }

  /** The cache folder may be deleted while a preview is running. */
  private boolean hasCopies(Measured image) {
    return image.copies().values().stream()
        .allMatch(path -> path.equals(ORIGINAL) || cache.find(path).isPresent());
  }

  private Measured read(Path file, List<Integer> widths) {
    String name = FileNames.name(file).toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (extension.equals("svg")) {
      return SvgSize.of(SourceTree.read(file))
          .map(size -> new Measured(size.width(), size.height()))
          .orElse(new Measured(0, 0));
    } else if (!BITMAP_EXTENSIONS.contains(extension)) {
      return new Measured(0, 0);
    }
    ByteBuffer bytes;
    try {
      bytes = ImageBytes.of(new FileContent.Copied(file));
    } catch (IOException e) {
      throw SourceTree.unreadable(file, e);
    }
    Bitmap picture = Bitmap.of(file, bytes).orElse(null);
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
    return withCopies(file, bytes, picture, widths);
  }

  private Measured withCopies(Path file, ByteBuffer bytes, Bitmap picture, List<Integer> widths) {
    String stem = FileNames.name(file).toLowerCase(Locale.ROOT).replaceAll("\\.\\w+$|[^\\w-]", "");
    // The fingerprint and the width must fit into a file's name too.
    stem = stem.substring(0, Math.min(stem.length(), 200));
    List<Fault> warnings = new ArrayList<>();
    NavigableMap<Integer, String> copies = new TreeMap<>();
    try (Resizer resizer = new Resizer(bytes, picture)) {
      copies = copies(stem, bytes, picture, widths, resizer);
    } catch (IOException | RuntimeException e) {
      // Java's decoders throw unchecked exceptions for some damaged files.
      warnings.add(
          warning(
              file,
              "No smaller copies can be made of this image: %s.".formatted(e.getMessage()),
              "It is shown as it is. Save it again as an RGB image."));
    }
    return new Measured(picture.width(), picture.height(), copies, warnings);
  }

  /**
   * Makes the copies, none wider than the original. The original replaces any copy that would not
   * be a smaller file, unless it has a location or needs rotating.
   */
  private NavigableMap<Integer, String> copies(
      String stem, ByteBuffer bytes, Bitmap picture, List<Integer> widths, Resizer resizer)
      throws IOException {
    boolean canUseOriginal =
        picture.orientation() == 1 && !LocationSearch.inImage(bytes).hasLocation;
    TreeSet<Integer> wanted = new TreeSet<>();
    for (int width : widths) {
      boolean whole = canUseOriginal && width >= picture.width();
      wanted.add(whole ? picture.width() : Math.min(width, resizer.widest()));
    }
    Hashes.Sum sum = new Hashes.Sum();
    sum.update(bytes.duplicate());
    String fingerprint = Hashes.fingerprint((Resizer.METHOD + sum.getValue()).getBytes(UTF_8));
    NavigableMap<Integer, String> copies = new TreeMap<>();
    for (int width : wanted) {
      String path = FOLDER + stem + "-" + fingerprint + "-" + width + "." + picture.format();
      FileContent copy =
          canUseOriginal && width == picture.width() ? null : cached(path, resizer, width);
      if (copy == null || (canUseOriginal && copy.size() >= bytes.limit())) {
        copies.put(picture.width(), ORIGINAL);
        break;
      }
      publish.accept(path, copy);
      copies.put(width, path);
    }
    return copies;
  }

  private FileContent cached(String path, Resizer resizer, int width) throws IOException {
    Optional<Path> file = cache.find(path);
    if (file.isPresent()) {
      return new FileContent.Copied(file.get());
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
