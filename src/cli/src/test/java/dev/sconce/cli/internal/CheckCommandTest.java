package dev.sconce.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  /** It holds Thymeleaf and the kit. */
  private static final String LIBRARIES = "--dependencies=" + System.getProperty("java.class.path");

  private static final String PAGE = "src/main/resources/templates/page.html";
  private static final String PET = "src/main/java/Pet.java";

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeAProject() throws IOException {
    write(PET, "package shop; public record Pet(String name) {}");
    write(
        PAGE,
        "<!--/* @model pet: shop.Pet */-->\n<p th:text='${pet.nmae}' th:title='${other.name}'></p>");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private void compileTo(String classes) {
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-d",
                    folder + "/" + classes,
                    folder + "/" + PET))
        .isZero();
  }

  private int check(String... flags) {
    return Main.run(
        new PrintWriter(out, true),
        new PrintWriter(err, true),
        Stream.concat(Stream.of("check", folder.toString()), Stream.of(flags))
            .toArray(String[]::new));
  }

  @Test
  void aFailedCheckEndsWithItsSummary() {
    compileTo("build/classes/java/main");
    assertThat(check(LIBRARIES, "--list-unchecked")).isEqualTo(1);
    assertThat(err.toString().strip())
        .containsSubsequence("page.html:2:", "Did you mean \"name\"?", "other.name is not checked")
        .endsWith(" of 2 in 1 template.");
    assertThat(folder.resolve("build/classes/java/sconce-recheck.json")).doesNotExist();
  }

  @Test
  void kotlinsClassesAreFoundAndReportsComeAsJson() {
    compileTo("build/classes/kotlin/main");
    assertThat(check(LIBRARIES, "--json")).isEqualTo(1);
    assertThat(out.toString()).hasLineCount(1).contains("\"code\":\"unknown-member\"");
    assertThat(err.toString()).hasLineCount(1).startsWith("Checked ");
  }

  @Test
  void flagsMoveTheFoldersAndIgnoreReports() throws IOException {
    compileTo("out");
    write("views/a.html", "<p th:iff='${true}'></p>");
    String[] flags = {
      LIBRARIES, "--classes=" + folder + "/out", "--templates=" + folder + "/views", "--json"
    };
    assertThat(check(flags)).isEqualTo(1);
    assertThat(out.toString()).contains("a.html").doesNotContain("page.html");
    flags[3] = "--ignore=untranslated,unknown-attribute:a.html";
    assertThat(check(flags)).isZero();
  }

  @Test
  void propsAreThoseOfItsOwnComponentsAndItsLibraries() throws IOException {
    compileTo("build/classes/java/main");
    write(
        "src/main/components/tag.html",
        "<sc:component><sc:prop name='pet' type='shop.Pet'/></sc:component><b></b>");
    write(PAGE, "<sc:tag th:pet='${1}'/><sc:button th:variant=\"'primry'\"/>");
    assertThat(check(LIBRARIES)).isEqualTo(1);
    assertThat(err.toString()).contains("The prop \"pet\" takes", "Did you mean \"primary\"?");
  }

  @Test
  void anApplicationWithTheStarterGetsWhatDevToolsNeeds() throws IOException {
    compileTo("build/classes/java/main");
    Path starter = Files.createDirectory(folder.resolve("sconce-spring-boot-starter"));
    assertThat(check(LIBRARIES, "--dependencies=" + starter)).isEqualTo(1);
    assertThat(folder.resolve("build/classes/java/sconce-recheck.json")).exists();
  }

  @Test
  void whatIsMissingIsNamed() throws IOException {
    assertThat(check()).isEqualTo(2);
    assertThat(check("--dependencies=" + folder + "/none.jar")).isEqualTo(2);
    assertThat(check(LIBRARIES)).isEqualTo(1);
    Files.delete(folder.resolve(PAGE));
    assertThat(check(LIBRARIES)).isEqualTo(1);
    assertThat(err.toString())
        .containsSubsequence(
            "--dependencies is missing",
            "names no jar",
            "Nothing is compiled",
            "no templates to check")
        .doesNotContain("Checked", "Exception");
  }
}
