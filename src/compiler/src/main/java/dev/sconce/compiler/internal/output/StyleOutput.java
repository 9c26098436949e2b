package dev.sconce.compiler.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.internal.output.Ledger.Mark;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Hashes;
import dev.sconce.support.output.FileContent;
import dev.sconce.support.output.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The compiler's output folder, which may hold files of the user too. A {@link Ledger} lists those
 * that a build may replace or remove.
 */
final class StyleOutput {

  private final Path folder;
  private final Ledger ledger;

  /** The folder as it is now, for one {@link #update}. */
  StyleOutput(Path folder) {
    this.folder = folder;
    ledger = new Ledger(folder);
  }

  /**
   * Whether the last {@link #update} returned {@code state}, and no file has been touched since.
   */
  boolean hasState(long state) {
    return ledger.isIntact() && ledger.checksum() == state;
  }

  /**
   * Makes the build's files exactly these.
   *
   * @return a checksum of the state that this leaves
   * @throws FaultException if a file of the user's is in the way, or writing fails
   */
  long update(Map<String, byte[]> files) {
    try {
      Set<String> owned = owned(files);
      Map<String, Mark> marks = new LinkedHashMap<>();
      Map<String, FileContent> contents = new HashMap<>();
      files.forEach(
          (name, bytes) -> {
            marks.put(name, Mark.of(bytes));
            contents.put(name, new FileContent.Bytes(bytes));
          });
      OutputFolder update =
          new OutputFolder(
              folder,
              owned,
              contents,
              (name, content) -> ledger.vouchesFor(name, requireNonNull(marks.get(name))));
      if (Files.exists(folder)) {
        new TreeSet<>(update.changed()).forEach(name -> requireOwned(name, owned));
      }
      byte[] listed = Ledger.print(marks);
      update.changed().forEach(name -> marks.put(name, Mark.UNKNOWN));
      update.stale().forEach(name -> marks.put(name, Mark.UNKNOWN));
      update.apply(
          name -> name.equals(StyleFiles.BUNDLE) || name.equals(StyleFiles.MANIFEST),
          new OutputFolder.Listing(Ledger.NAME, sealed(Ledger.print(marks)), sealed(listed)));
      return Hashes.checksum(listed);
    } catch (IOException e) {
      throw new FaultException(
          Fault.error(
              FaultCode.UNWRITABLE,
              folder,
              "The output cannot be written: " + FileNames.cause(e) + ".",
              "Check the folder's permissions and free space, or choose another."));
    }
  }

  private Set<String> owned(Map<String, byte[]> files) throws IOException {
    if (!ledger.marks().isEmpty()) {
      return ledger.marks().keySet();
    }
    // A copy of the folder may have lost its hidden files, but the manifest shows that Sconce wrote
    // it.
    Path manifest = folder.resolve(StyleFiles.MANIFEST);
    boolean ours =
        Files.isRegularFile(manifest)
            && new String(Files.readAllBytes(manifest), UTF_8).startsWith("{\n  \"format\": ");
    return ours ? files.keySet() : Set.of();
  }

  private void requireOwned(String name, Set<String> owned) {
    Path path = FileNames.resolve(folder, name);
    if (!owned.contains(name)
        && Files.exists(path)
        && owned.stream().noneMatch(name::equalsIgnoreCase)) {
      throw new FaultException(
          Fault.error(
              FaultCode.NOT_OURS,
              path,
              "Sconce did not write this file, and will not replace it.",
              "Move it away, or choose another output folder."));
    }
  }

  private FileContent sealed(byte[] ledger) {
    return new FileContent.Bytes(Ledger.entry(folder).sealed(ledger));
  }
}
