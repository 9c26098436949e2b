package dev.sconce.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.support.SourceFile;
import dev.sconce.support.SourceTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A compiled Spring application whose controller gives each page an {@code owner}. */
record ShopProject(Path classes, Path java, Path resources) {
  static final Path FIXTURE = Path.of("src/test/resources/shop");

  static final List<Path> JARS =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
          .filter(entry -> entry.matches(".*(spring|thymeleaf|servlet)[\\w.-]*\\.jar"))
          .map(Path::of)
          .toList();

  /** The application with these views, each of which is served at its name. */
  static ShopProject in(Path folder, List<String> views) throws IOException {
    ShopProject shop =
        new ShopProject(
            folder.resolve("classes"), folder.resolve("java"), folder.resolve("resources"));
    for (Map.Entry<String, Path> file : SourceTree.all(FIXTURE).entrySet()) {
      write(shop.resources.resolve(file.getKey()), Files.readString(file.getValue()));
    }
    String handlers =
        views.stream()
            .map(
                "@GetMapping(\"/%1$s\") String %1$s(Model model) { return fill(model, \"%1$s\"); }\n"
                    ::formatted)
            .collect(Collectors.joining());
    Path source = shop.java.resolve("shop/Shop.java");
    write(
        source,
        Files.readString(FIXTURE.resolve("Shop.java.txt")).replace("// HANDLERS", handlers));
    String[] arguments = {"-g", "-proc:none", "-d", shop.classes.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return shop;
  }

  Path template(String name, String text) throws IOException {
    return write(resources.resolve("templates/" + name + ".html"), text);
  }

  CheckReport check(Map<String, SourceFile> components, String... ignore) {
    return new ViewCheck(JARS, components, List.of(ignore))
        .application(List.of(classes), List.of(java, resources), List.of());
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
