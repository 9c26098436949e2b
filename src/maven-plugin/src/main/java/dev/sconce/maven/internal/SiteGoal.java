package dev.sconce.maven.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Place;
import dev.sconce.tooling.internal.SiteProject;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.util.function.Supplier;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What the goals that work on a site have in common. */
abstract class SiteGoal extends StyleParameters {

  /** The folder that holds the site's styles, templates and site folders. */
  @Parameter(property = "sconce.siteDirectory", defaultValue = "${project.basedir}")
  private File siteDirectory;

  abstract void run(Pom pom, SiteProject site) throws InterruptedException, MojoFailureException;

  @Override
  final boolean isParent(MavenProject project) {
    return !project.getModules().isEmpty()
        && !Files.exists(Place.TEMPLATES.inSite(siteDirectory.toPath()));
  }

  @Override
  final void run(Pom pom) throws InterruptedException, MojoFailureException {
    run(pom, pom.site(siteDirectory.toPath(), Pom.texts(settings())));
  }

  final void announce(URI uri) {
    getLog().info("Serving " + uri + " until Ctrl+C.");
  }

  /** The result of a step that refuses a parameter with an {@link IllegalArgumentException}. */
  static <T> T valid(Pom pom, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new FaultException(
          Fault.error(FaultCode.SETTING, pom.file(), String.valueOf(e.getMessage()), ""));
    }
  }
}
