package dev.sconce.generator.internal.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.sconce.formats.site.BuiltSite;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import dev.sconce.support.output.FileContent;
import dev.sconce.support.output.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  /** What a new disk has at its mount point, and what a killed first build leaves. */
  private static final Set<String> NOT_CONTENT = Set.of("lost+found", OutputFolder.DRAFTS);

  private final Path root;
  private final Path cacheFolder;
  private final Set<String> previousFiles;

  private SiteOutput(Path root, Path site, List<String> previousFiles) {
    cacheFolder = Place.SITE_CACHE.inSite(site);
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
        return new SiteOutput(root, site, BuiltSite.read(root).files());
      }
      if (Files.exists(root) && !isEmptyFolder(root)) {
        throw fault(out, "This is neither an empty folder nor a built site.", FOLDER_HINT);
      }
      return new SiteOutput(root, site, List.of());
    } catch (IOException e) {
      throw fault(out, "The output folder cannot be used: " + FileNames.cause(e), "");
    }
  }

  /**
   * Writes the files with their compressed copies. {@code index} makes the index from a list of
   * paths. If any write fails, the folder stays as it was.
   */
  public void write(
      Function<List<String>, BuiltSite> index,
      Map<String, FileContent> contents,
      List<Encoding> encodings) {
    CompressedCopies compressed = new CompressedCopies(contents, encodings, cacheFolder);
    Set<String> wanted = new TreeSet<>(contents.keySet());
    wanted.addAll(compressed.names());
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
      plain.removeAll(compressed.names());
      OutputFolder update = new OutputFolder(root, plain, contents, (name, content) -> false);
      compressed.addTo(update, root);
      FileContent after = new FileContent.Bytes(index.apply(List.copyOf(wanted)).toJson());
      FileContent during =
          all.size() == wanted.size()
              ? after
              : new FileContent.Bytes(index.apply(List.copyOf(all)).toJson());
      update.apply(
          file -> file.endsWith(".html") || file.contains(".html."),
          new OutputFolder.Listing(BuiltSite.INDEX, during, after));
      compressed.saveCache();
    } catch (IOException e) {
      String message = "The site cannot be written: " + FileNames.cause(e) + ".";
      throw fault(
          root,
          message,
          "The folder is as it was. Check its permissions, and that its disk has room for the changed files beside the old ones.");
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
      return entries.allMatch(entry -> NOT_CONTENT.contains(FileNames.name(entry)));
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
