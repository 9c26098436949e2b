package dev.sconce.maven.internal;

import dev.sconce.support.Fault;
import dev.sconce.tooling.internal.DevServer;
import dev.sconce.tooling.internal.SiteProject;
import java.util.List;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the project, serves its site from the sources, and shows each edit at once. */
@Mojo(
    name = "dev",
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@Execute(phase = LifecyclePhase.COMPILE)
public final class DevMojo extends SiteGoal {
  /** The port to listen on, or 0 for any free one. */
  @Parameter(property = "sconce.port", defaultValue = "8080")
  private int port;

  @Override
  void run(Pom pom, SiteProject site) throws InterruptedException {
    DevServer.run(
        site, valid(pom, () -> SiteProject.requirePort(port)), this::announce, this::built);
  }

  private void built(List<Fault> diagnostics) {
    print(diagnostics);
    if (diagnostics.stream().noneMatch(Fault::isError)) {
      getLog().info(DevServer.SOUND);
    }
  }
}
