package dev.sconce.check.internal.spring;

import dev.sconce.check.internal.model.Application;
import dev.sconce.check.internal.model.View;
import dev.sconce.check.internal.type.ClassIndex;
import dev.sconce.check.internal.type.Hierarchy;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an application from its class files and resources. None of its code is loaded or run. */
public final class ApplicationReader {
  /**
   * Where Thymeleaf looks for a template: its name stands between the prefix and the suffix.
   *
   * @param prefix a path on the class path, such as {@code templates/}; or else the location as it
   *     is configured, such as {@code file:views/}
   */
  public record Templates(String prefix, String suffix, boolean onClassPath) {}

  private ApplicationReader() {}

  /** The place of templates that the application's settings give. */
  public static Templates templates(ClassIndex classes) {
    return Configuration.templates(new BootSettings(classes.own()));
  }

  /** The encoding of templates that the application's settings give. */
  public static Charset encoding(ClassIndex classes) {
    String name =
        new BootSettings(classes.own())
            .withDefault("spring.thymeleaf.encoding", "UTF-8")
            .get(0)
            .strip();
    return name.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(name)
        ? Charset.forName(name)
        : StandardCharsets.UTF_8;
  }

  /**
   * A module with controllers and templates may leave Thymeleaf to the application that uses it.
   */
  private static boolean usesSpring(ClassIndex classes) {
    return classes.has("org/thymeleaf/TemplateEngine")
        ? Stream.of(6, 5, 4)
            .anyMatch(n -> classes.has("org/thymeleaf/spring" + n + "/SpringTemplateEngine"))
        : classes.has("org/springframework/stereotype/Controller");
  }

  /**
   * All that an application gives its templates.
   *
   * @param sourceRoots the folders of its Java and Kotlin sources, in which reports name files
   */
  public static Application read(Hierarchy types, List<Path> sourceRoots) {
    CompiledProgram program = new CompiledProgram(types, sourceRoots);

    Configuration configuration = new Configuration(program);
    Views views = new Views(program);
    if (program.modules.isEmpty() || !usesSpring(types.classes())) {
      Interceptors.read(program, views);
      return new Application(
          false,
          views.list(name -> false),
          views.shared.entries(),
          Map.of(),
          configuration.otherTemplates(),
          null,
          null);
    }
    Set<String> mapped = Controller.readAll(program, views);
    mapped.addAll(DefaultViews.addViewControllers(program, mapped, views));
    boolean certain = !Interceptors.read(program, views) && !configuration.otherViews();
    DefaultViews.addVariables(types.classes(), views.shared);
    // Spring Boot has a view of its own that is named "error".
    List<View> all =
        new ArrayList<>(
            views.list(
                name -> certain && !name.equals("error") && !configuration.isViewBean(name)));
    all.addAll(DefaultViews.ofBoot(program.modules.get(0).path(), mapped));
    if (Modules.isLibrary(types.classes(), program.annotations)) {
      String open = "the application that uses this module may supply it";
      all.replaceAll(
          view -> new View(view.name(), view.model(), open, false, view.file(), view.line()));
      return new Application(
          true, all, views.shared.entries(), configuration.beans, true, null, null);
    }
    return new Application(
        true,
        all,
        views.shared.entries(),
        configuration.beans,
        configuration.otherTemplates(),
        Bundles.read(configuration),
        PathMappings.read(configuration, mapped));
  }
}
