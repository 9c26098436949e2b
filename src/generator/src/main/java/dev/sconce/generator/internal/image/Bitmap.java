package dev.sconce.generator.internal.image;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.bmp.BmpHeaderDirectory;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.gif.GifHeaderDirectory;
import com.drew.metadata.heif.HeifDirectory;
import com.drew.metadata.jpeg.JpegDirectory;
import com.drew.metadata.webp.WebpDirectory;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The metadata of a bitmap image.
 *
 * @param width as displayed, after any rotation
 * @param format {@code jpg} or {@code png} if it can be resized; otherwise empty
 * @param orientation the Exif orientation, where 1 is upright
 */
record Bitmap(int width, int height, String format, int orientation) {
  private record SizeTags(Class<? extends Directory> directory, int width, int height) {}

  private static final List<SizeTags> SIZES =
      List.of(
          new SizeTags(
              JpegDirectory.class, JpegDirectory.TAG_IMAGE_WIDTH, JpegDirectory.TAG_IMAGE_HEIGHT),
          new SizeTags(
              GifHeaderDirectory.class,
              GifHeaderDirectory.TAG_IMAGE_WIDTH,
              GifHeaderDirectory.TAG_IMAGE_HEIGHT),
          new SizeTags(
              WebpDirectory.class, WebpDirectory.TAG_IMAGE_WIDTH, WebpDirectory.TAG_IMAGE_HEIGHT),
          new SizeTags(
              HeifDirectory.class, HeifDirectory.TAG_IMAGE_WIDTH, HeifDirectory.TAG_IMAGE_HEIGHT),
          new SizeTags(
              BmpHeaderDirectory.class,
              BmpHeaderDirectory.TAG_IMAGE_WIDTH,
              BmpHeaderDirectory.TAG_IMAGE_HEIGHT));

  /** Detects the format from the contents, as a browser does. Empty if no size can be read. */
  static Optional<Bitmap> of(Path file, ByteBuffer bytes) {
    try {
      return PngChunk.isPng(bytes) ? ofPng(bytes) : ofOther(file, bytes.limit());
    } catch (ImageProcessingException | IOException | RuntimeException e) {
      // The library throws unchecked exceptions for some damaged files.
      return Optional.empty();
    }
  }

  private static Optional<Bitmap> ofOther(Path file, int size)
      throws ImageProcessingException, IOException {
    try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      FileType type = FileTypeDetector.detectFileType(in);
      Metadata metadata = ImageMetadataReader.readMetadata(in, size, type);
      return SIZES.stream()
          .map(
              tags ->
                  upright(
                      number(metadata, tags.directory(), tags.width()),
                      Math.abs(number(metadata, tags.directory(), tags.height())),
                      type == FileType.Jpeg ? "jpg" : "",
                      orientation(metadata, type)))
          .flatMap(Optional::stream)
          .findFirst();
    }
  }

  /** The library is given only the Exif chunk, since it would unpack any text, however large. */
  private static Optional<Bitmap> ofPng(ByteBuffer bytes) {
    Metadata metadata = new Metadata();
    PngChunk.first(bytes, "eXIf")
        .ifPresent(
            exif ->
                new ExifReader()
                    .extract(new ByteArrayReader(ImageBytes.array(exif.data())), metadata));
    // A copy of an animated PNG would have only the first frame.
    String format = PngChunk.first(bytes, "acTL").isPresent() ? "" : "png";
    int orientation = orientation(metadata, FileType.Png);
    return PngChunk.first(bytes, "IHDR")
        .map(PngChunk::data)
        .flatMap(header -> upright(header.getInt(0), header.getInt(4), format, orientation));
  }

  private static Optional<Bitmap> upright(int width, int height, String format, int orientation) {
    boolean sideways = orientation >= 5;
    return width <= 0 || height <= 0
        ? Optional.empty()
        : Optional.of(
            new Bitmap(sideways ? height : width, sideways ? width : height, format, orientation));
  }

  /** Browsers use the Exif orientation in JPEG and PNG, and the container's rotation in AVIF. */
  private static int orientation(Metadata metadata, FileType type) {
    if (type != FileType.Jpeg && type != FileType.Png) {
      return number(metadata, HeifDirectory.class, HeifDirectory.TAG_IMAGE_ROTATION) % 2 == 1
          ? 6
          : 1;
    }
    int given = number(metadata, ExifIFD0Directory.class, ExifIFD0Directory.TAG_ORIENTATION);
    return given >= 1 && given <= 8 ? given : 1;
  }

  private static int number(Metadata metadata, Class<? extends Directory> type, int tag) {
    return metadata.getDirectoriesOfType(type).stream()
        .map(directory -> directory.getInteger(tag))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(0);
  }
}
