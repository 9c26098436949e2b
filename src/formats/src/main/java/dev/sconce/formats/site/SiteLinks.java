package dev.sconce.formats.site;

import java.util.Map;

/**
 * The URLs that a site's pages link. Each starts with the base, and is percent-encoded.
 *
 * @param base the path under which the site is served, with a slash at each end
 * @param stylesheet for a page whose data lists none of its own; empty if there is no such page
 * @param scripts each of the site's own scripts, by its path under the scripts folder
 * @param api the prefix of each app's URL, which ends in the app's name. Only this may be on
 *     another server
 */
public record SiteLinks(
    String base, String stylesheet, String appScript, Map<String, String> scripts, String api) {
  /** The prefix, under the base, of each app's route. */
  public static final String API = "api/";

  /** The links of a site whose apps run under its own base. */
  public SiteLinks(String base, String stylesheet, String appScript, Map<String, String> scripts) {
    this(base, stylesheet, appScript, scripts, base + API);
  }
}
