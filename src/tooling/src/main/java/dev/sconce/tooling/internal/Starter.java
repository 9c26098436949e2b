package dev.sconce.tooling.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The site that {@code sconce new} makes. */
public final class Starter {
  private static final List<String> FILES =
      List.of(
          ".gitignore",
          "pom.xml",
          "site/site.toml",
          "site/static/favicon.svg",
          "styles/styles.toml",
          "styles/base.scss",
          "styles/counter.module.scss",
          "styles/home.module.scss",
          "styles/layout.module.scss",
          "styles/post-card.module.scss",
          "templates/layouts/default.html",
          "templates/components/post-card.html",
          "templates/components/counter.html",
          "templates/components/counter.js",
          "templates/pages/404.html",
          "templates/pages/index.html",
          "templates/pages/posts/first-steps.md",
          "templates/pages/posts/going-live.md",
          "templates/pages/tags/[slug].html");

  private Starter() {}

  /**
   * Writes the site into {@code folder}, which may have other files.
   *
   * @throws FaultException if anything is in the way, in which case nothing is written
   */
  public static void create(Path folder) {
    Path root = FileNames.normal(folder);
    List<Fault> obstacles =
        FILES.stream()
            .flatMap(name -> obstacle(root.resolve(name)).stream())
            .distinct()
            .map(
                path ->
                    Fault.error(
                        FaultCode.EXISTS,
                        path,
                        "This is in the way of the new site, so nothing was written.",
                        "Move it, or choose another folder."))
            .toList();
    if (!obstacles.isEmpty()) {
      throw new FaultException(obstacles);
    }
    String artifact = artifactId(FileNames.name(root));
    String today = LocalDate.now(ZoneId.systemDefault()).toString();
    for (String name : FILES) {
      // Maven leaves a .gitignore out of a jar, so it is packed without its dot.
      String text =
          new String(Resources.read("starter/" + name.replaceFirst("^\\.", "")), UTF_8)
              .replace("@artifact@", artifact)
              .replace("@today@", today)
              .replace("@version@", Release.current().version());
      write(root.resolve(name), text);
    }
  }

  /**
   * The file itself if it exists, or else a file that is in the place of one of its parent folders.
   */
  private static Optional<Path> obstacle(Path file) {
    return Stream.iterate(file, Objects::nonNull, Path::getParent)
        .filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .filter(path -> path.equals(file) || !Files.isDirectory(path));
  }

  /** The folder's name reduced to lower-case ASCII letters and digits, separated by hyphens. */
  static String artifactId(String folderName) {
    String id =
        Normalizer.normalize(folderName, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return id.isEmpty() ? "site" : id;
  }

  private static void write(Path file, String text) {
    try {
      Files.createDirectories(FileNames.folder(file));
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new FaultException(
          Fault.error(
              FaultCode.UNWRITABLE,
              file,
              "This file cannot be written: " + FileNames.cause(e) + ".",
              "Choose a folder that you may write to."));
    }
  }
}
