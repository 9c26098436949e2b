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

/** Where a site is written. Only files that an earlier build listed are replaced or removed. */
public final class SiteOutput {
  private static final String ELSEWHERE = "Build into a new or empty folder.";

  private final Path root;
  private final Set<String> ours;

  private SiteOutput(Path root, List<String> ours) {
    this.root = root;
    this.ours = new TreeSet<>(ours);
  }

  /** Checks that {@code out} can take the site whose sources are in {@code site}. */
  public static SiteOutput open(Path out, Path site) {
    try {
      Path root = real(out);
      for (Path folder : Place.siteSources(site)) {
        Path sources = real(folder);
        if (root.startsWith(sources) || sources.startsWith(root)) {
          throw refusal(out, "The output folder overlaps the site's sources.", ELSEWHERE);
        }
      }
      if (BuiltSite.isAt(root)) {
        return new SiteOutput(root, BuiltSite.read(root).files());
      }
      if (Files.exists(root) && !isEmptyFolder(root)) {
        throw refusal(out, "This is neither an empty folder nor a built site.", ELSEWHERE);
      }
      return new SiteOutput(root, List.of());
    } catch (IOException e) {
      throw refusal(out, "The output folder cannot be used: " + FileNames.cause(e), "");
    }
  }

  /** Writes the files, and the index that {@code index} makes of their list. */
  public void write(
      Function<List<String>, BuiltSite> index,
      Map<String, FileContent> contents,
      List<Encoding> encodings) {
    Map<String, Encoding> siblings = new HashMap<>();
    for (String file : contents.keySet()) {
      for (Encoding encoding : encodings) {
        // A static file may come with its own compressed copy.
        if (Encoding.suits(file) && !contents.containsKey(file + encoding.suffix)) {
          siblings.put(file + encoding.suffix, encoding);
        }
      }
    }
    Set<String> wanted = new TreeSet<>(contents.keySet());
    wanted.addAll(siblings.keySet());
    Set<String> all = new TreeSet<>(wanted);
    all.addAll(ours);
    try {
      if (Files.exists(root.resolve(BuiltSite.INDEX))) {
        Set<String> free = new HashSet<>();
        Set<String> folded = ours.stream().map(FileNames::fold).collect(Collectors.toSet());
        all.forEach(file -> requireFree(file, folded, free));
      }
      Set<String> plain = new HashSet<>(ours);
      plain.removeAll(siblings.keySet());
      OutputFolder update = new OutputFolder(root, plain, contents, (name, content) -> false);
      // Listing the files first lets the next build know all that a killed one left as its own.
      OutputFolder.replace(root.resolve(BuiltSite.INDEX), index.apply(List.copyOf(all)).toJson());
      removeOutdated(siblings, update);
      update.apply(file -> file.endsWith(".html"));
      OutputFolder.forEach(
          siblings.keySet(),
          sibling -> compress(sibling, requireNonNull(siblings.get(sibling)), contents, update));
      update.removeDrafts();
      if (all.size() > wanted.size()) {
        OutputFolder.replace(
            root.resolve(BuiltSite.INDEX), index.apply(List.copyOf(wanted)).toJson());
      }
    } catch (IOException e) {
      String message = "The site cannot be written: " + FileNames.cause(e) + ".";
      throw refusal(root, message, "Check the folder's permissions and the space on its disk.");
    }
  }

  /**
   * A compressed copy goes before its file changes, so that a killed build leaves none that is out
   * of date.
   */
  private void removeOutdated(Map<String, Encoding> siblings, OutputFolder update)
      throws IOException {

    for (Map.Entry<String, Encoding> sibling : siblings.entrySet()) {
      String name = sibling.getKey();
      if (ours.contains(name) && update.changed().contains(sibling.getValue().original(name))) {
        Files.deleteIfExists(FileNames.resolve(root, name));
      }
    }
  }

  private void compress(
      String sibling, Encoding encoding, Map<String, FileContent> contents, OutputFolder update)
      throws IOException {
    if (!Files.exists(FileNames.resolve(root, sibling))) {
      String file = encoding.original(sibling);
      FileContent content = requireNonNull(contents.get(file));
      update.replace(
          sibling,
          plain -> {
            try (InputStream in = content.open();
                OutputStream out = encoding.compress(plain, file, content.size())) {
              in.transferTo(out);
            }
          });
    }
  }

  /** Refuses a path that is taken by, or leads through, a link or a file that no build wrote. */
  private void requireFree(String file, Set<String> folded, Set<String> free) {
    for (String part : FileNames.prefixes(file)) {
      if (!free.add(part)) {
        return;
      }
      Path path = FileNames.resolve(root, part);
      boolean foreign = Files.isSymbolicLink(path) || !folded.contains(FileNames.fold(part));
      if (foreign
          && Files.exists(path, NOFOLLOW_LINKS)
          && !Files.isDirectory(path, NOFOLLOW_LINKS)) {
        throw refusal(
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

  /** The path with its links followed, as far as it exists. */
  private static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : real(parent).resolve(path.getFileName());
  }

  private static FaultException refusal(Path path, String message, String hint) {
    return new FaultException(Fault.error(FaultCode.OUTPUT, path, message, hint));
  }
}
