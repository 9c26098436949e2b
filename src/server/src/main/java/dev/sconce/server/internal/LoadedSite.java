package dev.sconce.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.library.Keys;
import dev.sconce.formats.site.BuiltSite;
import dev.sconce.formats.site.ComponentSet;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.app.App;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.app.AppLoader;
import dev.sconce.support.app.Frame;
import dev.sconce.thymeleaf.internal.site.SiteRenderer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a built site. No request leads to a path in the file system, so none can reach outside
 * the site, and a concurrent build cannot leave it half updated.
 *
 * @param files the public files, by their path from the base, with a leading slash
 * @param forms what answers a form post, by route
 * @param apps the apps that the site's pages use, by name
 */
public record LoadedSite(
    String base,
    String apiUrl,
    String csp,
    boolean hasWebAssembly,
    Map<String, StaticFile> files,
    Map<String, FormEndpoint> forms,
    Map<String, App<?>> apps)
    implements ServedContent {

  @Override
  public @Nullable StaticFile file(String path) {
    return files.get(path);
  }

  @Override
  public @Nullable FormEndpoint form(String route) {
    return forms.get(route);
  }

  @Override
  public @Nullable App<?> app(String name) {
    return apps.get(name);
  }

  public static LoadedSite read(
      SiteSource source, List<Path> previous, @Nullable List<App<?>> givenApps) throws IOException {
    BuiltSite site = source.index();
    Map<String, StaticFile> files = PublicFiles.read(source, site, previous);
    Map<String, String> templates = new HashMap<>();
    for (String file : site.files()) {
      if (file.startsWith(BuiltSite.TEMPLATES)) {
        String name = Keys.template(file.substring(BuiltSite.TEMPLATES.length()));
        templates.put(name, new String(source.bytes(file), UTF_8));
      }
    }
    Map<String, FormEndpoint> forms = new HashMap<>();
    Map<String, App<?>> used = new HashMap<>();
    if (!site.appPages().isEmpty()) {
      Map<String, App<?>> apps = new AppLoader(FileNames.of(""), List.of()).apps(givenApps);
      Manifest manifest = Manifest.read(new ByteArrayInputStream(source.bytes(BuiltSite.MANIFEST)));
      ComponentSet components =
          site.files().contains(BuiltSite.COMPONENTS)
              ? ComponentSet.read(source.bytes(BuiltSite.COMPONENTS))
              : ComponentSet.NONE;
      // A page's expressions load the project's classes through its app's class loader.
      Map<ClassLoader, SiteRenderer> renderers = new HashMap<>();
      for (Map.Entry<String, BuiltSite.AppPage> entry : site.appPages().entrySet()) {
        BuiltSite.AppPage page = entry.getValue();
        App<?> app = apps.get(page.app());
        if (app == null) {
          throw new FaultException(
              FaultCode.BAD_APP,
              "The page %s needs the app \"%s\".".formatted(entry.getKey(), page.app()),
              "Put its jar on the class path.");
        }
        SiteRenderer renderer =
            renderers.computeIfAbsent(
                app.getClass().getClassLoader(),
                project ->
                    new SiteRenderer(templates, components, manifest, site.links(), apps, project));
        FormEndpoint form = new FormEndpoint(app, renderer, page.template(), page.data());
        forms.put(entry.getKey(), form);
        if (used.put(page.app(), app) == null) {
          rehearse(entry.getKey(), form);
        }
      }
    }
    String base = site.links().base();
    files.putIfAbsent(OpenApi.PATH, OpenApi.under(base));
    boolean webAssembly = files.keySet().stream().anyMatch(file -> file.endsWith(".wasm"));
    return new LoadedSite(base, site.links().api(), site.csp(), webAssembly, files, forms, used);
  }

  /**
   * Warms up the page. A first render takes a second, during which early requests would occupy
   * every worker.
   */
  private static void rehearse(String route, FormEndpoint form) {
    try {
      form.answer(Frame.after(form.app(), null, List.of()));
    } catch (RuntimeException e) {
      throw new FaultException(
          FaultCode.BAD_APP,
          "The page %s does not work with this version of the app \"%s\": %s."
              .formatted(route, form.app().name(), e),
          "Build the site again.");
    }
  }
}
