package dev.sconce.processor.internal;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.tool.InlineCompiler;
import dev.sconce.runtime.Scss;
import dev.sconce.support.FaultException;
import dev.sconce.support.FaultReport;
import dev.sconce.support.FileNames;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.annotation.AnnotationTypeMismatchException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic.Kind;
import javax.tools.StandardLocation;

/** Gives each type that has {@link Scss} its constants and its CSS. */
public final class ScssProcessor extends AbstractProcessor {
  /** Types whose annotation refers to a constant that is yet to be generated. */
  private final Set<String> waiting = new TreeSet<>();

  private final Set<String> writtenResources = new HashSet<>();

  /** Called by javac. */
  public ScssProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Scss.class.getName());
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Options.names();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // An annotation that no processor claims is a warning under -Xlint.
  @SuppressWarnings("DoNotClaimAnnotations")
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<TypeElement> types =
        new ArrayList<>(ElementFilter.typesIn(round.getElementsAnnotatedWith(Scss.class)));
    waiting.forEach(name -> types.add(processingEnv.getElementUtils().getTypeElement(name)));
    waiting.clear();
    if (types.isEmpty() || round.processingOver()) {
      return true;
    }
    try {
      Settings settings = Options.read(processingEnv.getOptions());
      try (InlineCompiler compiler = new InlineCompiler(settings)) {
        types.forEach(type -> process(type, compiler, settings.get(Setting.LOAD_PATHS)));
      }
    } catch (Options.InvalidException | FaultException e) {
      processingEnv.getMessager().printMessage(Kind.ERROR, e.getMessage());
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      processingEnv
          .getMessager()
          .printMessage(Kind.ERROR, FaultReport.of(e, "annotation processing"));
    }
    return true;
  }

  private void process(TypeElement type, InlineCompiler compiler, List<Path> loadPaths) {
    Annotated annotated;
    try {
      annotated = Annotated.read(type, processingEnv);
    } catch (AnnotationTypeMismatchException unresolved) {
      // If no later round supplies the constant, javac reports it.
      waiting.add(type.getQualifiedName().toString());
      return;
    }
    Messages messages = new Messages(processingEnv.getMessager(), annotated);
    try {
      InlineCompiler.Request request = annotated.request(loadPaths);
      InlineCompiler.Result result = compiler.compile(request);
      result.faults().forEach(messages::print);
      if (!result.java().isEmpty()) {
        write(request, result, type, messages);
      }
    } catch (FaultException e) {
      e.faults().forEach(messages::print);
    }
  }

  private void write(
      InlineCompiler.Request request,
      InlineCompiler.Result result,
      TypeElement type,
      Messages messages) {
    Filer filer = processingEnv.getFiler();
    try {
      String name = request.folder().replace('/', '.') + request.className();
      try (Writer out = filer.createSourceFile(name, type).openWriter()) {
        out.write(result.java());
      }
      for (Map.Entry<String, byte[]> resource : result.resources().entrySet()) {
        // Types may share an asset.
        if (writtenResources.add(resource.getKey())) {
          try (OutputStream out =
              filer
                  .createResource(StandardLocation.CLASS_OUTPUT, "", resource.getKey(), type)
                  .openOutputStream()) {
            out.write(resource.getValue());
          }
        }
      }
    } catch (FilerException e) {
      messages.error(
          "The class %s exists already. Rename it, or this type.".formatted(request.className()));
    } catch (IOException e) {
      messages.error("The generated files cannot be written: " + FileNames.cause(e) + ".");
    }
  }
}
