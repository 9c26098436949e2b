package dev.sconce.maven.internal;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import dev.sconce.tooling.internal.Project;
import dev.sconce.tooling.internal.ProjectBuild;
import dev.sconce.tooling.internal.SiteProject;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * A POM as one execution of the plugin sees it. Maven hands a goal only its own execution's
 * parameters, so those of the others are read here: a style setting holds for the constants and the
 * site, whichever execution gives it.
 */
record Pom(MavenProject maven, MojoExecution execution) {
  private static final String STYLES_GOAL = "styles";

  /** The styles goal's parameters that name a folder. */
  private static final Map<String, Place> FOLDERS =
      Map.of(
          "sourceDirectory",
          Place.STYLES,
          "templateDirectory",
          Place.TEMPLATES,
          "componentDirectory",
          Place.COMPONENTS,
          "outputDirectory",
          Place.GENERATED);

  Path file() {
    return maven.getFile().toPath();
  }

  /** The project of the styles goal, whose own parameters are {@code own}, by name. */
  Project stylesProject(Map<String, List<String>> own) {
    Project project = project(own);
    if (project.site().isEmpty()) {
      return project;
    }
    Map<String, List<String>> all = new HashMap<>();
    executions(false).forEach(all::putAll);
    all.putAll(own);
    return project(all);
  }

  /** The site in a folder, for a goal whose own parameters are {@code own}, by name. */
  SiteProject site(Path folder, Map<String, List<String>> own) {
    List<Map<String, List<String>>> styles = executions(true);
    for (Map<String, List<String>> ofStyles : styles) {
      Map<String, List<String>> all = new HashMap<>();
      executions(false).forEach(all::putAll);
      all.putAll(own);
      all.putAll(ofStyles);
      boolean ofThisSite =
          all.getOrDefault("sourceDirectory", List.of()).stream()
              .map(this::path)
              .anyMatch(Place.STYLES.inSite(FileNames.normal(folder))::equals);
      if (ofThisSite) {
        return SiteProject.of(folder, project(all), true);
      }
    }
    return SiteProject.of(folder, project(own), !styles.isEmpty());
  }

  /**
   * The folder that a goal's {@code own} parameter gives, or else the styles goal's of that name.
   */
  Optional<Path> sharedFolder(String name, @Nullable File own) {
    return Stream.concat(
            Stream.ofNullable(own).map(File::toString),
            executions(true).stream().flatMap(each -> each.getOrDefault(name, List.of()).stream()))
        .map(this::path)
        .findFirst();
  }

  /** The folders of the project's code and resources. */
  List<Path> sources() {
    // Kotlin's plugin does not tell Maven of the folders that it is given.
    Stream<Path> code = ProjectBuild.languageFolders(path(maven.getBuild().getSourceDirectory()));
    Stream<Path> declared =
        Stream.concat(
                maven.getCompileSourceRoots().stream(),
                maven.getResources().stream().map(Resource::getDirectory).filter(Objects::nonNull))
            .map(this::path);
    // A POM may take a few resources, such as a licence, from the whole project's folder.
    return Stream.concat(declared, code)
        .filter(folder -> !path(".").startsWith(folder))
        .distinct()
        .toList();
  }

  private Project project(Map<String, List<String>> parameters) {
    Map<Place, Path> moved = new EnumMap<>(Place.class);
    moved.put(Place.JAVA, Path.of(maven.getBuild().getSourceDirectory()));
    moved.put(Place.CLASSES, Path.of(maven.getBuild().getOutputDirectory()));
    moved.put(Place.EDITOR, inBuildDirectory(Place.EDITOR));
    moved.put(Place.GENERATED, inBuildDirectory(Place.GENERATED));
    FOLDERS.forEach(
        (name, place) ->
            parameters.getOrDefault(name, List.of()).forEach(text -> moved.put(place, path(text))));
    Map<String, List<String>> settings = new HashMap<>();
    for (Setting<?> setting : Setting.all()) {
      Optional.ofNullable(parameters.get(setting.camelCase()))
          .ifPresent(texts -> settings.put(setting.key(), texts));
    }
    Path settingsFile =
        parameters.getOrDefault("settingsFile", List.of()).stream()
            .map(this::path)
            .findFirst()
            .orElse(null);
    return Project.of(
        maven.getGroupId() + ":" + maven.getArtifactId(),
        Place.Layout.MAVEN,
        file(),
        moved,
        settingsFile,
        files(maven.getArtifacts()),
        settings);
  }

  /** A place that lies in {@code target}, wherever the POM has put that. */
  Path inBuildDirectory(Place place) {
    Path usual = place.in(Place.Layout.MAVEN, Path.of(""));
    return Path.of(maven.getBuild().getDirectory()).resolve(usual.subpath(1, usual.getNameCount()));
  }

  private Path path(String text) {
    return FileNames.resolve(
        FileNames.normal(maven.getBasedir().toPath()), text.replace('\\', '/'));
  }

  /** The parameters of the executions that have the styles goal, or of the others. */
  private List<Map<String, List<String>>> executions(boolean ofStyles) {
    return execution.getPlugin().getExecutions().stream()
        .filter(each -> each.getGoals().contains(STYLES_GOAL) == ofStyles)
        .map(Pom::parameters)
        .toList();
  }

  private static Map<String, List<String>> parameters(PluginExecution execution) {
    Map<String, List<String>> parameters = new HashMap<>();
    if (execution.getConfiguration() instanceof Xpp3Dom configuration) {
      for (Xpp3Dom element : configuration.getChildren()) {
        String name =
            element.getName().equals("packageName")
                ? Setting.PACKAGE.camelCase()
                : element.getName();
        boolean isList =
            Setting.all().stream()
                .anyMatch(setting -> setting.type().isList() && setting.camelCase().equals(name));
        // Maven also takes a list as one text with commas.
        List<String> texts =
            (element.getChildCount() > 0
                    ? Stream.of(element.getChildren()).map(Xpp3Dom::getValue)
                    : Stream.ofNullable(element.getValue())
                        .flatMap(text -> isList ? Stream.of(text.split(",")) : Stream.of(text)))
                .filter(text -> text != null && !text.isEmpty())
                .toList();
        if (!texts.isEmpty()) {
          parameters.put(name, texts);
        }
      }
    }
    return parameters;
  }

  /** Those of some values that Maven set, as texts by name. */
  static Map<String, List<String>> texts(Map<String, ? extends @Nullable Object> values) {
    Map<String, List<String>> texts = new HashMap<>();
    values.forEach(
        (name, value) -> {
          List<?> items = value instanceof List<?> list ? list : Stream.ofNullable(value).toList();
          if (!items.isEmpty()) {
            texts.put(name, items.stream().filter(Objects::nonNull).map(String::valueOf).toList());
          }
        });
    return texts;
  }

  static List<Path> files(Collection<Artifact> artifacts) {
    return artifacts.stream()
        .map(Artifact::getFile)
        .filter(file -> file != null && (file.isDirectory() || file.getName().endsWith(".jar")))
        .map(file -> FileNames.normal(file.toPath()))
        .toList();
  }
}
