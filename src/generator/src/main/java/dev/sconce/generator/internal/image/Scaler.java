package dev.sconce.generator.internal.image;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;

/**
 * Shrinks an image and turns it upright. Each new pixel is the average of the area that it covers.
 * It works on the stored samples, since Java 2D would convert them: it takes grey to be linear.
 */
final class Scaler {
  private final BufferedImage source;
  private final boolean alpha;
  private final int bands;
  private final int[] stored;
  private final float[] row;

  /** {@code grey} says that the file is in shades of grey, which Java may hold as a palette. */
  Scaler(BufferedImage source, boolean grey) {
    this.source = source;
    ColorModel model = source.getColorModel();
    alpha = model.hasAlpha();
    bands = (grey || model.getNumColorComponents() == 1 ? 1 : 3) + (alpha ? 1 : 0);
    stored = new int[source.getWidth() * source.getRaster().getNumBands()];
    row = new float[source.getWidth() * bands];
  }

  /** A copy with 8 bits a sample. The size is that after turning it by its Exif orientation. */
  BufferedImage scale(int uprightWidth, int uprightHeight, int orientation) {
    boolean sideways = orientation >= 5;
    boolean fromRight = orientation == 2 || orientation == 3 || orientation >= 7;
    boolean fromBottom =
        orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    int width = sideways ? uprightHeight : uprightWidth;
    int height = sideways ? uprightWidth : uprightHeight;
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(bands < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
            alpha,
            false,
            alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            DataBuffer.TYPE_BYTE);
    WritableRaster copy = model.createCompatibleWritableRaster(uprightWidth, uprightHeight);
    float[] strip = new float[row.length];
    int[] line = new int[width * bands];
    for (int y = 0; y < height; y++) {
      Arrays.fill(strip, 0);
      Cover rows = new Cover(y, height, source.getHeight());
      for (int from = rows.first(); from < rows.end(); from++) {
        read(from);
        float share = rows.share(from);
        for (int i = 0; i < row.length; i++) {
          strip[i] += row[i] * share;
        }
      }
      narrow(strip, line, fromRight);
      int at = fromBottom ? height - 1 - y : y;
      if (sideways) {
        copy.setPixels(at, 0, 1, width, line);
      } else {
        copy.setPixels(0, at, width, 1, line);
      }
    }
    return new BufferedImage(model, copy, false, null);
  }

  /** The old pixels that a new one covers along one axis, from {@code start} up to {@code end}. */
  private record Cover(double start, double end) {
    Cover(int index, int newSize, int oldSize) {
      this((double) index * oldSize / newSize, (index + 1.0) * oldSize / newSize);
    }

    int first() {
      return (int) start;
    }

    float share(int pixel) {
      return (float) ((Math.min(end, pixel + 1) - Math.max(start, pixel)) / (end - start));
    }
  }

  /** Reads a row as fractions of 1, with each colour multiplied by its alpha. */
  private void read(int y) {
    source.getRaster().getPixels(0, y, source.getWidth(), 1, stored);
    if (source.getColorModel() instanceof IndexColorModel palette) {
      for (int x = 0; x < stored.length; x++) {
        int rgba = Integer.rotateLeft(palette.getRGB(stored[x]), 8);
        for (int band = 0; band < bands; band++) {
          int shift = alpha && band == bands - 1 ? 0 : 24 - 8 * band;
          row[x * bands + band] = (rgba >> shift & 0xFF) / 255f;
        }
      }
    } else {
      float unit = 1f / ((1 << source.getColorModel().getComponentSize(0)) - 1);
      for (int i = 0; i < row.length; i++) {
        row[i] = stored[i] * unit;
      }
    }
    for (int last = bands - 1; alpha && last < row.length; last += bands) {
      for (int i = last - bands + 1; i < last; i++) {
        row[i] *= row[last];
      }
    }
  }

  /** Averages a row of the full width into the samples of a new row. */
  private void narrow(float[] strip, int[] line, boolean mirrored) {
    int width = line.length / bands;
    float[] pixel = new float[bands];
    for (int x = 0; x < width; x++) {
      Arrays.fill(pixel, 0);
      Cover columns = new Cover(x, width, source.getWidth());
      for (int from = columns.first(); from < columns.end(); from++) {
        float share = columns.share(from);
        for (int band = 0; band < bands; band++) {
          pixel[band] += strip[from * bands + band] * share;
        }
      }
      int start = (mirrored ? width - 1 - x : x) * bands;
      for (int band = 0; band < bands; band++) {
        float opacity = alpha && band < bands - 1 ? pixel[bands - 1] : 1;
        line[start + band] =
            opacity == 0 ? 0 : Math.min(255, Math.round(255 * pixel[band] / opacity));
      }
    }
  }
}
