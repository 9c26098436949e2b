package dev.sconce.generator.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Erases a location from a PNG, whose chunks have checksums and may be compressed. */
final class PngLocation {
  private static final Set<String> PIXELS = Set.of("IDAT", "fdAT");
  private static final Set<String> TEXTS = Set.of("tEXt", "zTXt", "iTXt");
  private static final String XMP = "XML:com.adobe.xmp";

  /** ImageMagick writes metadata as text: a name, a length, and then hexadecimal digits. */
  private static final String RAW_PROFILE = "Raw profile type ";

  private static final Pattern RAW_HEADER = Pattern.compile("\\s*+\\S++\\s++\\d++\\s");

  /** What comes before the text: a keyword, and in iTXt two flags and two more strings. */
  private static final Pattern KEYWORD = Pattern.compile("([^\0]*+)\0");

  private static final Pattern INTERNATIONAL =
      Pattern.compile("(?s)([^\0]*+)\0(.).[^\0]*+\0[^\0]*+\0");

  private static final int LONGEST_HEADER = 1024;

  private final Erasure erasure;

  /** How much more metadata may be unpacked. A few bytes can unpack to gigabytes. */
  private int bytesLeft = 16 << 20;

  private PngLocation(Erasure erasure) {
    this.erasure = erasure;
  }

  /** Searches the chunks, and returns the offset at which they end. */
  static int erase(ByteBuffer file, Erasure erasure) {
    PngLocation search = new PngLocation(erasure);
    int end = PngChunk.SIGNATURE.length();
    for (Iterator<PngChunk> chunks = PngChunk.all(file).iterator(); chunks.hasNext(); ) {
      PngChunk chunk = chunks.next();
      try {
        search.erase(chunk);
      } catch (IOException | IllegalArgumentException e) {
        erasure.obstacle = "its metadata is damaged, or unpacks to more than 16 MB";
      }
      end = chunk.end();
    }
    return end;
  }

  private void erase(PngChunk chunk) throws IOException {
    if (PIXELS.contains(chunk.type()) || (TEXTS.contains(chunk.type()) && eraseText(chunk))) {
      return;
    }
    Erasure found = search(chunk.data());
    if (found.changesAnything()) {
      replace(chunk, found.applyTo(ImageBytes.array(chunk.data())));
    }
  }

  /** Returns false for a text that is not known to hold metadata. */
  private boolean eraseText(PngChunk chunk) throws IOException {
    ByteBuffer data = chunk.data();
    boolean international = chunk.type().equals("iTXt");
    Matcher header =
        (international ? INTERNATIONAL : KEYWORD).matcher(ImageBytes.text(data, 0, LONGEST_HEADER));
    if (!header.lookingAt()) {
      return false;
    }
    String keyword = header.group(1);
    String name = keyword.substring(keyword.indexOf(':') + 1);
    boolean isField = XmpLocation.NAME.matcher(name).matches();
    if (!isField && !keyword.equals(XMP) && !keyword.startsWith(RAW_PROFILE)) {
      return false;
    }
    boolean packed = international ? !header.group(2).equals("\0") : chunk.type().equals("zTXt");
    int start = Math.min(data.limit(), header.end() + (packed && !international ? 1 : 0));
    byte[] text = read(data.slice(start, data.limit() - start), packed);
    if (isField) {
      // ImageMagick repeats each Exif field as a text, such as exif:GPSLatitude.
      String numerators = new String(text, ISO_8859_1).replaceAll("/\\d+", "");
      erasure.hasLocation |= XmpLocation.isCoordinate(name, numerators);
      erasure.replace(chunk.start(), chunk.end(), new byte[0]);
      return true;
    }
    String rawHeader = "";
    if (!keyword.equals(XMP)) {
      String raw = new String(text, ISO_8859_1);
      Matcher size = RAW_HEADER.matcher(raw);
      rawHeader = size.lookingAt() ? size.group() : "";
      text = HexFormat.of().parseHex(raw.substring(rawHeader.length()).replaceAll("\\s+", ""));
    }
    Erasure found = search(ByteBuffer.wrap(text));
    if (found.changesAnything()) {
      byte[] erased = found.applyTo(text);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.writeBytes(ImageBytes.array(data.slice(0, start)));
      try (OutputStream body = packed ? new DeflaterOutputStream(out) : out) {
        body.write(keyword.equals(XMP) ? erased : rawProfile(rawHeader, erased));
      }
      replace(chunk, out.toByteArray());
    }
    return true;
  }

  private static byte[] rawProfile(String header, byte[] profile) {
    String lines = HexFormat.of().formatHex(profile).replaceAll(".{1,72}", "$0\n");
    return (header + lines).getBytes(ISO_8859_1);
  }

  private byte[] read(ByteBuffer text, boolean packed) throws IOException {
    if (text.limit() <= bytesLeft) {
      InputStream stored = new ByteArrayInputStream(ImageBytes.array(text));
      try (InputStream in = packed ? new InflaterInputStream(stored) : stored) {
        byte[] bytes = in.readNBytes(bytesLeft + 1);
        bytesLeft -= bytes.length;
        if (bytesLeft >= 0) {
          return bytes;
        }
      }
    }
    throw new IOException("too much metadata");
  }

  private Erasure search(ByteBuffer metadata) {
    Erasure found = new Erasure();
    LocationSearch.inBytes(metadata, 0, found);
    erasure.note(found);
    return found;
  }

  private void replace(PngChunk chunk, byte[] data) {
    erasure.replace(chunk.start(), chunk.end(), PngChunk.encode(chunk.type(), data));
  }
}
