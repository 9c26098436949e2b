package dev.sconce.compiler.internal.sass;

import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.source.SearchPath;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the file that a Sass load means, by the rules of Sass's own filesystem importer. */
final class SassResolver {
  private final Inputs inputs;

  private SassResolver(Inputs inputs) {
    this.inputs = inputs;
  }

  /** A resolver that throws a {@link FaultException} if a path could mean several files. */
  static SearchPath.Resolver of(Inputs inputs, boolean fromImport) {
    return path -> new SassResolver(inputs).resolve(path, fromImport);
  }

  private @Nullable Path resolve(Path path, boolean fromImport) {
    Path folder = FileNames.folder(path);
    String name = FileNames.name(path);
    if (name.endsWith(".scss") || name.endsWith(".sass") || name.endsWith(".css")) {
      return only(folder, name, "");
    }
    Path file = withExtension(folder, name, fromImport);
    return file != null ? file : withExtension(path, "index", fromImport);
  }

  private @Nullable Path withExtension(Path folder, String name, boolean fromImport) {
    Path found = fromImport ? withExtension(folder, name + ".import", false) : null;
    found = found != null ? found : only(folder, name, ".sass", ".scss");
    return found != null ? found : only(folder, name, ".css");
  }

  private @Nullable Path only(Path folder, String name, String... extensions) {
    Path found = null;
    for (String extension : extensions) {
      for (String file : List.of("_" + name + extension, name + extension)) {
        Path path = FileNames.resolve(folder, file);
        if (inputs.exists(path)) {
          if (found != null) {
            throw ambiguous(found, path);
          }
          found = path;
        }
      }
    }
    return found;
  }

  private static FaultException ambiguous(Path one, Path other) {
    return new FaultException(
        Fault.error(
            FaultCode.SASS,
            one,
            "Sass cannot tell this file from " + FileNames.name(other) + " beside it.",
            "Rename or remove one of them."));
  }
}
