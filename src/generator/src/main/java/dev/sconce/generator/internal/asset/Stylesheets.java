package dev.sconce.generator.internal.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.Compilation;
import dev.sconce.generator.internal.image.StyleImages;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.support.output.FileContent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A site's CSS files, and which of them each kind of page links. */
public final class Stylesheets {

  private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'";

  /**
   * Matches {@code url()}, {@code @import} and {@code image-set()}. It also matches comments and
   * other strings, so that their contents are skipped.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          "/\\*.*?\\*/|(?<url>(?:\\burl\\(\\s*+(?:STRING|[^)]*+))|@import\\s*+(?:STRING))|(?<set>image-set\\((?:STRING|[^()]|\\((?:STRING|[^()])*+\\))*+\\))|STRING"
              .replace("STRING", STRING),
          Pattern.DOTALL | Pattern.CASE_INSENSITIVE);

  private static final Pattern ROOT_RELATIVE_URL =
      Pattern.compile(
          "([(,]\\s*+[\"']?|@import\\s*+[\"'])(/(?!/)(?:(?<=\"/)[^\"]*+|(?<='/)[^']*+|[^\\s)]*+))");

  private final Map<Set<String>, List<String>> urls = new HashMap<>();
  private final Set<String> links = new TreeSet<>();

  /** Adds the CSS to {@code files}. {@code needs} has the module keys of each kind of page. */
  public Stylesheets(
      @Nullable Compilation styles,
      List<Set<String>> needs,
      String base,
      SiteFiles files,
      Path source,
      StyleImages images) {
    needs.forEach(modules -> urls.put(modules, new ArrayList<>()));
    if (styles == null) {
      return;
    }
    styles
        .assets()
        .forEach(
            (path, bytes) -> {
              FileContent content = new FileContent.Bytes(bytes);
              files.add(SiteAssets.FOLDER + images.path(path, content), content, source);
            });
    Map<Set<String>, Optional<String>> paths = new HashMap<>();
    Map<String, byte[]> contents = new TreeMap<>();
    List<List<Set<String>>> chunks = Chunks.of(styles.manifest(), needs);
    for (int page = 0; page < needs.size(); page++) {
      for (Set<String> keys : chunks.get(page)) {
        paths
            .computeIfAbsent(
                keys, unused -> add(keys, images.inCss(rebase(styles.css(keys), base)), contents))
            .map(path -> base + path)
            .ifPresent(urls(needs.get(page))::add);
      }
    }
    contents.forEach((path, bytes) -> files.add(path, new FileContent.Bytes(bytes), source));
  }

  /** Adds one CSS file to {@code contents} and returns its path; empty if the CSS is blank. */
  private static Optional<String> add(Set<String> keys, String css, Map<String, byte[]> contents) {
    if (css.isBlank()) {
      return Optional.empty();
    }
    byte[] bytes = css.getBytes(UTF_8);
    String stem = keys.iterator().next().replaceAll(".*[/:]|\\.\\w+$|[^\\w-]", "");
    String path =
        SiteAssets.FOLDER + SiteAssets.fingerprinted(stem, "", bytes).replace("/", ".css");
    contents.put(path, bytes);
    return Optional.of(path);
  }

  /**
   * Puts the base before each root-relative URL in the CSS, and records the URL in {@link #links}.
   */
  private String rebase(String css, String base) {
    return TOKEN
        .matcher(css)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    hasUrls(token) ? rebaseUrls(token.group(), base) : token.group()));
  }

  private static boolean hasUrls(MatchResult token) {
    return (token.group(1) != null || token.group(2) != null)
        && !token.group().matches("(?is)url\\(\\s*[\"']?data:.*");
  }

  private String rebaseUrls(String token, String base) {
    return ROOT_RELATIVE_URL
        .matcher(token)
        .replaceAll(
            url -> {
              links.add(url.group(2));
              return Matcher.quoteReplacement(url.group(1) + base + url.group(2).substring(1));
            });
  }

  /** The URLs of the CSS files for a page that needs these modules, in cascade order. */
  public List<String> urls(Set<String> modules) {
    return Objects.requireNonNull(urls.get(modules));
  }

  /** The root-relative URLs in the CSS, as written. */
  public Set<String> links() {
    return links;
  }
}
