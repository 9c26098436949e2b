package dev.sconce.formats.site;

import dev.sconce.formats.VersionedJson;
import dev.sconce.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The index of a build's output, which the server and the next build read. A reader skips keys that
 * it does not know.
 *
 * @param appPages the pages that have an app, by route
 * @param files every file that the build wrote, except this index, by its path in the output
 * @param fingerprinted those of the files whose paths change with their contents
 * @param csp the directives that the site adds to the Content-Security-Policy; or empty
 */
public record BuiltSite(
    SiteLinks links,
    Map<String, AppPage> appPages,
    List<String> files,
    List<String> fingerprinted,
    String csp) {
  /** The folder of the output that is never served. */
  public static final String PRIVATE = ".sconce/";

  public static final String INDEX = PRIVATE + "site.json";
  public static final String MANIFEST = PRIVATE + "manifest.json";
  public static final String COMPONENTS = PRIVATE + "components.json";
  public static final String PAGES = PRIVATE + "pages.json";
  public static final String TEMPLATES = PRIVATE + "templates/";

  private static final int FORMAT = 1;
  private static final Pattern OUTSIDE =
      Pattern.compile("(?:^|[/\\\\])(?:\\.{0,2}|[A-Za-z]:)(?:[/\\\\]|\\z)");

  /** A page that the server renders again after a form post. */
  public record AppPage(String template, String app, PageData data) {}

  /** Whether {@code folder} is the output of a build. */
  public static boolean isAt(Path folder) {
    return Files.isRegularFile(folder.resolve(INDEX));
  }

  /** Reads the index of the site in {@code folder}. */
  public static BuiltSite read(Path folder) throws IOException {
    Path pages = folder.resolve(PAGES);
    return parse(
        folder.toString(),
        Files.readAllBytes(folder.resolve(INDEX)),
        Files.isRegularFile(pages) ? Files.readAllBytes(pages) : null);
  }

  /** Reads the contents of {@link #INDEX} and of {@link #PAGES}, which were in {@code folder}. */
  public static BuiltSite parse(String folder, byte[] index, byte @Nullable [] pages)
      throws IOException {
    Path file = Path.of(folder, INDEX);
    try {
      Map<?, ?> json = VersionedJson.read(index, FORMAT, file.toString());
      return fromJson(json, pages == null ? Map.of() : PageDataJson.read(pages));
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "%s is damaged: %s. Delete %s and build the site again."
              .formatted(file, e.getMessage(), folder),
          e);
    }
  }

  private static BuiltSite fromJson(Map<?, ?> json, Map<String, PageData> data) {
    Map<String, String> scripts = Json.stringMap(json.get("scripts"), "scripts");
    Map<String, AppPage> pages = new TreeMap<>();
    Json.object(json.get("appPages"), "appPages")
        .forEach(
            (route, value) -> {
              Map<?, ?> page = Json.object(value, "a page");
              pages.put(
                  (String) route,
                  new AppPage(
                      text(page, "template"),
                      text(page, "app"),
                      data.getOrDefault(route, new PageData((String) route))));
            });
    String base = text(json, "base");
    String api = json.containsKey("api") ? text(json, "api") : base + SiteLinks.API;
    return new BuiltSite(
        new SiteLinks(base, text(json, "stylesheet"), text(json, "appScript"), scripts, api),
        pages,
        files(json, "files"),
        json.containsKey("fingerprinted") ? files(json, "fingerprinted") : List.of(),
        json.containsKey("csp") ? ContentPolicy.require(text(json, "csp")) : "");
  }

  private static List<String> files(Map<?, ?> json, String key) {
    return Json.strings(json.get(key), key).stream().map(BuiltSite::inside).toList();
  }

  private static String text(Map<?, ?> json, String key) {
    return Json.string(json.get(key), key);
  }

  /** Listed files are served and deleted, so none may lead out of the folder. */
  private static String inside(String file) {
    if (OUTSIDE.matcher(file).find()) {
      throw new IllegalArgumentException("the file \"" + file + "\" is outside the site");
    }
    return file;
  }

  /** The contents of {@link #INDEX}. */
  public byte[] toJson() {
    Map<String, Object> pages = new TreeMap<>();
    appPages.forEach(
        (route, page) ->
            pages.put(
                route, new TreeMap<>(Map.of("template", page.template(), "app", page.app()))));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("base", links.base());
    json.put("stylesheet", links.stylesheet());
    json.put("appScript", links.appScript());
    json.put("scripts", new TreeMap<>(links.scripts()));
    json.put("api", links.api());
    json.put("appPages", pages);
    json.put("files", files);
    json.put("fingerprinted", fingerprinted);
    if (!csp.isEmpty()) {
      json.put("csp", csp);
    }
    return Json.write(json);
  }
}
