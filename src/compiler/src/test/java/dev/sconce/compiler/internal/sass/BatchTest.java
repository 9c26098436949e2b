package dev.sconce.compiler.internal.sass;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.engine.DartSass;
import dev.sconce.compiler.internal.engine.SassPool;
import dev.sconce.compiler.internal.source.SearchPath;
import dev.sconce.compiler.internal.source.SourceSnapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A batch gives exactly what compiling each file alone does, or else gives nothing. */
class BatchTest {
  private static final Duration LIMIT = Duration.ofSeconds(30);
  private static final String TOKENS =
      "$gap: 1px !default; @function gap() { @return $gap; } @mixin wide { @media print { @content; } }";
  private static final String READER = "@use 't'; .r { top: t.gap(); }";
  private static final SassPool POOL = new SassPool(new DartSass(null));

  @TempDir Path folder;

  @AfterAll
  static void stopSass() {
    POOL.close();
  }

  /** Checks each batched result against the file's own, and returns how many there were. */
  private int batched(String partial, String... modules) throws Exception {
    Files.writeString(folder.resolve("_t.scss"), partial);
    SearchPath searchPath = new SearchPath(List.of(folder), Map.of(), List.of());
    SourceSnapshot snapshot = new SourceSnapshot();
    Batch batch = new Batch(searchPath, snapshot);
    for (int i = 0; i < modules.length; i++) {
      batch.offer(
          SassJob.of(Files.writeString(folder.resolve(i + ".module.scss"), modules[i]), "$p: 1;"));
    }
    Map<Path, SassResult> results = batch.compile(POOL, LIMIT);
    try (SassRun alone = new SassRun(POOL, searchPath, snapshot, LIMIT)) {
      results.forEach(
          (path, result) ->
              assertThat(describe(result))
                  .isEqualTo(describe(alone.result(SassJob.of(path, "$p: 1;")))));
    }
    return results.size();
  }

  private static List<Object> describe(SassResult result) {
    List<Object> parts =
        new ArrayList<>(List.of(result.css(), result.inputs(), result.diagnostics()));
    Nodes.forEach(
        Parser.stylesheet(result.css(), result.origin()), node -> parts.add(node.first().span()));
    return parts;
  }

  @Test
  void filesThatOnlyReadWhatTheyShareAreBatched() throws Exception {
    assertThat(
            batched(
                TOKENS,
                "/*! licence */\n@use 't';\n.a { top: t.$gap; /* why */ @include t.wide { top: $p; } }\n/* end */",
                "",
                "@use 't' as *; $own: 2px; .b { content: '\\2713'; top: $gap + $own; }",
                "@use 'sass:math'; @forward 't' show gap; .c { top: math.div(1, 2); }",
                READER))
        .isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@use 't' with ($gap: 9px);",
        "@use 't' /* ; */ with ($gap: 9px);",
        "@forward 't' with ($gap: 9px);",
        "@use 't'; t.$gap: 9px;",
        "@use 't'; t.$gap /**/ : 9px;",
        "@use 't' as *; $gap: 9px;",
        "@use 't' as*; $gap: 9px;",
        "@use 't' as *; .a { $gap: 9px !global; }",
        "@use 't' as *; $g\\61p: 9px;",
        "@use 'sass:meta'; @include meta.load-css('t', (gap: 9px));",
        "@import 't';",
        ".a { @extend .r !optional; }"
      })
  void aFileThatCouldChangeASharedModuleIsLeftOut(String meddler) throws Exception {
    assertThat(batched(TOKENS, meddler, READER, READER)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p { top: 0; }",
        "/* licence */",
        "@warn 'once';",
        "@function next() { $gap: $gap + 1 !global; @return $gap; }",
        "@error 'no';"
      })
  void aPartialWithEffectsIsNeverShared(String effect) throws Exception {
    assertThat(batched(TOKENS + effect, READER, READER)).isZero();
  }

  @Test
  void aFileThatSpellsTheMarkCannotShiftTheOthers() throws Exception {
    assertThat(batched(TOKENS, "/*sconce:next*/ .a { top: 0; }", READER, READER)).isZero();
  }
}
