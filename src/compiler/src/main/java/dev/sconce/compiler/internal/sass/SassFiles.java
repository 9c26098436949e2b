package dev.sconce.compiler.internal.sass;

import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.internal.engine.Importer;
import dev.sconce.compiler.internal.engine.Stylesheet;
import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.source.Packages;
import dev.sconce.compiler.internal.source.SearchPath;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The files of one compilation. The engine reads none itself, so that every file is decoded in one
 * way, may lie in a jar, and is noted as an input.
 */
final class SassFiles implements Importer {
  private static final String SCHEME = "sconce://";

  private final SearchPath searchPath;
  private final Inputs inputs;
  private final List<FileSystem> fileSystems = new ArrayList<>();
  private final Map<String, SassInput> byUrl = new LinkedHashMap<>();
  private @Nullable FaultException fault;

  SassFiles(SearchPath searchPath, Inputs inputs) {
    this.searchPath = searchPath;
    this.inputs = inputs;
  }

  /**
   * A job's file under a separate URL, since the same file has no prelude when loaded as a partial.
   */
  Stylesheet entry(SassJob job) {
    String url = url(job.path()) + (job.prelude().isEmpty() ? "" : "?entry");
    SassInput input = new SassInput(inputs.source(job.path()), job.prelude());
    byUrl.put(url, input);
    return input.at(url);
  }

  String url(Path path) {
    if (!fileSystems.contains(path.getFileSystem())) {
      fileSystems.add(path.getFileSystem());
    }
    String text = FileNames.isLocal(path) ? FileNames.absolute(path) : path.toString();
    String slashed = text.replace(path.getFileSystem().getSeparator(), "/");
    return SCHEME
        + fileSystems.indexOf(path.getFileSystem())
        + (slashed.startsWith("/") ? "" : "/")
        + FileNames.encode(slashed);
  }

  private Path path(String url) {
    int slash = url.indexOf('/', SCHEME.length());
    FileSystem system = fileSystems.get(Integer.parseInt(url.substring(SCHEME.length(), slash)));
    String text = FileNames.decode(url.substring(slash));
    boolean drive = system.getSeparator().equals("\\") && text.matches("/\\w:.*");
    return FileNames.resolve(
        system.getRootDirectories().iterator().next(), drive ? text.substring(1) : text);
  }

  @Override
  public @Nullable String canonicalize(String url, String containingUrl, boolean fromImport) {
    if (byUrl.containsKey(url)) {
      return url;
    }
    try {
      SearchPath.Resolver resolver = SassResolver.of(inputs, fromImport);
      Path found =
          url.startsWith(SCHEME)
              ? resolver.resolve(path(url))
              : searchPath.find(FileNames.decode(url), resolver);
      SassInput containing = byUrl.get(containingUrl);
      if (found == null && containing != null && !url.startsWith(SCHEME)) {
        found =
            searchPath
                .packages()
                .find(
                    containing.file().path(),
                    FileNames.decode(url),
                    Packages.Wanted.SASS,
                    inputs,
                    resolver);
      }
      if (found == null) {
        return null;
      }
      String canonical = url(found);
      byUrl.putIfAbsent(canonical, new SassInput(inputs.source(found), ""));
      return canonical;
    } catch (FaultException e) {
      fault = e;
      throw e;
    } catch (IllegalArgumentException | IndexOutOfBoundsException notAPath) {
      return null;
    }
  }

  @Override
  public Stylesheet load(String canonicalUrl) {
    return requireNonNull(byUrl.get(canonicalUrl)).at(canonicalUrl);
  }

  /** Why a load failed, if it failed here and not in the engine. */
  @Nullable FaultException fault() {
    return fault;
  }

  @Nullable SassInput input(String url) {
    return byUrl.get(url);
  }

  /** Every file that has been loaded, the first entry first. */
  List<SourceFile> loaded() {
    return byUrl.values().stream().map(SassInput::file).toList();
  }
}
