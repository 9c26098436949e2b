package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The POM that {@code sconce new} writes. */
@UsesMaven
@Execution(ExecutionMode.CONCURRENT)
class StarterPomIT {
  private static final String TEST = "src/test/java/com/example/SumTest.java";

  @Test
  void aUsersJUnitTestDecidesTheBuild(@TempDir Path folder) throws IOException {
    new Running(Running.sconce(folder, "new", ".")).awaitExit(0);
    Consumer site =
        new Consumer(folder)
            .write(
                TEST,
                """
                package com.example;

                class SumTest {
                  @org.junit.jupiter.api.Test
                  void adds() {
                    org.junit.jupiter.api.Assertions.assertEquals(5, 2 + 2);
                  }
                }
                """);
    assertThat(site.fails("package")).contains("Tests run: 1, Failures: 1", "expected: <5>");
    assertThat(site.edit(TEST, "(5,", "(4,").builds("clean", "package"))
        .contains("Tests run: 1, Failures: 0")
        .doesNotContain("[WARNING]");
  }
}
