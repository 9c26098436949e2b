package dev.sconce.generator.internal.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.sconce.formats.site.BuiltSite;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import dev.sconce.support.output.FileContent;
import dev.sconce.support.output.OutputFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A site's output folder. Only files that an earlier build listed in its index are replaced or
 * removed.
 */
public final class SiteOutput {
  private static final String FOLDER_HINT = "Build into a new or empty folder.";

  private final Path root;
  private final Set<String> previousFiles;

  private SiteOutput(Path root, List<String> previousFiles) {
    this.root = root;
    this.previousFiles = new TreeSet<>(previousFiles);
  }

  /** Checks that {@code out} can take the site whose sources are in {@code site}. */
  public static SiteOutput open(Path out, Path site) {
    try {
      Path root = realPath(out);
      for (Path folder : Place.siteSources(site)) {
        Path sources = realPath(folder);
        if (root.startsWith(sources) || sources.startsWith(root)) {
          throw fault(out, "The output folder overlaps the site's sources.", FOLDER_HINT);
        }
      }
      if (BuiltSite.isAt(root)) {
        return new SiteOutput(root, BuiltSite.read(root).files());
      }
      if (Files.exists(root) && !isEmptyFolder(root)) {
        throw fault(out, "This is neither an empty folder nor a built site.", FOLDER_HINT);
      }
      return new SiteOutput(root, List.of());
    } catch (IOException e) {
      throw fault(out, "The output folder cannot be used: " + FileNames.cause(e), "");
    }
  }

  /**
   * Writes the files with their compressed copies. {@code index} makes the index from a list of
   * paths.
   */
  public void write(
      Function<List<String>, BuiltSite> index,
      Map<String, FileContent> contents,
      List<Encoding> encodings) {
    Map<String, Encoding> compressed = compressedCopies(contents.keySet(), encodings);
    Set<String> wanted = new TreeSet<>(contents.keySet());
    wanted.addAll(compressed.keySet());
    Set<String> all = new TreeSet<>(wanted);
    all.addAll(previousFiles);
    try {
      if (Files.exists(root.resolve(BuiltSite.INDEX))) {
        Set<String> checked = new HashSet<>();
        Set<String> folded =
            previousFiles.stream().map(FileNames::fold).collect(Collectors.toSet());
        all.forEach(file -> requireFree(file, folded, checked));
      }
      Set<String> plain = new HashSet<>(previousFiles);
      plain.removeAll(compressed.keySet());
      OutputFolder update = new OutputFolder(root, plain, contents, (name, content) -> false);
      // The index is written first, so that if this build is killed, the next recognizes its files.
      OutputFolder.replace(root.resolve(BuiltSite.INDEX), index.apply(List.copyOf(all)).toJson());
      removeOutdated(compressed, update);
      update.apply(file -> file.endsWith(".html"));
      OutputFolder.forEach(
          compressed.keySet(),
          copy -> compress(copy, requireNonNull(compressed.get(copy)), contents, update));
      update.removeDrafts();
      if (all.size() > wanted.size()) {
        OutputFolder.replace(
            root.resolve(BuiltSite.INDEX), index.apply(List.copyOf(wanted)).toJson());
      }
    } catch (IOException e) {
      String message = "The site cannot be written: " + FileNames.cause(e) + ".";
      throw fault(root, message, "Check the folder's permissions and the space on its disk.");
    }
  }

  /** The encoding of each compressed copy to write, by its path. */
  private static Map<String, Encoding> compressedCopies(
      Set<String> files, List<Encoding> encodings) {
    Map<String, Encoding> copies = new HashMap<>();
    for (String file : files) {
      for (Encoding encoding : encodings) {
        // A static file may come with its own compressed copy.
        if (Encoding.isCompressible(file) && !files.contains(file + encoding.suffix)) {
          copies.put(file + encoding.suffix, encoding);
        }
      }
    }
    return copies;
  }

  /**
   * Deletes a compressed copy before its original changes, so that a killed build leaves no stale
   * copy.
   */
  private void removeOutdated(Map<String, Encoding> compressed, OutputFolder update)
      throws IOException {

    for (Map.Entry<String, Encoding> copy : compressed.entrySet()) {
      String name = copy.getKey();
      if (previousFiles.contains(name)
          && update.changed().contains(copy.getValue().original(name))) {
        Files.deleteIfExists(FileNames.resolve(root, name));
      }
    }
  }

  private void compress(
      String copy, Encoding encoding, Map<String, FileContent> contents, OutputFolder update)
      throws IOException {
    if (!Files.exists(FileNames.resolve(root, copy))) {
      String file = encoding.original(copy);
      FileContent content = requireNonNull(contents.get(file));
      update.replace(
          copy,
          plain -> {
            try (InputStream in = content.open();
                OutputStream out = encoding.compress(plain, file, content.size())) {
              in.transferTo(out);
            }
          });
    }
  }

  /** Fails if the path, or a parent folder, is a symbolic link or a file that no build wrote. */
  private void requireFree(String file, Set<String> folded, Set<String> checked) {
    for (String part : FileNames.prefixes(file)) {
      if (!checked.add(part)) {
        return;
      }
      Path path = FileNames.resolve(root, part);
      boolean foreign = Files.isSymbolicLink(path) || !folded.contains(FileNames.fold(part));
      if (foreign
          && Files.exists(path, NOFOLLOW_LINKS)
          && !Files.isDirectory(path, NOFOLLOW_LINKS)) {
        throw fault(
            path,
            "The site needs this path, but no build wrote what is there.",
            "Move it away, or into site/static.");
      }
    }
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.findAny().isEmpty();
    }
  }

  /** Resolves the symbolic links in the part of a path that exists. */
  private static Path realPath(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : realPath(parent).resolve(path.getFileName());
  }

  private static FaultException fault(Path path, String message, String hint) {
    return new FaultException(Fault.error(FaultCode.OUTPUT, path, message, hint));
  }
}
