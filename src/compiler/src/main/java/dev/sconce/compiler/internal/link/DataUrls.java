package dev.sconce.compiler.internal.link;

import com.helger.css.utils.CSSDataURL;
import com.helger.mime.EMimeContentType;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes images and fonts as {@code data:} URLs. */
final class DataUrls {
  private static final Map<String, String> IMAGES =
      Map.of(
          "avif", "avif", "gif", "gif", "ico", "x-icon", "jpeg", "jpeg", "jpg", "jpeg", "png",
          "png", "svg", "svg+xml", "webp", "webp");
  private static final Set<String> FONTS = Set.of("otf", "ttf", "woff", "woff2");

  private DataUrls() {}

  /** The URL of a file's contents; null if its name does not tell its media type. */
  static @Nullable String of(String fileName, byte[] contents) {
    String extension = fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    boolean font = FONTS.contains(extension);
    String subtype = font ? extension : IMAGES.get(extension);
    if (subtype == null) {
      return null;
    }
    EMimeContentType type = font ? EMimeContentType.FONT : EMimeContentType.IMAGE;
    return new CSSDataURL(type.buildMimeType(subtype), true, contents).getAsString();
  }
}
