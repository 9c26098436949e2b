package dev.sconce.tooling.internal;

import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.settings.SettingsLayers;
import dev.sconce.generator.internal.pipeline.SiteBuild;
import dev.sconce.generator.internal.pipeline.SiteOptions;
import dev.sconce.server.SiteServer;
import dev.sconce.server.internal.Listener;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import dev.sconce.support.app.AppLoader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A site and the Java that goes with it, as the command line or Maven describes them. */
public final class SiteProject {
  /**
   * The result of a build.
   *
   * @param summary the message to print; empty if the build failed or was up to date
   */
  public record Outcome(List<Fault> faults, String summary) {}

  private final SiteOptions options;

  private SiteProject(SiteOptions options) {
    this.options = options;
  }

  /** A site whose apps and libraries are in these jars and folders. */
  public static SiteProject of(Path folder, List<Path> classPath) {
    return of(folder, classPath, Settings.DEFAULTS);
  }

  private static SiteProject of(Path folder, List<Path> classPath, Settings given) {
    Path site = FileNames.normal(folder);
    List<Path> entries = classPath.stream().map(FileNames::normal).toList();
    // Maven publishes the site's own styles among its classes, so those must not count as a
    // library.
    List<Path> libraries =
        entries.stream().filter(entry -> !entry.equals(Place.CLASSES.inSite(site))).toList();
    return new SiteProject(
        new SiteOptions(
            site,
            "/",
            null,
            entries,
            SettingsLayers.of(Place.STYLES.inSite(site), given, libraries),
            null));
  }

  /**
   * A site that a project builds.
   *
   * @param compilesStyles whether the build compiles the project's styles too. If those are the
   *     site's, it shares their settings and their cache. If they are others, the project's
   *     settings are not meant for the site
   */
  public static SiteProject of(Path folder, Project project, boolean compilesStyles) {
    Path site = FileNames.normal(folder);
    List<Path> classPath =
        Stream.concat(Stream.of(project.at(Place.CLASSES)), project.dependencies().stream())
            .toList();
    if (compilesStyles && project.site().equals(Optional.of(site))) {
      return new SiteProject(
          new SiteOptions(
              site, "/", null, classPath, project.layers(), project.at(Place.GENERATED)));
    }
    return of(site, classPath, compilesStyles ? Settings.DEFAULTS : project.given());
  }

  /** This site under a base, or an {@link IllegalArgumentException} if that is not a plain path. */
  public SiteProject base(String path) {
    return new SiteProject(
        new SiteOptions(
            folder(), path, null, options.classPath(), options.styles(), options.stylesOutput()));
  }

  public Path folder() {
    return options.folder();
  }

  SiteOptions options() {
    return options;
  }

  /** Builds the site. {@code precompress} is null to leave that to its settings. */
  public Outcome build(Path out, @Nullable Boolean precompress) {
    SiteBuild build = SiteBuild.run(options, FileNames.normal(out), precompress);
    int count = build.routes().size();
    String summary =
        "Built %s %s into %s."
            .formatted(
                count, count == 1 ? "page" : "pages", FileNames.shorten(FileNames.absolute(out)));
    List<Fault> faults = new ArrayList<>(build.diagnostics());
    faults.addAll(EditorFolder.update(Place.EDITOR.inSite(folder()), build.editorFiles()));
    return new Outcome(faults, build.succeeded() ? summary : "");
  }

  /** Builds the site, unless {@code out} is what this method built from the same sources. */
  public Outcome buildIfNeeded(Path out) {
    Freshness freshness = new Freshness(options, out);
    if (freshness.holds()) {
      return new Outcome(List.of(), "");
    }
    Outcome outcome = build(out, null);
    if (outcome.faults().stream().noneMatch(Fault::isError)) {
      freshness.note();
    }
    return outcome;
  }

  /**
   * Serves a built site with this project's apps, until the thread is interrupted.
   *
   * @throws FaultException if the server cannot start
   */
  public void serve(SiteServer.Builder settings, Consumer<URI> started)
      throws InterruptedException {
    try (AppLoader apps = new AppLoader(folder(), options.classPath());
        SiteServer server = settings.apps(List.copyOf(apps.apps(null).values())).start()) {
      started.accept(server.uri());
      new CountDownLatch(1).await();
    } catch (IOException e) {
      throw e.getCause() instanceof FaultException fault
          ? fault
          : new FaultException(FaultCode.SERVER, String.valueOf(e.getMessage()), "");
    }
  }

  /** Returns {@code port}, or throws an {@link IllegalArgumentException} if it is out of range. */
  public static int requirePort(int port) {
    return Listener.requirePort(port);
  }
}
