package dev.sconce.maven.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.FaultReport;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What every goal does: it reads the project from the POM, and reports faults. */
abstract class Goal extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject maven;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  /** Whether to do nothing. */
  @Parameter(property = "sconce.skip", defaultValue = "false")
  private boolean skip;

  /** Whether the project only gathers modules, and has nothing for this goal. */
  abstract boolean isParent(MavenProject project);

  abstract void run(Pom pom) throws InterruptedException, MojoFailureException;

  @Override
  public final void execute() throws MojoFailureException, MojoExecutionException {
    if (skip || isParent(maven)) {
      getLog().debug("The goal is skipped.");
      return;
    }
    try {
      run(new Pom(maven, execution));
    } catch (FaultException e) {
      report(e.faults());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | AssertionError e) {
      throw new MojoExecutionException(FaultReport.of(e, "the goal " + execution.getGoal()), e);
    }
  }

  /** The one place where faults are logged. */
  final void print(List<Fault> faults) {
    for (Fault fault : faults) {
      if (fault.isError()) {
        getLog().error(fault.toString());
      } else {
        getLog().warn(fault.toString());
      }
    }
  }

  /** Logs the faults, and fails the build if one is an error. */
  final void report(List<Fault> faults) throws MojoFailureException {
    print(faults);
    if (faults.stream().anyMatch(Fault::isError)) {
      throw new MojoFailureException(FaultException.headline(faults));
    }
  }
}
