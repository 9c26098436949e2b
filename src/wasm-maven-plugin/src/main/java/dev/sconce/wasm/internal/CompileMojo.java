package dev.sconce.wasm.internal;

import dev.sconce.formats.library.Library;
import dev.sconce.support.FaultException;
import dev.sconce.support.FaultReport;
import dev.sconce.support.FileNames;
import dev.sconce.support.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/** Compiles the project's apps to one WebAssembly module, and puts it among their classes. */
@Mojo(
    name = "compile",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public class CompileMojo extends AbstractMojo {

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject maven;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
  private List<Artifact> pluginArtifacts;

  /** The class names of the apps to compile. By default, all that the project lists as services. */
  @Parameter private List<String> apps = List.of();

  /** The differences between the browser and a JVM that are not warned of, such as math. */
  @Parameter private List<String> accept = List.of();

  /** Whether to leave the module out, so that the apps need their server. */
  @Parameter(property = "sconce.wasm.skip", defaultValue = "false")
  private boolean skip;

  @Override
  public void execute() throws MojoFailureException, MojoExecutionException {
    Path classes = Path.of(maven.getBuild().getOutputDirectory());
    try {
      if (skip || maven.getPackaging().equals("pom")) {
        WasmPublication.clear(classes.resolve(WasmPublication.FOLDER));
      } else {
        compile(AppList.choose(classes, apps), classes);
      }
    } catch (FaultException e) {
      e.faults().forEach(fault -> getLog().error(fault.toString()));
      throw new MojoFailureException(FaultException.headline(e.faults()), e);
    } catch (IOException e) {
      throw new MojoFailureException("The apps cannot be compiled: " + FileNames.cause(e) + ".", e);
    } catch (RuntimeException | AssertionError e) {
      throw new MojoExecutionException(FaultReport.of(e, "the goal compile"), e);
    }
  }

  private void compile(List<String> chosen, Path classes) throws IOException {
    Set<Difference> accepted = accept.stream().map(Difference::named).collect(Collectors.toSet());
    List<Path> own = new ArrayList<>(List.of(classes));
    own.addAll(files(maven.getArtifacts()));
    List<Path> all =
        Stream.concat(own.stream(), files(pluginArtifacts).stream()).distinct().toList();
    Path folder = classes.resolve(WasmPublication.FOLDER);
    // The module is named after all that it is compiled from. Other goals write under the root too.
    String name =
        Fingerprint.ofContents(
                chosen.toString() + accept, all, file -> !file.startsWith(Library.ROOT))
            + ".wasm";
    Path digest = Path.of(maven.getBuild().getDirectory(), "sconce-wasm.digest");
    if (WasmPublication.digest(digest, folder, name).read().isPresent()) {
      getLog().info("The WebAssembly module is up to date.");
      return;
    }
    WasmPublication.clear(folder);
    TeaVmRun compiled = TeaVmRun.of(chosen, all);
    if (!compiled.errors().isEmpty()) {
      throw new FaultException(compiled.errors());
    }
    compiled.warnings(accepted).forEach(warning -> getLog().warn(warning.toString()));
    WasmPublication.write(folder, name, chosen, compiled, own);
    WasmPublication.digest(digest, folder, name).write(new byte[0]);
    getLog()
        .info(
            "Compiled %s to %d KB of WebAssembly."
                .formatted(String.join(", ", chosen), compiled.module().length / 1000));
  }

  private static List<Path> files(Collection<Artifact> artifacts) {
    return artifacts.stream()
        .filter(artifact -> !artifact.getType().equals("pom"))
        .map(artifact -> artifact.getFile().toPath())
        .filter(Files::exists)
        .toList();
  }
}
