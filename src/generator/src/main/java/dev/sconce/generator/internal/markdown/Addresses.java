package dev.sconce.generator.internal.markdown;

import dev.sconce.support.html.Tag;
import dev.sconce.support.html.TagScanner;
import java.util.function.UnaryOperator;
import org.unbescape.html.HtmlEscape;

/** Changes the addresses in HTML: those of links, images, videos and all else. */
public final class Addresses {
  private Addresses() {}

  public static String replace(String html, UnaryOperator<String> change) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Tag tag : TagScanner.scan(html)) {
      for (Tag.Attribute attribute : tag.attributes()) {
        for (Tag.Value address : tag.urls(attribute)) {
          String written = address.text();
          String url = change.apply(written);
          if (!url.equals(written)) {
            out.append(html, done, address.start()).append(HtmlEscape.escapeHtml4Xml(url));
            done = address.start() + address.raw().length();
          }
        }
      }
    }
    return done == 0 ? html : out.append(html, done, html.length()).toString();
  }
}
