package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The build step of the manual's workflow, on the starter site. */
class GitHubPagesIT {
  @ParameterizedTest
  @ValueSource(strings = {"/my-repo", ""})
  void theWorkflowBuildsTheFolderThatItUploads(String basePath, @TempDir Path folder)
      throws IOException {
    String workflow = new Recipe("deploying.md", "## GitHub Pages").block("jobs:");
    List<?> steps =
        (List<?>)
            at(
                new Load(LoadSettings.builder().build()).loadFromString(workflow),
                "jobs",
                "publish",
                "steps");
    new Running(Running.sconce(folder, "new", ".")).awaitExit(0);
    Files.createSymbolicLink(folder.resolve("sconce.jar"), Checkout.JAR);

    ProcessBuilder build =
        new ProcessBuilder("bash", "-ec", (String) at(step(steps, "sconce.jar build"), "run"));
    build.directory(folder.toFile()).environment().put("BASE", basePath);
    new Running(build).awaitExit(0);

    Path uploaded =
        folder.resolve((String) at(step(steps, "upload-pages-artifact"), "with", "path"));
    assertThat(uploaded.resolve("index.html"))
        .content()
        .contains("href=\"" + basePath + "/assets/");
    assertThat(uploaded.resolve(".sconce")).doesNotExist();
    assertThat(at(step(steps, "upload-pages-artifact"), "with", "include-hidden-files"))
        .as("whether .well-known is uploaded")
        .isEqualTo(true);
  }

  private static Object step(List<?> steps, String text) {
    return steps.stream().filter(step -> step.toString().contains(text)).findFirst().orElseThrow();
  }

  private static Object at(Object value, String... keys) {
    for (String key : keys) {
      value = ((Map<?, ?>) value).get(key);
    }
    return value;
  }
}
