package dev.sconce.generator.internal.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.Compilation;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.StyleModule;
import dev.sconce.scripts.ScriptFolder;
import dev.sconce.support.output.FileContent;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A site's CSS files, and which of them each kind of page links. */
public final class Stylesheets {
  public static final String FOLDER = "assets/";

  private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'";

  /** Comments and other strings are matched only so that nothing inside them is. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "/\\*.*?\\*/|(?<url>(?:\\burl\\(\\s*+(?:STRING|[^)]*+))|@import\\s*+(?:STRING))|(?<set>image-set\\((?:STRING|[^()]|\\((?:STRING|[^()])*+\\))*+\\))|STRING"
              .replace("STRING", STRING),
          Pattern.DOTALL | Pattern.CASE_INSENSITIVE);

  private static final Pattern FROM_ROOT =
      Pattern.compile(
          "([(,]\\s*+[\"']?|@import\\s*+[\"'])(/(?!/)(?:(?<=\"/)[^\"]*+|(?<='/)[^']*+|[^\\s)]*+))");

  private final Map<Set<String>, List<String>> urls = new HashMap<>();
  private final Set<String> links = new TreeSet<>();

  /** Adds to {@code files} the CSS for pages that need these sets of modules. */
  public Stylesheets(
      @Nullable Compilation styles,
      List<Set<String>> needs,
      String base,
      SiteFiles files,
      Path source) {
    needs.forEach(modules -> urls.put(modules, new ArrayList<>()));
    if (styles == null) {
      return;
    }
    Map<Set<String>, Optional<String>> paths = new HashMap<>();
    Map<String, byte[]> contents = new TreeMap<>();
    List<List<Set<String>>> chunks = Chunks.of(styles.manifest(), needs);
    for (int page = 0; page < needs.size(); page++) {
      for (Set<String> keys : chunks.get(page)) {
        paths
            .computeIfAbsent(keys, unused -> add(keys, rebase(styles.css(keys), base), contents))
            .map(path -> base + path)
            .ifPresent(urls(needs.get(page))::add);
      }
    }
    contents.forEach((path, bytes) -> files.add(path, new FileContent.Bytes(bytes), source));
    styles
        .assets()
        .forEach(
            (path, content) -> files.add(FOLDER + path, new FileContent.Bytes(content), source));
  }

  /** Adds the CSS of some sheets to {@code contents} and gives its path, unless it is blank. */
  private static Optional<String> add(Set<String> keys, String css, Map<String, byte[]> contents) {
    if (css.isBlank()) {
      return Optional.empty();
    }
    byte[] bytes = css.getBytes(UTF_8);
    String stem = keys.iterator().next().replaceAll(".*[/:]|\\.\\w+$|[^\\w-]", "");
    String folder = ScriptFolder.of(stem, new TreeMap<>(Map.of("", bytes))).name();
    String path = FOLDER + folder.replace("/", ".css");
    contents.put(path, bytes);
    return Optional.of(path);
  }

  /** These modules and all that they use. */
  public static Set<String> withUses(Collection<String> keys, Manifest manifest) {
    Set<String> all = new TreeSet<>();
    Deque<String> waiting = new ArrayDeque<>(keys);
    while (!waiting.isEmpty()) {
      StyleModule module = manifest.modules().get(waiting.pop());
      if (module != null && all.add(module.key())) {
        waiting.addAll(module.uses());
      }
    }
    return all;
  }

  private String rebase(String css, String base) {
    return TOKEN
        .matcher(css)
        .replaceAll(
            token -> {
              String text = token.group();
              boolean hasUrls = token.group(1) != null || token.group(2) != null;
              if (!hasUrls || text.matches("(?is)url\\(\\s*[\"']?data:.*")) {
                return Matcher.quoteReplacement(text);
              }
              return Matcher.quoteReplacement(
                  FROM_ROOT
                      .matcher(text)
                      .replaceAll(
                          url -> {
                            links.add(url.group(2));
                            return Matcher.quoteReplacement(
                                url.group(1) + base + url.group(2).substring(1));
                          }));
            });
  }

  /** What a page links, given one of the sets of modules. */
  public List<String> urls(Set<String> modules) {
    return Objects.requireNonNull(urls.get(modules));
  }

  /** The paths from the site's root that the CSS refers to, as written. */
  public Set<String> links() {
    return links;
  }
}
