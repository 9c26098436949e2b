package dev.sconce.support;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The files and folders of a project, and where each lies by default in each {@link Layout}. None
 * need exist.
 */
public enum Place {
  STYLES("styles", "src/main/styles"),
  TEMPLATES("templates", "src/main/resources/templates"),
  COMPONENTS("templates/components", "src/main/components"),
  JAVA("src/main/java"),

  /** The style compiler's output. */
  GENERATED(
      "target/generated-sources/sconce",
      "target/generated-sources/sconce",
      "build/sconce/generated"),

  /** The folder on the class path in which a project is published as a library. */
  CLASSES("target/classes", "target/classes", "build/sconce/resources"),

  /** The files that describe the components to editors. */
  EDITOR("target/sconce-editor", "target/sconce-editor", "build/sconce/editor"),

  PAGES("templates/pages"),

  /** Holds all of a site that is neither a style nor a template. */
  SITE("site"),
  SITE_SETTINGS("site/site.toml"),
  STATIC("site/static"),
  SCRIPTS("site/scripts"),
  DATA("site/data"),
  MESSAGES("site/messages"),

  /** Highlighted code and copies of images, kept between builds. */
  SITE_CACHE("target/sconce-cache"),
  SITE_OUTPUT(Place.DEFAULT_SITE_OUTPUT);

  /** A constant, so that the text of an annotation can name it. */
  public static final String DEFAULT_SITE_OUTPUT = "target/sconce-site";

  /** The ways in which a project can be laid out. */
  public enum Layout {
    SITE,
    MAVEN,
    GRADLE
  }

  private final String site;
  private final String maven;
  private final String gradle;

  Place(String everywhere) {
    this(everywhere, everywhere);
  }

  Place(String site, String application) {
    this(site, application, application);
  }

  Place(String site, String maven, String gradle) {
    this.site = site;
    this.maven = maven;
    this.gradle = gradle;
  }

  /** Its path in a project that lies in {@code root}. */
  public Path in(Layout layout, Path root) {
    return root.resolve(
        switch (layout) {
          case SITE -> site;
          case MAVEN -> maven;
          case GRADLE -> gradle;
        });
  }

  public Path inSite(Path root) {
    return in(Layout.SITE, root);
  }

  /** The folders that a site is built from. */
  public static List<Path> siteSources(Path root) {
    return Stream.of(STYLES, TEMPLATES, SITE).map(place -> place.inSite(root)).toList();
  }
}
