package dev.sconce.maven.internal;

import dev.sconce.check.CheckReport;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Place;
import dev.sconce.tooling.internal.ProjectCheck;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Checks the Thymeleaf templates against the compiled classes: their expressions, fragments,
 * messages and links. It needs no other goal and no dependency.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends Goal {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
  private List<Artifact> pluginJars;

  /**
   * The folder of the templates. The default is that of the styles goal if it names one, or else
   * the folder among the resources that spring.thymeleaf.prefix names, which is usually templates.
   */
  @Parameter(property = "sconce.templateDirectory")
  private @Nullable File templateDirectory;

  /** The folder of components. The default is that of the styles goal, src/main/components. */
  @Parameter(property = "sconce.componentDirectory")
  private @Nullable File componentDirectory;

  /** The reports to leave out. Each entry is a code, a path with stars, or code:path. */
  @Parameter(property = "sconce.ignore")
  private List<String> ignore = List.of();

  /** Whether to list each expression that could not be checked, with the reason. */
  @Parameter(property = "sconce.listUnchecked", defaultValue = "false")
  private boolean listUnchecked;

  @Override
  boolean isParent(MavenProject project) {
    return project.getPackaging().equals("pom");
  }

  @Override
  void run(Pom pom) throws MojoFailureException {
    report(KnownParameters.check(pom.execution(), pom.file()));
    ProjectCheck check = checkOf(pom);
    CheckReport found;
    try {
      found =
          check.run(
              "Put the phase before the goal: mvn compile %s:check"
                  .formatted(pom.execution().getMojoDescriptor().getPluginDescriptor().getId()));
    } catch (FaultException e) {
      if (!e.faults().get(0).is(FaultCode.MISSING_FOLDER) || !isOneOfSeveral(pom.maven())) {
        throw e;
      }
      getLog().info("This module has no templates to check.");
      return;
    }
    // A single run from the command line does not turn the check on under DevTools.
    if (pom.execution().getSource() == MojoExecution.Source.LIFECYCLE) {
      check.describe(Pom.files(pluginJars));
    }
    print(found.faults());
    if (listUnchecked) {
      found.unchecked().forEach(getLog()::info);
    }
    if (found.faults().stream().anyMatch(Fault::isError)) {
      // Maven prints the failure's message last.
      throw new MojoFailureException(
          FaultException.headline(found.faults()) + "\n" + found.summary());
    }
    getLog().info(found.summary());
  }

  private ProjectCheck checkOf(Pom pom) {
    MavenProject maven = pom.maven();
    return new ProjectCheck(
        List.of(Path.of(maven.getBuild().getOutputDirectory())),
        pom.sources(),
        pom.sharedFolder("templateDirectory", templateDirectory).stream().toList(),
        pom.sharedFolder("componentDirectory", componentDirectory)
            .orElse(Place.COMPONENTS.in(Place.Layout.MAVEN, maven.getBasedir().toPath())),
        Pom.files(maven.getArtifacts()),
        ignore.stream().filter(Objects::nonNull).toList());
  }

  /** Whether the build has other modules, or the project's parent lies among its sources. */
  private boolean isOneOfSeveral(MavenProject project) {
    return session.getAllProjects().size() > 1
        || (project.hasParent() && project.getParent().getFile() != null);
  }
}
