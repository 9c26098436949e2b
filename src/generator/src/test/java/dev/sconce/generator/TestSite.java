package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.StateReader;
import dev.sconce.runtime.app.StateWriter;
import dev.sconce.runtime.app.Update;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A site in a temporary folder, whose one app, {@code fixed}, always has the same view. */
final class TestSite {
  final Path folder;
  final Path out;
  Map<String, ?> view = Map.of();
  String base = "/";
  List<Path> classPath = List.of();

  TestSite(Path temporary) {
    folder = temporary.resolve("src");
    out = temporary.resolve("out");
  }

  TestSite file(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
    return this;
  }

  TestSite home(String html) throws IOException {
    return file("templates/pages/index.html", html);
  }

  TestSite page(String name, String text) throws IOException {
    return file("templates/pages/" + name, text);
  }

  /** Writes each fenced block of a page of the manual that follows a path and a colon. */
  TestSite examplesOf(String page) throws IOException {
    Matcher file =
        Pattern.compile("`([^`]+)`:\n\n```\\w+\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../../docs", page)));
    while (file.find()) {
      file(file.group(1), file.group(2));
    }
    return this;
  }

  BuildResult buildInto(Path target) {
    return SiteGenerator.of(folder)
        .base(base)
        .classPath(classPath)
        .apps(List.of(new Fixed(view)))
        .build(target);
  }

  /** Builds without a fault, and gives the home page. */
  String build() throws IOException {
    assertThat(buildInto(out).diagnostics()).isEmpty();
    return Files.readString(out.resolve("index.html"));
  }

  String read(String path) throws IOException {
    return Files.readString(out.resolve(path));
  }

  /** Builds without a fault, and gives the routes. */
  List<String> routes() {
    BuildResult result = buildInto(out);
    assertThat(result.diagnostics()).isEmpty();
    return result.routes();
  }

  /** Where the links of a built page lead. */
  List<String> links(String path) throws IOException {
    return TagScanner.scan(read(path)).stream()
        .filter(tag -> tag.name().equals("a"))
        .map(tag -> tag.value("href"))
        .filter(Objects::nonNull)
        .map(Tag.Value::text)
        .toList();
  }

  /** The files that were built in a folder of the output, without their compressed copies. */
  List<String> built(String folder) {
    return SourceTree.visible(out.resolve(folder)).keySet().stream()
        .filter(path -> !path.matches(".*\\.(gz|br)"))
        .toList();
  }

  /** Fails to build, and gives each fault as {@code file:line:column message hint}. */
  List<String> faults() {

    BuildResult result = buildInto(out);
    assertThat(result.succeeded()).isFalse();
    return describe(result);
  }

  /** Builds, and gives each warning in the same form. */
  List<String> warnings() {
    BuildResult result = buildInto(out);
    assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
    return describe(result);
  }

  private static List<String> describe(BuildResult result) {
    return result.diagnostics().stream()
        .map(
            d ->
                "%s:%s:%s %s %s"
                    .formatted(
                        Path.of(d.file()).getFileName(),
                        d.range().line(),
                        d.range().column(),
                        d.message(),
                        d.hint())
                    .strip())
        .toList();
  }

  private record Fixed(Map<String, ?> view) implements App<Integer> {
    @Override
    public String name() {
      return "fixed";
    }

    @Override
    public Integer init() {
      return 7;
    }

    @Override
    public Update<Integer> update(Integer model, Event event) {
      return Update.of(model);
    }

    @Override
    public Map<String, ?> view(Integer model) {
      return view;
    }

    @Override
    public void save(Integer model, StateWriter state) {
      state.number(model);
    }

    @Override
    public Integer restore(StateReader state) {
      return state.number(7, 7);
    }
  }
}
