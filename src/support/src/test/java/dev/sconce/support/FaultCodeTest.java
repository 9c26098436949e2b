package dev.sconce.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FaultCodeTest {
  private static final Path MODULES = Path.of("..");
  private static final Path PAGE = Path.of("../../docs/faults.md");
  private static final Pattern USE = Pattern.compile("\\bFaultCode\\.([A-Z_]+)\\b");

  private static final String INTRODUCTION =
      """
      # Codes of errors and warnings

      Every error and warning has a code, which stays the same from release to release. Messages may be reworded, so a script should
      test the code. It is the field `code` in the output of [`--json`](cli.md), and `Diagnostic.code()` in [Java](java.md#plain-java).

      ```sh
      sconce styles styles --out out --json | jq '.diagnostics[] | select(.code == "unknown-property")'
      ```

      One code can cover several messages, and can be an error in one place and a warning in another. The message gives the cause and
      the fix.

      This page is generated from `FaultCode.java` by `mvn test -pl src/support -am -Dgolden.update`.
      """;

  @Test
  void theManualListsEveryCode() throws IOException {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (FaultCode.Subject subject : FaultCode.Subject.values()) {
      page.append("\n## " + subject.title + "\n\n| code | meaning |\n| --- | --- |\n");
      for (FaultCode code : FaultCode.values()) {
        if (code.subject == subject) {
          page.append("| `" + code.id().replaceFirst("-$", "-…") + "` | " + code.meaning + " |\n");
        }
      }
    }
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(PAGE, page);
    }
    assertThat(Files.readString(PAGE)).as("-Dgolden.update rewrites it").isEqualTo(page.toString());
  }

  @Test
  void noTwoCodesShareAnId() {
    assertThat(Stream.of(FaultCode.values()).map(FaultCode::id)).doesNotHaveDuplicates();
  }

  @Test
  void everyCodeIsUsedByAModule() throws IOException {
    Set<String> used = new HashSet<>();
    try (Stream<Path> modules = Files.list(MODULES)) {
      for (Path module : modules.toList()) {
        Map<String, Path> sources = SourceTree.visible(module.resolve("src/main/java"));
        for (Path source : sources.values()) {
          USE.matcher(Files.readString(source)).results().forEach(use -> used.add(use.group(1)));
        }
      }
    }
    assertThat(Stream.of(FaultCode.values()).filter(code -> !used.contains(code.name())))
        .as("unused")
        .isEmpty();
  }
}
