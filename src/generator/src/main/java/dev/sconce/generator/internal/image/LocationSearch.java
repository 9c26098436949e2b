package dev.sconce.generator.internal.image;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds where an image file says that it was taken. Exif and XMP are recognized by their own bytes,
 * wherever they stand. So one search serves every format, and also reaches the previews, depth maps
 * and clips that cameras put inside a photo or after it.
 */
final class LocationSearch {
  /** How many bytes {@link #isImage} needs. */
  static final int HEAD_BYTES = 128;

  /**
   * JPEG, PNG, GIF, WebP, TIFF, JPEG XL, the brands of AVIF and HEIC, and a photo's XMP sidecar.
   */
  private static final Pattern IMAGE =
      Pattern.compile(
          "(?s)\\xFF\\xD8\\xFF|\\x89PNG|GIF8|RIFF....WEBP|II[*+]\0|MM\0[*+]|....JXL "
              + "|....ftyp(?:....)*?(?:avi[fs]|he[iv][cmsx]|m[is]f1)"
              + "|(?:\\xEF\\xBB\\xBF)?(?:<\\?xml[^>]*>\\s*)?<(?:\\?xpacket|x:xmpmeta)");

  private static final String EXTENDED_XMP = "http://ns.adobe.com/xmp/extension/\0";

  /** From a JPEG segment's marker to its part of the XMP: past a digest, a length and an offset. */
  private static final int EXTENDED_XMP_HEADER = 4 + EXTENDED_XMP.length() + 32 + 4 + 4;

  private static final Pattern PACKED =
      Pattern.compile("brob(?:Exif|xml )|rdf\\+xml\0(?:deflate|compress|gzip|br\0)");

  /** A video's coordinates in ISO 6709: in Android's box, and in Apple's. */
  private static final Pattern CLIP =
      Pattern.compile(
          "(?s)(?:\\xA9xyz....|data\0\0\0\\x01....)([+-]\\d++\\.\\d++[+-]\\d++\\.\\d++[\\w.+-]*+)/");

  private static final int LONGEST_SIGNATURE = 80;

  private record Range(int start, int length) {}

  private LocationSearch() {}

  /** Whether a file is an image, by its first bytes and whatever its name. */
  static boolean isImage(byte[] head) {
    return IMAGE.matcher(ImageBytes.text(ByteBuffer.wrap(head), 0, head.length)).lookingAt();
  }

  static Erasure inImage(ByteBuffer file) {
    Erasure erasure = new Erasure();
    inBytes(file, PngChunk.isPng(file) ? PngLocation.erase(file, erasure) : 0, erasure);
    return erasure;
  }

  /** Searches from an offset to the end. Every change keeps the length. */
  static void inBytes(ByteBuffer file, int from, Erasure erasure) {
    List<Range> extendedXmp = new ArrayList<>();
    for (int at = from; at < file.limit(); at++) {
      switch (file.get(at)) {
        case 'I', 'M' -> {
          if (ExifLocation.startsAt(file, at)) {
            ExifLocation.erase(file, at, erasure);
          }
        }
        case ':', '<' -> at = XmpLocation.erase(file, at, erasure);
        case (byte) 0xE1 -> {
          if (ImageBytes.has(file, at + 3, EXTENDED_XMP)
              && ImageBytes.has(file, at - 1, "\u00FF")) {
            int start = at - 1 + EXTENDED_XMP_HEADER;
            int end = Math.min(file.limit(), at + 1 + file.getChar(at + 1));
            if (start < end) {
              extendedXmp.add(new Range(start, end - start));
              at = end - 1;
            }
          }
        }
        case 'b', 'r' -> {
          if ((ImageBytes.has(file, at, "brob") || ImageBytes.has(file, at, "rdf+"))
              && signature(PACKED, file, at).lookingAt()) {
            erasure.obstacle = "its metadata is compressed";
          }
        }
        case (byte) 0xA9, 'd' -> {
          if (ImageBytes.has(file, at, "\u00A9xyz") || ImageBytes.has(file, at, "data")) {
            inClip(file, at, erasure);
          }
        }
        default -> {}
      }
    }
    inExtendedXmp(file, extendedXmp, erasure);
  }

  private static Matcher signature(Pattern pattern, ByteBuffer file, int at) {
    return pattern.matcher(ImageBytes.text(file, at, LONGEST_SIGNATURE));
  }

  private static void inClip(ByteBuffer file, int at, Erasure erasure) {
    Matcher box = signature(CLIP, file, at);
    if (box.lookingAt()) {
      erasure.hasLocation |= box.group(1).matches(".*[1-9].*");
      erasure.fill(at + box.start(1), at + box.end(), '\0');
    }
  }

  /** A JPEG cuts long XMP into segments at any byte, so the parts are searched as one. */
  private static void inExtendedXmp(ByteBuffer file, List<Range> parts, Erasure erasure) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    parts.forEach(
        part -> joined.writeBytes(ImageBytes.array(file.slice(part.start(), part.length()))));
    ByteBuffer xmp = ByteBuffer.wrap(joined.toByteArray());
    Erasure found = new Erasure();
    for (int at = 0; at < xmp.limit(); at++) {
      if (xmp.get(at) == ':' || xmp.get(at) == '<') {
        at = XmpLocation.erase(xmp, at, found);
      }
    }
    erasure.note(found);
    if (found.changesAnything()) {
      byte[] erased = found.applyTo(xmp.array());
      int done = 0;
      for (Range part : parts) {
        byte[] piece = Arrays.copyOfRange(erased, done, done + part.length());
        erasure.replace(part.start(), part.start() + part.length(), piece);
        done += part.length();
      }
    }
  }
}
