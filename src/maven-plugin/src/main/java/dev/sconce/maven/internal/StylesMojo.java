package dev.sconce.maven.internal;

import dev.sconce.formats.library.Library;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Level;
import dev.sconce.support.Place;
import dev.sconce.support.Spelling;
import dev.sconce.tooling.internal.Project;
import dev.sconce.tooling.internal.ProjectBuild;
import java.io.File;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * Compiles style modules, adds their constants to the compilation, puts the CSS and the manifest on
 * the class path, and checks the templates against them.
 */
@Mojo(
    name = "styles",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class StylesMojo extends StyleParameters {

  private final BuildContext ide;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
  private List<Artifact> pluginJars;

  /** The folder that holds the modules. The default is src/main/styles. */
  @Parameter private @Nullable File sourceDirectory;

  /** A TOML file of settings. The default is styles.toml in the source directory. */
  @Parameter private @Nullable File settingsFile;

  /** The folder of Thymeleaf templates to check. The default is src/main/resources/templates. */
  @Parameter private @Nullable File templateDirectory;

  /**
   * The folder of components: their templates, scripts and modules. The default is
   * src/main/components.
   */
  @Parameter private @Nullable File componentDirectory;

  /**
   * Where the CSS, the manifest and the Java sources are written. The default is
   * target/generated-sources/sconce.
   */
  @Parameter private @Nullable File outputDirectory;

  /** Whether the CSS, the manifest, the Sass and the components go on the class path. */
  @Parameter(property = "sconce.publish", defaultValue = "true")
  private boolean publish;

  /** What a class that nothing uses is: ignore, warning or error. */
  @Parameter(property = "sconce.unused", defaultValue = "ignore")
  private String unused;

  /** Classes that count as used, as module.class, where a star stands for any text. */
  @Parameter private List<String> keep = List.of();

  @Inject
  public StylesMojo(BuildContext ide) {
    this.ide = ide;
  }

  @Override
  boolean isParent(MavenProject project) {
    return project.getPackaging().equals("pom") && sourceDirectory == null;
  }

  @Override
  void run(Pom pom) throws MojoFailureException {
    report(KnownParameters.check(pom.execution(), pom.file()));
    Map<String, @Nullable Object> own = settings();
    own.put("sourceDirectory", sourceDirectory);
    own.put("settingsFile", settingsFile);
    own.put("templateDirectory", templateDirectory);
    own.put("componentDirectory", componentDirectory);
    own.put("outputDirectory", outputDirectory);
    Project project = pom.stylesProject(Pom.texts(own));
    pom.maven().addCompileSourceRoot(ProjectBuild.sourceRoot(project).toString());
    ProjectBuild build =
        ProjectBuild.run(
            project,
            new ProjectBuild.Options(publish, unusedLevel(pom), keep, Pom.files(pluginJars)));
    if (build.changed()) {
      getLog().info(build.summary());
      // Telling an IDE of files that did not change would start its next build.
      ide.refresh(project.at(Place.GENERATED).toFile());
      ide.refresh(project.at(Place.CLASSES).resolve(Library.ROOT).toFile());
    }
    report(build.faults());
  }

  private Level unusedLevel(Pom pom) {
    try {
      return Spelling.choice(unused, Level.class);
    } catch (IllegalArgumentException e) {
      throw new FaultException(
          Fault.error(
              FaultCode.SETTING,
              pom.file(),
              "The parameter unused cannot be \"" + unused + "\".",
              String.valueOf(e.getMessage())));
    }
  }
}
