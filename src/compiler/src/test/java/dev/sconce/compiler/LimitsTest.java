package dev.sconce.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.support.Hashes;
import dev.sconce.support.SourceFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  @TempDir Path scratch;

  private static List<String> codes(Compilation compilation) {
    return compilation.diagnostics().stream().map(Diagnostic::code).toList();
  }

  private static Set<ProcessHandle> children() {
    return ProcessHandle.current().children().collect(Collectors.toSet());
  }

  @ParameterizedTest
  @EnumSource
  void anEndlessLoopIsStoppedAndLeavesNoProcess(StyleSettings.Engine engine) {
    Set<ProcessHandle> before = children();
    Folder folder = new Folder(scratch).write("_loop.scss", "@while true { $a: 1; }");
    IntStream.range(0, 40).forEach(i -> folder.write("m" + i + ".module.scss", "@import 'loop';"));

    Compilation result =
        folder.compile(Folder.readable().engine(engine).sassTimeout(Duration.ofSeconds(1)));

    assertThat(codes(result)).containsOnly("sass-timeout").hasSizeLessThan(10);
    assertThat(before).containsAll(children());
  }

  @Test
  void aSassProcessThatWasKilledBetweenBuildsIsReplaced() {
    Set<ProcessHandle> before = children();
    try (StyleCompiler compiler = new StyleCompiler(Folder.readable().build())) {
      compiler.compile(scratch.resolve("a.module.scss"), ".a { top: 0 }");
      for (ProcessHandle sass : children()) {
        if (!before.contains(sass)) {
          sass.destroyForcibly();
          sass.onExit().join();
        }
      }

      assertThat(compiler.compile(scratch.resolve("a.module.scss"), ".b { top: 0 }").css())
          .startsWith(".a_b");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSassThatDiesOrCannotRunNamesTheSettingThatMendsIt() throws IOException {
    Folder folder = new Folder(scratch.resolve("styles")).write("a.module.scss", ".a { top: 0 }");
    StyleSettings.Builder settings = Folder.readable().sassFolder(scratch.resolve("sass"));
    assertThat(folder.compile(settings).succeeded()).isTrue();
    Path dart;
    try (Stream<Path> files = Files.walk(scratch.resolve("sass"))) {
      dart = files.filter(file -> file.endsWith("dart")).findFirst().orElseThrow();
    }

    replaceSealed(dart, "#!/bin/sh\necho Out of memory >&2\nexit 7\n");
    assertThat(folder.compile(settings).diagnostics())
        .singleElement()
        .asString()
        .contains("died", "code 7: Out of memory", "sass-folder");

    replaceSealed(dart, "#!/no/such/shell\n");
    assertThat(folder.compile(settings).diagnostics())
        .singleElement()
        .asString()
        .contains("cannot start", "sass-folder");

    Files.setPosixFilePermissions(dart, PosixFilePermissions.fromString("rw-------"));
    assertThat(folder.compile(settings).diagnostics()).isEmpty();
  }

  /** Replaces a program and mends its seal, so that it is not unpacked again. */
  private static void replaceSealed(Path program, String script) throws IOException {
    Files.writeString(program, script);
    Path seal = program.resolveSibling(program.getFileName() + ".seal");
    long checksum = Hashes.checksum(Files.readAllBytes(program));
    Files.write(
        seal, ByteBuffer.wrap(Files.readAllBytes(seal)).putLong(Long.BYTES, checksum).array());
  }

  @Test
  void eachStatedLimitEndsInARefusal() {
    StringBuilder doubling = new StringBuilder("@value v0: 12345678;");
    IntStream.range(0, 40)
        .forEach(i -> doubling.append("@value v%s: v%s v%s;".formatted(i + 1, i, i)));
    Folder folder =
        new Folder(scratch)
            .write("a.module.css", ".a{".repeat(100_000))
            .write("b.module.css", new byte[SourceFile.MAX_BYTES + 1])
            .write("c.module.css", doubling.toString())
            .write("d.module.css", "@import 'i0.css';")
            .write("i30.css", "");
    IntStream.range(0, 30)
        .forEach(
            i -> folder.write("i" + i + ".css", "@import 'i%s.css';".formatted(i + 1).repeat(2)));

    assertThat(codes(folder.compile(Folder.readable())))
        .containsExactly("too-deep", "too-large", "too-large", "too-deep");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLimitOnAChainOfClassesIsTheSameInEitherOrder(boolean reversed) {
    for (int length : List.of(128, 129)) {
      List<String> rules = new ArrayList<>(List.of(".c1 { top: 0 }"));
      IntStream.range(1, length)
          .forEach(i -> rules.add(reversed ? 0 : i, ".c%s { composes: c%s }".formatted(i + 1, i)));
      Folder folder = new Folder(scratch).write("a.module.css", String.join("\n", rules));

      assertThat(codes(folder.compile(Folder.readable())))
          .isEqualTo(length == 128 ? List.of() : List.of("too-deep"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theLimitOnAChainOfModulesIsTheSameInEitherOrder(int step) {
    Folder folder = new Folder(scratch).write("m500.module.css", ".a { top: 0 }");
    for (int length = 2; length <= 101; length++) {
      int number = 500 + step * (length - 1);
      folder.write(
          "m" + number + ".module.css",
          ".a { composes: a from './m%s.module.css' }".formatted(number - step));
      if (length >= 100) {
        assertThat(codes(folder.compile(Folder.readable())))
            .isEqualTo(length == 100 ? List.of() : List.of("too-deep"));
      }
    }
  }

  @Test
  void aWarningFarIntoALineQuotesOnlyAWindowOfIt() throws IOException {
    String css = ("p{top:0}".repeat(1000) + "p{colr:red}").repeat(50);
    Path out = scratch.resolve("out");

    Compilation result =
        new Folder(scratch.resolve("styles"))
            .write("a.module.css", css)
            .build(Folder.readable(), out);

    assertThat(result.diagnostics())
        .hasSize(50)
        .allSatisfy(
            warning -> {
              List<String> lines = warning.toString().lines().toList();
              assertThat(warning.sourceLine()).hasSizeLessThanOrEqualTo(100);
              assertThat(lines.get(1).indexOf("colr"))
                  .isEqualTo(lines.get(2).indexOf("^^^^"))
                  .isPositive();
            });
    assertThat(Files.size(out.resolve(".sconce-cache"))).isLessThan(10L * css.length());
  }

  /** The blank lines put the rules so far into the file that their nodes are packed. */
  @Test
  void rulesFarIntoALargeSheetCompileAsTheyDoAtItsStart() {
    String rules =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    ".a%s { inset: calc(1px * %s); *zoom: 1; &:hover { content: '🎈' } }"
                        .formatted(i, i))
            .collect(Collectors.joining());
    String css = rules + "@layer x; @media print {" + rules + "}" + rules;
    StyleSettings.Builder settings = Folder.readable().minify(true).targets("safari 13");
    Folder folder = new Folder(scratch);

    assertThat(folder.write("a.module.css", "\n".repeat(1 << 20) + css).compile(settings).css())
        .isEqualTo(folder.write("a.module.css", css).compile(settings).css());
  }

  @Test
  void nestingUpToTheLimitCompiles() {
    String css = ".a{".repeat(Parser.MAX_DEPTH) + "top:0" + "}".repeat(Parser.MAX_DEPTH);

    assertThat(new Folder(scratch).write("a.module.css", css).compile(Folder.readable()).css())
        .isEqualTo(css.replace(".a", ".a_a") + "\n");
  }
}
