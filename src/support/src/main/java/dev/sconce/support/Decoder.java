package dev.sconce.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Finds a file's encoding: by its byte-order mark, else its {@code @charset}, else UTF-8. */
final class Decoder {
  private static final String CHARSET_RULE = "@charset \"";

  private Decoder() {}

  static String decode(Path path, byte[] bytes) {
    Charset charset = encoding(path, bytes);
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') >= 0) {
      requireValid(path, bytes, charset);
    }
    return normalize(text);
  }

  /** The text without a byte-order mark, and with every line ended by a line feed. */
  static String normalize(String text) {
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return text.indexOf('\r') < 0 ? unmarked : unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Charset encoding(Path path, byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 64), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32");
    }
    // Text never holds a NUL, so one in the first two bytes means UTF-16 with no byte-order mark.
    if (start.startsWith("\u00FF\u00FE") || start.indexOf('\0') == 1) {
      return StandardCharsets.UTF_16LE;
    }
    if (start.startsWith("\u00FE\u00FF") || start.startsWith("\0")) {
      return StandardCharsets.UTF_16BE;
    }
    int end = start.startsWith(CHARSET_RULE) ? start.indexOf("\";", CHARSET_RULE.length()) : -1;
    return end < 0 ? UTF_8 : declared(path, start, start.substring(CHARSET_RULE.length(), end));
  }

  private static Charset declared(Path path, String start, String label) {
    Charset charset;
    try {
      charset = Charset.forName(label.strip());
    } catch (IllegalArgumentException e) {
      throw new FaultException(
          SourceFile.of(path, start)
              .span(CHARSET_RULE.length(), CHARSET_RULE.length() + label.length())
              .error(
                  FaultCode.ENCODING,
                  "\"" + label + "\" is not a known encoding.",
                  "Save the file as UTF-8 and remove the @charset rule."));
    }
    // CSS reads a UTF-16 label as UTF-8, and the Encoding Standard reads Latin-1 as windows-1252.
    if (charset.name().startsWith("UTF-")) {
      return UTF_8;
    }
    boolean latin =
        charset.equals(StandardCharsets.ISO_8859_1) || charset.equals(StandardCharsets.US_ASCII);
    return latin ? Charset.forName("windows-1252") : charset;
  }

  private static void requireValid(Path path, byte[] bytes, Charset charset) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer valid = CharBuffer.allocate(bytes.length);
    if (!charset.newDecoder().decode(in, valid, true).isError()) {
      return;
    }
    int at = normalize(valid.flip().toString()).length();
    boolean stylesheet = path.toString().matches(".*\\.(css|scss|sass)");
    throw new FaultException(
        SourceFile.of(path, new String(bytes, charset))
            .span(at, at + 1)
            .error(
                FaultCode.ENCODING,
                "The file's encoding is not %s: the byte 0x%02X is not valid here."
                    .formatted(charset.name(), bytes[in.position()]),
                stylesheet
                    ? "Save it as UTF-8, or name its encoding first thing: @charset \"windows-1252\";"
                    : "Save it as UTF-8."));
  }
}
