package dev.sconce.thymeleaf.internal.site;

import dev.sconce.formats.html.HtmlLinks;
import dev.sconce.formats.html.Slug;
import dev.sconce.formats.site.PageData;
import dev.sconce.support.FileNames;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;

/** The expression object {@code #site}. */
public final class SiteFunctions {
  private final IExpressionContext context;

  SiteFunctions(IExpressionContext context) {
    this.context = context;
  }

  /** A string as a URL path segment. For a tag, it is the slug of the tag's page. */
  public String slug(@Nullable Object text) {
    String name = Objects.toString(text, "").strip();
    return variable(PageData.SLUGS).get(name) instanceof String own ? own : Slug.of(name);
  }

  /** The absolute URL of a path from the site's root. Null and a full URL stay as they are. */
  public @Nullable String url(@Nullable String path) {
    if (path == null || path.matches("([A-Za-z][A-Za-z0-9+.-]*:|//).*")) {
      return path;
    }
    String[] parts = PageLinks.unmark(path).split("(?=[?#])", 2);
    return root()
        + FileNames.encode(FileNames.decode(parts[0]).replaceFirst("^/", ""))
        + (parts.length > 1 ? parts[1] : "");
  }

  /** Makes every root-relative link absolute in some HTML, such as a post's. */
  public String absolute(@Nullable String html) {
    return HtmlLinks.absolute(
        Objects.toString(html, ""), root(), "", variable(PageData.TRANSLATED));
  }

  private String root() {
    if (context.getVariable(PageData.ROOT) instanceof String root) {
      return root;
    }
    throw new IllegalStateException(
        "An absolute URL needs the site's own. Add url = \"https://example.org\" to site.toml.");
  }

  private Map<?, ?> variable(String name) {
    return context.getVariable(name) instanceof Map<?, ?> map ? map : Map.of();
  }
}
