package dev.sconce.processor.internal;

import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.tool.InlineCompiler;
import dev.sconce.runtime.Scss;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * A type with what its {@link Scss} says.
 *
 * @param name its name in its package; that of {@code Page.Card} is {@code PageCard}
 */
record Annotated(
    TypeElement type,
    AnnotationMirror mirror,
    String packageName,
    String name,
    String text,
    String path,
    boolean scoped,
    boolean css,
    JavaFile file) {

  /**
   * Reads the annotation.
   *
   * @throws java.lang.annotation.AnnotationTypeMismatchException if a value is not known yet
   */
  static Annotated read(TypeElement type, ProcessingEnvironment environment) {
    Scss scss = requireNonNull(type.getAnnotation(Scss.class));
    AnnotationMirror mirror =
        type.getAnnotationMirrors().stream()
            .filter(each -> each.getAnnotationType().toString().equals(Scss.class.getName()))
            .findFirst()
            .orElseThrow();
    StringBuilder name = new StringBuilder();
    TypeElement outermost = type;
    for (Element each = type;
        each instanceof TypeElement outer;
        each = each.getEnclosingElement()) {
      name.insert(0, outer.getSimpleName());
      outermost = outer;
    }
    String packageName =
        environment.getElementUtils().getPackageOf(type).getQualifiedName().toString();
    return new Annotated(
        type,
        mirror,
        packageName,
        name.toString(),
        scss.value(),
        scss.path(),
        scss.scoped(),
        scss.css(),
        JavaFile.find(environment, outermost, type, mirror));
  }

  /** What to compile: the annotation's text, or the file at its path. */
  InlineCompiler.Request request(List<Path> loadPaths) {
    if (text.isEmpty() == path.isEmpty()) {
      throw fault("@Scss takes either a text or a path.", "Give exactly one of them.");
    }
    // With these blank lines, every line number that the compiler gives is the Java file's.
    String source = path.isEmpty() ? "\n".repeat(file.linesBefore()) + text : null;
    return new InlineCompiler.Request(
        sourceRoot(),
        source != null ? file.path() : find(loadPaths),
        source,
        packageName,
        name,
        scoped,
        css);
  }

  private Path find(List<Path> loadPaths) {
    if (!path.matches("[^\\x00]*\\.(scss|sass|css)")) {
      throw fault("This path is not a stylesheet's.", "End it in .scss, .sass or .css.");
    }
    List<Path> files =
        Stream.concat(Stream.of(FileNames.folder(file.path()), sourceRoot()), loadPaths.stream())
            .map(folder -> FileNames.resolve(folder, path))
            .distinct()
            .toList();
    List<String> tried =
        files.stream().map(each -> FileNames.shorten(FileNames.absolute(each))).toList();
    return files.stream()
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                fault(
                    "There is no file " + String.join(" or ", tried) + ".",
                    "Correct the path, or add its folder to -Asconce.loadPaths."));
  }

  private FaultException fault(String message, String hint) {
    return new FaultException(Fault.error(FaultCode.ANNOTATION, file.path(), message, hint));
  }

  /** The folder that the packages start from; the file's own, if it is not laid out so. */
  private Path sourceRoot() {
    String packageFolder = packageName.replace('.', '/');
    Path folder = FileNames.folder(file.path());
    if (packageName.isEmpty() || !folder.endsWith(packageFolder)) {
      return folder;
    }
    return FileNames.resolve(folder, packageFolder.replaceAll("[^/]+", ".."));
  }
}
