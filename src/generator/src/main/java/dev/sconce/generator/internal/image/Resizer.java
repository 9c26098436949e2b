package dev.sconce.generator.internal.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.concurrent.Semaphore;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes resized copies of one JPEG or PNG. They are rotated upright, and have no metadata but what
 * gives a PNG's colours their meaning.
 */
final class Resizer implements AutoCloseable {
  /**
   * Goes into the name of each copy. Change it with the pixels, as browsers keep a copy for good.
   */
  static final String METHOD = "area average";

  private static final long MAX_PIXELS = 120_000_000;
  private static final int MAX_SIDE = 1_000_000;
  private static final float JPEG_QUALITY = 0.82f;

  /** The most bytes that the decoded pixels of all images may take at one time. */
  private static final int MAX_DECODED = 150_000_000;

  private static final Semaphore MEMORY = new Semaphore(MAX_DECODED, true);

  private static final Set<String> COLOUR_CHUNKS = Set.of("iCCP", "sRGB", "gAMA", "cHRM", "cICP");

  /** Offsets in a PNG, whose first chunk is its header. */
  private static final int BIT_DEPTH = 24;

  private static final int COLOUR_TYPE = 25;
  private static final int AFTER_HEADER = 33;

  private static final char START_OF_SCAN = 0xFFDA;

  static {
    // Java 2D would otherwise connect to a display, or fail for the lack of one.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final ByteBuffer original;
  private final Bitmap picture;
  private final boolean isPng;

  /** Every pixel is decoded if this is 1, every second of every second row if it is 2. */
  private final int step;

  private @Nullable Scaler scaler;
  private int reserved;

  Resizer(ByteBuffer original, Bitmap picture) throws IOException {
    if ((long) picture.width() * picture.height() > MAX_PIXELS) {
      throw new IOException("it has more than " + MAX_PIXELS / 1_000_000 + " million pixels");
    } else if (Math.max(picture.width(), picture.height()) > MAX_SIDE) {
      throw new IOException("it has a side of more than a million pixels");
    }
    this.original = original;
    this.picture = picture;
    isPng = picture.format().equals("png");
    int fitting = 1;
    while (decodedBytes(fitting) > MAX_DECODED) {
      fitting++;
    }
    step = fitting;
  }

  private long decodedBytes(int every) {
    int perPixel = !isPng ? 3 : original.get(BIT_DEPTH) == 16 ? 8 : 4;
    return (long) sampled(picture.width(), every) * sampled(picture.height(), every) * perPixel;
  }

  private static int sampled(int size, int every) {
    return (size + every - 1) / every;
  }

  /** The width of the widest copy that can be made. */
  int widest() {
    return sampled(picture.width(), step);
  }

  byte[] copy(int width) throws IOException {
    int height = Math.max(1, Math.round((float) picture.height() * width / picture.width()));
    if (scaler == null) {
      scaler = new Scaler(decode(), isPng && (original.get(COLOUR_TYPE) & 2) == 0);
    }
    byte[] copy = encode(scaler.scale(width, height, picture.orientation()));
    return isPng ? withColourChunks(copy) : copy;
  }

  /** Java converts a JPEG with a profile to sRGB, but leaves a PNG's samples as they are. */
  private byte[] withColourChunks(byte[] png) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(png.length);
    out.write(png, 0, AFTER_HEADER);
    PngChunk.all(original)
        .takeWhile(chunk -> !chunk.type().equals("IDAT"))
        .filter(chunk -> COLOUR_CHUNKS.contains(chunk.type()))
        .map(chunk -> original.slice(chunk.start(), chunk.end() - chunk.start()))
        .forEach(chunk -> out.writeBytes(ImageBytes.array(chunk)));
    out.write(png, AFTER_HEADER, png.length - AFTER_HEADER);
    return out.toByteArray();
  }

  private BufferedImage decode() throws IOException {
    reserved = (int) decodedBytes(step);
    MEMORY.acquireUninterruptibly(reserved);
    ImageReader reader = ImageIO.getImageReadersByFormatName(picture.format()).next();
    try (ImageInputStream in = new BufferStream(original)) {
      reader.setInput(in, true, true);
      ImageReadParam sampling = reader.getDefaultReadParam();
      sampling.setSourceSubsampling(step, step, 0, 0);
      BufferedImage decoded = reader.read(0, sampling);
      if (decoded.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
        throw new IOException("it is in CMYK, whose colours Java would change");
      } else if (!isPng && decoded.getRaster().getNumBands() == 1 && hasProfile()) {
        throw new IOException("it is a grey JPEG with a colour profile, which Java would drop");
      }
      return decoded;
    } finally {
      reader.dispose();
    }
  }

  /** Goes through a JPEG's segments, up to its pixels. */
  private boolean hasProfile() {
    for (int at = 2;
        at + 4 < original.limit() && original.getChar(at) != START_OF_SCAN;
        at += 2 + original.getChar(at + 2)) {
      if (ImageBytes.has(original, at + 4, "ICC_PROFILE")) {
        return true;
      }
    }
    return false;
  }

  private byte[] encode(BufferedImage image) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(picture.format()).next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam settings = writer.getDefaultWriteParam();
      if (!isPng) {
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(JPEG_QUALITY);
      }
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  @Override
  public void close() {
    scaler = null;
    MEMORY.release(reserved);
    reserved = 0;
  }

  /** Java's own streams would keep a second copy of the file. */
  private static final class BufferStream extends ImageInputStreamImpl {
    private final ByteBuffer bytes;

    BufferStream(ByteBuffer bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read() {
      bitOffset = 0;
      return streamPos < bytes.limit() ? bytes.get((int) streamPos++) & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int start, int length) {
      bitOffset = 0;
      if (streamPos >= bytes.limit()) {
        return length == 0 ? 0 : -1;
      }
      int count = (int) Math.min(length, bytes.limit() - streamPos);
      bytes.get((int) streamPos, into, start, count);
      streamPos += count;
      return count;
    }

    @Override
    public long length() {
      return bytes.limit();
    }
  }
}
