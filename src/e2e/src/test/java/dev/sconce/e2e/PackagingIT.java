package dev.sconce.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@UsesMaven
@Execution(ExecutionMode.CONCURRENT)
class PackagingIT {
  private static final boolean EVERY_MODULE = Boolean.getBoolean("packaging.all");

  @TempDir Path folder;

  private static List<Path> jars(Path checkout) throws IOException {
    try (Stream<Path> files = Files.walk(checkout.resolve("src"), 3)) {
      return files
          .filter(file -> file.getParent().endsWith("target") && file.toString().endsWith(".jar"))
          .map(checkout::relativize)
          .sorted()
          .toList();
    }
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private void git(String... arguments) {
    ProcessBuilder command = new ProcessBuilder("git", "-c", "user.name=t", "-c", "user.email=t@t");
    command.command().addAll(List.of(arguments));
    new Running(command.directory(folder.toFile())).awaitExit(0);
  }

  private Path release(String name, String timeZone) throws IOException {
    git("clone", folder.resolve("origin.git").toUri().toString(), name);
    String recipe = new Recipe("development.md", "### Sources and Javadoc").block("mvn");
    ProcessBuilder maven = Repository.maven().directory(folder.resolve(name).toFile());
    // Installing would replace the jars that the other tests use.
    String arguments = recipe.strip().replace("mvn install", "package");
    maven.command().addAll(List.of(arguments.split(" ", -1)));
    maven.command().add("-Dmaven.test.skip");
    if (!EVERY_MODULE) {
      maven.command().add("--projects=src/runtime");
    }
    maven.environment().put("TZ", timeZone);
    new Running(maven).awaitExit(0);
    return folder.resolve(name);
  }

  @Test
  void twoClonesGiveTheSameJarsWithSourcesAndJavadoc() throws IOException {
    // The working tree is committed elsewhere, so that what is not yet committed is tested too.
    String tree = "--work-tree=" + Checkout.ROOT;
    git("init", "--bare", "origin.git");
    git("--git-dir=origin.git", tree, "add", "--all");
    git("--git-dir=origin.git", tree, "commit", "--no-gpg-sign", "--no-verify", "--message=all");
    Path first = release("first", "UTC");
    Path second = release("a second/clone", "Asia/Tokyo");

    assertThat(jars(second)).isEqualTo(jars(first));
    assertThat(jars(first))
        .allSatisfy(
            jar ->
                assertThat(Files.mismatch(first.resolve(jar), second.resolve(jar))).isEqualTo(-1));
    assertThat(jars(first))
        .map(Path::toString)
        .filteredOn(jar -> jar.endsWith("-sources.jar"))
        .filteredOn(jar -> Files.exists(first.resolve(jar).resolveSibling("../src/main/java")))
        .allSatisfy(jar -> assertThat(first.resolve(jar.replace("-sources", "-javadoc"))).exists());
    String runtime = "src/runtime/target/sconce-runtime-" + Repository.VERSION;
    assertThat(entries(first.resolve(runtime + "-sources.jar")))
        .contains("dev/sconce/runtime/ClassList.java");
    assertThat(entries(first.resolve(runtime + "-javadoc.jar")))
        .contains("dev/sconce/runtime/ClassList.html")
        .noneMatch(entry -> entry.contains("/internal/"));
  }

  @Test
  void everyJarHasAModuleNameOfItsOwn() throws IOException {
    Path[] jars =
        jars(Checkout.ROOT).stream()
            .filter(jar -> jar.toString().endsWith(Repository.VERSION + ".jar"))
            .map(Checkout.ROOT::resolve)
            .toArray(Path[]::new);
    assertThat(ModuleFinder.of(jars).findAll())
        .hasSize(jars.length)
        .map(ModuleReference::descriptor)
        .allMatch(module -> module.name().startsWith("dev.sconce."))
        .flatMap(module -> module.packages())
        .contains("dev.sconce.runtime")
        .doesNotHaveDuplicates();
  }

  @Test
  void theCommandLineJarKeepsEachLibrarysLicenceAndNotice() throws IOException {
    try (ZipFile jar = new ZipFile(Checkout.JAR.toFile())) {
      assertThat(jar.getInputStream(jar.getEntry("META-INF/LICENSE.txt")))
          .asString(UTF_8)
          .contains("Apache License", "QOS.ch", "SPRING FRAMEWORK", "INRIA, France Telecom");
      assertThat(jar.getInputStream(jar.getEntry("META-INF/NOTICE.txt")))
          .asString(UTF_8)
          .contains("Apache Commons IO", "Apache Commons Text", "Spring Framework");
    }
  }
}
