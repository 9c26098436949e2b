package dev.sconce.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.check.internal.spring.ApplicationReader;
import dev.sconce.check.internal.type.ClassFiles;
import dev.sconce.check.internal.type.ClassIndex;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.SourceTree;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds an application's templates: its own among its sources, and others on its class path. */
final class TemplateFiles {
  private final ClassIndex classes;
  private final ApplicationReader.Templates place;
  private final Charset charset;
  private final Map<String, SourceFile> own = new TreeMap<>();
  private final List<Fault> faults = new ArrayList<>();

  TemplateFiles(
      ClassIndex classes, List<Path> sources, List<Path> given, Collection<SourceFile> components) {
    this.classes = classes;
    place = ApplicationReader.templates(classes);
    charset = ApplicationReader.encoding(classes);
    List<Path> folders =
        given.isEmpty() && place.onClassPath()
            ? sources.stream().map(root -> root.resolve(place.prefix())).toList()
            : given;
    Set<Path> notViews = components.stream().map(SourceFile::path).collect(Collectors.toSet());
    for (Path folder : folders) {
      SourceTree.visible(folder)
          .forEach(
              (path, file) -> {
                if (path.endsWith(place.suffix()) && !notViews.contains(file)) {
                  add(path.substring(0, path.length() - place.suffix().length()), file);
                }
              });
    }
    if (own.isEmpty() && faults.isEmpty()) {
      throw new FaultException(
          FaultCode.MISSING_FOLDER,
          "There are no templates to check in %s."
              .formatted(
                  given.isEmpty()
                      ? "the resources' " + place.prefix()
                      : FileNames.shorten(FileNames.absolute(given.get(0)))),
          "Name their folder with templateDirectory in Maven, or --templates on the command line.");
    }
  }

  /** Thymeleaf renders a file with bytes that it cannot decode, so such a file is still checked. */
  private void add(String name, Path file) {
    if (charset.equals(UTF_8)) {
      try {
        own.putIfAbsent(name, SourceFile.read(file));
        return;
      } catch (FaultException e) {
        if (!e.faults().get(0).is(FaultCode.ENCODING)) {
          throw e;
        }
        faults.add(e.faults().get(0).asWarning());
      }
    }
    own.putIfAbsent(name, SourceFile.of(file, new String(SourceTree.read(file), charset)));
  }

  /** By their paths without the suffix. */
  Map<String, SourceFile> own() {
    return own;
  }

  List<Fault> faults() {
    return faults;
  }

  Optional<SourceFile> ofDependencies(String name) {
    String entry = place.prefix() + name + place.suffix();
    for (ClassFiles files : classes.all().subList(classes.own().size(), classes.all().size())) {
      byte[] bytes = files.read(entry);
      if (bytes != null) {
        return Optional.of(
            SourceFile.of(FileNames.resolve(files.path(), entry), new String(bytes, charset)));
      }
    }
    return Optional.empty();
  }
}
