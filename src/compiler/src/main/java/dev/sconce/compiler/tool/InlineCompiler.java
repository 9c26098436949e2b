package dev.sconce.compiler.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.internal.constants.ConstantsClass;
import dev.sconce.compiler.internal.constants.JavaText;
import dev.sconce.compiler.internal.engine.SassPool;
import dev.sconce.compiler.internal.output.Outputs;
import dev.sconce.compiler.internal.pipeline.Build;
import dev.sconce.compiler.internal.pipeline.BuildOutcome;
import dev.sconce.compiler.internal.pipeline.Libraries;
import dev.sconce.compiler.internal.pipeline.Sheet;
import dev.sconce.compiler.internal.pipeline.SheetEntry;
import dev.sconce.compiler.internal.pipeline.StyleProject;
import dev.sconce.compiler.internal.source.SourceSnapshot;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.formats.library.ClassPath;
import dev.sconce.support.Fault;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles single modules, each to a class of constants and resources in a Java package. */
public final class InlineCompiler implements AutoCloseable {
  /**
   * A module to compile.
   *
   * @param root the source root, which serves as its styles folder
   * @param text the text to use in place of {@code file}'s; null to read the file
   * @param name what its class is named after
   * @param scoped whether its selectors gain a class, whatever the file's name
   * @param withCss whether its class holds the CSS as a constant too
   */
  public record Request(
      Path root,
      Path file,
      @Nullable String text,
      String packageName,
      String name,
      boolean scoped,
      boolean withCss) {
    /** The simple name of its class. */
    public String className() {
      return name + ConstantsClass.SUFFIX;
    }

    /** The package as a path, with a slash at its end unless it is empty. */
    public String folder() {
      return packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    }
  }

  /**
   * A compiled module, with the resources by their paths on the class path. After an error, {@code
   * java} is empty.
   */
  public record Result(List<Fault> faults, String java, Map<String, byte[]> resources) {}

  private final Settings settings;
  private final SassPool sass;
  private final Libraries libraries;

  public InlineCompiler(Settings settings) {
    this.settings = settings;
    this.sass = SassPool.of(settings);
    this.libraries = new Libraries(new ClassPath(settings.get(Setting.CLASS_PATHS)));
  }

  public Result compile(Request request) {
    StyleProject project = new StyleProject(request.root(), settings, libraries);
    SourceSnapshot snapshot = new SourceSnapshot();
    SheetEntry entry = project.module(request.file());
    if (request.text() != null) {
      snapshot.overlay(request.file(), request.text());
      entry =
          new SheetEntry(
              request.file(), request.folder() + request.name(), SheetEntry.Scoping.BY_NAME);
    }
    if (request.scoped()) {
      entry = new SheetEntry(entry.path(), entry.key(), SheetEntry.Scoping.BY_CLASS);
    }
    BuildOutcome built = new Build(project, snapshot, new HashMap<>(), sass).module(entry);
    return built.succeeded()
        ? result(request, built)
        : new Result(built.diagnostics(), "", Map.of());
  }

  private static Result result(Request request, BuildOutcome built) {
    Outputs outputs = new Outputs(built);
    String css = outputs.bundle().text();
    String resource = request.folder() + request.className() + ".css";
    Map<String, byte[]> resources = new LinkedHashMap<>(Map.of(resource, css.getBytes(UTF_8)));
    outputs.assets().forEach((name, bytes) -> resources.put(request.folder() + name, bytes));
    // A module comes after those that it refers to.
    Sheet own = built.sheets().get(built.sheets().size() - 1);
    String java =
        new ConstantsClass(request.packageName(), request.className())
            .source(own.entry().key(), own.constants() + sheetClass(request, resource, css));
    return new Result(built.diagnostics(), java, resources);
  }

  /**
   * A nested class, so that its constants cannot collide with that of a CSS class named {@code
   * .css}.
   */
  private static String sheetClass(Request request, String resource, String css) {
    String constant =
        """

            /** The compiled CSS. */
            public static final String CSS = %s;
        """;
    return """

          /** The CSS of this module, after that of the modules it refers to. */
          public static final class Sheet {
            private Sheet() {}

            /** The name of the resource that holds it, for {@link Class#getResource}. */
            public static final String RESOURCE = %s;
        %s  }
        """
        .formatted(
            JavaText.string("/" + resource),
            request.withCss() ? constant.formatted(JavaText.string(css)) : "");
  }

  @Override
  public void close() {
    sass.close();
    libraries.classPath().close();
  }
}
