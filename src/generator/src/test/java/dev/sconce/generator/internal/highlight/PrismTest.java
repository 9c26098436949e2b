package dev.sconce.generator.internal.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PrismTest {
  @Test
  void bytecodeGivesTheSamePiecesAsTheInterpreter() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (String page : List.of("guide-application", "build-tools", "islands", "pages")) {
      manual.append(Files.readString(Path.of("../../docs", page + ".md")));
    }
    List<MatchResult> blocks =
        Pattern.compile("(?s)```(\\w+)\n(.*?)```").matcher(manual).results().toList();
    assertThat(blocks).hasSizeGreaterThan(20);
    for (MatchResult block : blocks) {
      String language = Grammars.named(block.group(1)).orElse("markdown");
      assertThat(Prism.tokenize(block.group(2), language, true))
          .isPresent()
          .isEqualTo(Prism.tokenize(block.group(2), language, false));
    }
  }

  @Test
  void bytecodeGivesUpOnTooManySteps() {
    assertThat(Prism.tokenize("let a = " + "/[".repeat(50_000), "javascript", true)).isEmpty();
  }
}
