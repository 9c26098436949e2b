package dev.sconce.generator.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.bmp.BmpHeaderDirectory;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.GpsDirectory;
import com.drew.metadata.gif.GifHeaderDirectory;
import com.drew.metadata.heif.HeifDirectory;
import com.drew.metadata.jpeg.JpegDirectory;
import com.drew.metadata.png.PngDirectory;
import com.drew.metadata.webp.WebpDirectory;
import com.drew.metadata.xmp.XmpDirectory;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The metadata of a bitmap image.
 *
 * @param width as displayed, after any rotation
 * @param format {@code jpg} or {@code png} if it can be resized; otherwise empty
 * @param orientation the Exif orientation, where 1 is upright
 * @param hasLocation whether it has GPS coordinates
 */
record Bitmap(int width, int height, String format, int orientation, boolean hasLocation) {
  private record SizeTags(Class<? extends Directory> directory, int width, int height) {}

  private static final List<SizeTags> SIZES =
      List.of(
          new SizeTags(
              JpegDirectory.class, JpegDirectory.TAG_IMAGE_WIDTH, JpegDirectory.TAG_IMAGE_HEIGHT),
          new SizeTags(
              PngDirectory.class, PngDirectory.TAG_IMAGE_WIDTH, PngDirectory.TAG_IMAGE_HEIGHT),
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
  static Optional<Bitmap> of(byte[] bytes) {
    try {
      BufferedInputStream in = new BufferedInputStream(new ByteArrayInputStream(bytes));
      FileType type = FileTypeDetector.detectFileType(in);
      Metadata metadata = ImageMetadataReader.readMetadata(in, bytes.length, type);
      for (SizeTags tags : SIZES) {
        int width = number(metadata, tags.directory(), tags.width());
        int height = Math.abs(number(metadata, tags.directory(), tags.height()));
        if (width > 0 && height > 0) {
          int orientation = orientation(metadata, type);
          boolean sideways = orientation >= 5;
          return Optional.of(
              new Bitmap(
                  sideways ? height : width,
                  sideways ? width : height,
                  format(type, bytes),
                  orientation,
                  hasLocation(metadata)));
        }
      }
      return Optional.empty();
    } catch (ImageProcessingException | IOException | RuntimeException e) {
      // The library throws unchecked exceptions for some damaged files.
      return Optional.empty();
    }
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

  private static String format(FileType type, byte[] bytes) {
    if (type == FileType.Png) {
      // A copy of an animated PNG would have only the first frame. Its acTL chunk precedes IDAT.
      String chunks = new String(bytes, ISO_8859_1);
      return chunks.lastIndexOf("acTL", chunks.indexOf("IDAT")) < 0 ? "png" : "";
    }
    return type == FileType.Jpeg ? "jpg" : "";
  }

  private static boolean hasLocation(Metadata metadata) {
    return metadata.getDirectoriesOfType(GpsDirectory.class).stream()
            .anyMatch(gps -> gps.containsTag(GpsDirectory.TAG_LATITUDE))
        || metadata.getDirectoriesOfType(XmpDirectory.class).stream()
            .anyMatch(xmp -> xmp.getXmpProperties().containsKey("exif:GPSLatitude"));
  }

  private static int number(Metadata metadata, Class<? extends Directory> type, int tag) {
    return metadata.getDirectoriesOfType(type).stream()
        .map(directory -> directory.getInteger(tag))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(0);
  }
}
