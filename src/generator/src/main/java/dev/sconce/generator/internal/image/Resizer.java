package dev.sconce.generator.internal.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import org.jspecify.annotations.Nullable;

/** Makes resized copies of one JPEG or PNG. They are rotated upright, and have no metadata. */
final class Resizer {
  private static final long MAX_PIXELS = 120_000_000;
  private static final double JPEG_QUALITY = 0.82;

  static {
    // Java 2D would otherwise connect to a display, or fail for the lack of one.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final byte[] original;
  private final Bitmap picture;
  private @Nullable BufferedImage decoded;

  Resizer(byte[] original, Bitmap picture) {
    this.original = original;
    this.picture = picture;
  }

  byte[] copy(int width) throws IOException {
    int height = Math.max(1, Math.round((float) picture.height() * width / picture.width()));
    BufferedImage pixels = pixels();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Thumbnails.Builder<BufferedImage> copy =
        Thumbnails.of(pixels)
            .forceSize(width, height)
            .imageType(type(pixels))
            .outputFormat(picture.format());
    if (picture.orientation() > 1) {
      copy.addFilter(
          ExifFilterUtils.getFilterForOrientation(Orientation.typeOf(picture.orientation())));
    }
    if (picture.format().equals("jpg")) {
      copy.outputQuality(JPEG_QUALITY);
    }
    copy.toOutputStream(out);
    return out.toByteArray();
  }

  private static int type(BufferedImage pixels) {
    return pixels.getColorModel().hasAlpha()
        ? BufferedImage.TYPE_INT_ARGB
        : BufferedImage.TYPE_INT_RGB;
  }

  private BufferedImage pixels() throws IOException {
    if ((long) picture.width() * picture.height() > MAX_PIXELS) {
      throw new IOException("it has more than " + MAX_PIXELS / 1_000_000 + " million pixels");
    }
    if (decoded == null) {
      decoded = ImageIO.read(new ByteArrayInputStream(original));
    }
    if (decoded == null) {
      throw new IOException("Java cannot decode it");
    } else if (decoded.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
      throw new IOException("it is in CMYK, whose colours Java would change");
    }
    return decoded;
  }
}
