package dev.sconce.maven.internal;

import dev.sconce.support.Place;
import dev.sconce.tooling.internal.SiteProject;
import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Checks a site and renders it to static files, with the project's apps and libraries. */
@Mojo(
    name = "site",
    defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public class SiteMojo extends SiteGoal {
  /** Where the site is written. The default is target/sconce-site. */
  @Parameter(property = "sconce.out")
  private @Nullable File siteOutputDirectory;

  /** The path under which the site will be served, such as /shop/. */
  @Parameter(property = "sconce.base", defaultValue = "/")
  private String base;

  @Override
  void run(Pom pom, SiteProject site) throws InterruptedException, MojoFailureException {
    SiteProject.Outcome outcome = build(valid(pom, () -> site.base(base)), out(pom));
    report(outcome.faults());
    if (!outcome.summary().isEmpty()) {
      getLog().info(outcome.summary());
    }
  }

  SiteProject.Outcome build(SiteProject site, Path out) {
    return site.build(out, null);
  }

  final Path out(Pom pom) {
    return siteOutputDirectory != null
        ? siteOutputDirectory.toPath()
        : pom.inBuildDirectory(Place.SITE_OUTPUT);
  }
}
