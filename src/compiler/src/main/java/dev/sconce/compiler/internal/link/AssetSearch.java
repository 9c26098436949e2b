package dev.sconce.compiler.internal.link;

import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.source.Packages;
import dev.sconce.compiler.internal.source.SearchPath;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the file of a {@code url()}. Sass does not say which file a URL is relative to if it came
 * from a variable, mixin or function, so the likely ones are tried in order.
 */
record AssetSearch(SearchPath searchPath, Inputs inputs, List<Fault> diagnostics) {
  private static final Pattern COMPUTED_URL = Pattern.compile("url\\([^()\\n]{0,200}(\\$|#\\{)");

  /** The file, or null after an error has been reported. */
  @Nullable Path find(Address address) {
    Span written = address.written();
    Path from = written.file().path();
    List<Path> likely = new ArrayList<>();
    for (Path source :
        SearchPath.isAlias(address.path()) ? List.of(from) : sources(address, written)) {
      Path found = SearchPath.at(FileNames.folder(source), address.path(), inputs::existing);
      if (found != null && address.isLiteral()) {
        return found;
      }
      likely.addAll(found == null ? List.of() : List.of(found));
    }
    if (!likely.isEmpty()) {
      warnIfTwoDiffer(address, written, likely);
      return likely.get(0);
    }
    Path file = searchPath.find(from, address.path(), inputs::existing);
    if (file == null) {
      file =
          searchPath
              .packages()
              .find(from, address.path(), Packages.Wanted.ASSET, inputs, inputs::existing);
    }
    if (file == null) {
      diagnostics.add(
          MissingFile.at(
              written,
              address.path(),
              "A url() starts from the file that it is written in. Begin it with / to leave it to the server."));
    }
    return file;
  }

  /**
   * The files that the URL may be relative to, in order: the one with its first part, the one with
   * the declaration, the stylesheet being compiled, then any other that computes a {@code url()}.
   */
  private static Set<Path> sources(Address address, Span written) {
    List<SourceFile> loaded = address.token().origin().files();
    Set<Path> sources = new LinkedHashSet<>();
    sources.add(written.file().path());
    sources.add(address.token().span().file().path());
    sources.add(loaded.get(0).path());
    if (!address.isLiteral()) {
      loaded.stream()
          .filter(file -> COMPUTED_URL.matcher(file.text()).find())
          .map(SourceFile::path)
          .sorted(Comparator.comparing(FileNames::absolute))
          .forEach(sources::add);
    }
    return sources;
  }

  private void warnIfTwoDiffer(Address address, Span written, List<Path> files) {
    Path folder = FileNames.folder(written.file().path());
    Path chosen = files.get(0);
    for (Path other : files) {
      if (!Arrays.equals(inputs.bytes(chosen), inputs.bytes(other))) {
        diagnostics.add(
            written.warning(
                FaultCode.AMBIGUOUS_URL,
                "\"%s\" could mean two different files: ./%s, which is used, or %s."
                    .formatted(
                        address.path(),
                        FileNames.relative(folder, chosen),
                        FileNames.relative(folder, other)),
                "Rename one of them, or start the address with an alias such as @/."));
        return;
      }
    }
  }
}
