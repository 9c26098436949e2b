package dev.sconce.tooling.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.output.FileContent;
import dev.sconce.support.output.OutputFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes the files that describe a project's components to editors. */
final class EditorFolder {
  private EditorFolder() {}

  /**
   * Writes the files that changed. If there are no files, as after an early fault, the old ones
   * stay. The build does not need them, so a failure is only a warning.
   */
  static List<Fault> update(Path folder, Map<String, FileContent> files) {
    try {
      if (!files.isEmpty()) {
        OutputFolder.mirror(folder, files);
      }
      return List.of();
    } catch (IOException e) {
      return List.of(
          Fault.error(
                  FaultCode.UNWRITABLE,
                  folder,
                  "The files for editors cannot be written: " + FileNames.cause(e) + ".",
                  "Only completion in an editor needs them.")
              .asWarning());
    }
  }
}
