package dev.sconce.wasm.internal;

import dev.sconce.runtime.app.App;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The apps that a project lists as services. */
final class AppList {
  private static final String SERVICES = "META-INF/services/" + App.class.getName();

  private AppList() {}

  /**
   * The names of the classes to compile: those that are {@code wanted}, or all if none is.
   *
   * @throws FaultException if there is none, or one is not listed or not among the {@code classes}
   */
  static List<String> choose(Path classes, List<String> wanted) {
    Path services = classes.resolve(SERVICES);
    List<String> listed =
        (Files.exists(services) ? SourceFile.read(services).text() : "")
            .lines()
            .map(line -> line.split("#", 2)[0].strip())
            .filter(line -> !line.isEmpty())
            .toList();
    if (listed.isEmpty()) {
      throw new FaultException(
          FaultCode.BAD_APP,
          "This project has no app to compile.",
          "List its class in src/main/resources/%s.".formatted(SERVICES));
    }
    List<String> chosen = wanted.isEmpty() ? listed : wanted;
    for (String app : chosen) {
      if (!listed.contains(app)) {
        throw new FaultException(
            FaultCode.BAD_APP,
            "<apps> names %s, which %s does not list.".formatted(app, SERVICES),
            Spelling.hint(app, listed));
      } else if (!Files.exists(classes.resolve(app.replace('.', '/') + ".class"))) {
        throw new FaultException(
            FaultCode.BAD_APP,
            "%s lists %s, which is not a class of this project.".formatted(SERVICES, app),
            "Correct or remove that line.");
      }
    }
    return chosen;
  }
}
