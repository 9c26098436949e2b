package dev.sconce.generator.internal.output;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.BrotliOutputStream;
import com.aayushatharva.brotli4j.encoder.Encoder;
import dev.sconce.formats.site.BuiltSite;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * A content encoding for precompressed files, which a server can send in place of the originals.
 */
public enum Encoding {
  GZIP(".gz"),
  BROTLI(".br");

  private static final Pattern COMPRESSIBLE =
      Pattern.compile("(?i)\\.(?:html|css|m?js|json|map|svg|xml|txt|wasm|webmanifest)$");

  /**
   * Brotli's highest quality takes fifty times as long, so it is used only for small shared assets.
   */
  private static final int BEST_QUALITY = 11;

  private static final int FAST_QUALITY = 6;
  private static final long SMALL_BYTES = 1 << 20;

  final String suffix;

  Encoding(String suffix) {
    this.suffix = suffix;
  }

  /** The encodings that this machine can write. Warns if Brotli is not among them. */
  public static List<Encoding> available(Path out, Report report) {
    try {
      Brotli4jLoader.ensureAvailability();
      return List.of(values());
    } catch (LinkageError e) {
      report.add(
          Fault.error(
                  FaultCode.NO_BROTLI,
                  out,
                  "Brotli's native library does not load on %s %s, so files are precompressed with gzip alone."
                      .formatted(System.getProperty("os.name"), System.getProperty("os.arch")),
                  "Check that java.io.tmpdir allows programs to run, or set precompress = false in site.toml.")
              .asWarning());
      return List.of(GZIP);
    }
  }

  /** The file that {@code compressed} is a compressed copy of. */
  String original(String compressed) {
    return compressed.substring(0, compressed.length() - suffix.length());
  }

  static boolean isCompressible(String file) {
    return !file.startsWith(BuiltSite.PRIVATE)
        && COMPRESSIBLE
            .matcher(file)
            .region(Math.max(0, file.lastIndexOf('.')), file.length())
            .matches();
  }

  OutputStream compress(OutputStream out, String file, long size) throws IOException {
    if (this == GZIP) {
      return new GZIPOutputStream(out, 8192) {
        {
          def.setLevel(Deflater.BEST_COMPRESSION);
        }
      };
    }
    // A window no larger than the file saves memory in both the encoder and the browser.
    int window = Math.max(16, Math.min(22, Long.SIZE - Long.numberOfLeadingZeros(size)));
    int quality = size < SMALL_BYTES && !file.endsWith(".html") ? BEST_QUALITY : FAST_QUALITY;
    return new BrotliOutputStream(
        out, new Encoder.Parameters().setQuality(quality).setWindow(window));
  }
}
