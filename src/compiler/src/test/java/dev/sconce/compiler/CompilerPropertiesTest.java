package dev.sconce.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Origin;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CompilerPropertiesTest {
  private static final String SEED = "20260101";
  private static final Path MODULE = Path.of("nowhere/a.module.css");

  /** Marks each local name in a generated sheet. */
  private static final String LOCAL = "§";

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            ("{|}|{|}|(|)|[|]|;|:|:|,| | |\n|\r\n|\\|\\41 |\"|'|/*|*/|url(|a|.a|.a{|#b|--c|1|-|+.5e3|px|%|@|@media|&|>|!important"
                    + "|<!--|-->|\0|é|😀|:global|:local|:global(|:local(|:deep(|:external(|:export|:import(|@value |@keyframes |@import "
                    + "|@scope|@layer|@namespace |@container |composes:| from |animation:|global(|local(|counter(|var(|\"x\"|color:")
                .split("\\|"))
        .list()
        .ofMaxSize(24)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> sheets() {
    Arbitrary<String> selector =
        Arbitraries.of(
                ".§a",
                "#§b",
                "p.§c:hover",
                "[x='.y']",
                ":is(.§d,e)",
                "/* .z */*",
                "&",
                ".§f\\:g",
                ":nth-child(2n+1 of .§h)",
                "::part(k)")
            .list()
            .ofMinSize(1)
            .ofMaxSize(3)
            .map(parts -> String.join(" > ", parts));
    Arbitrary<String> declaration =
        Arbitraries.of(
            "color : #abc;",
            "top:.5EM ;",
            "--x:{.a:k};",
            "content:'.a #b';",
            "animation:§k 1s,other;",
            "grid-area:k;",
            "\n\t",
            "mask:url( #b );");
    Arbitrary<String> rule =
        Arbitraries.recursive(
            () -> declaration,
            inner ->
                Combinators.combine(
                        Arbitraries.oneOf(
                            selector, Arbitraries.of("@media (1px<=width)", "@layer a.b")),
                        Arbitraries.oneOf(inner, declaration).list().ofMaxSize(3))
                    .as((prelude, body) -> prelude + "{" + String.join("", body) + "}"),
            1,
            3);
    return rule.list()
        .ofMaxSize(4)
        .map(rules -> String.join("\n", rules) + "@keyframes §k{50.5%{top:0}}\n");
  }

  @Property(seed = SEED, tries = 5000)
  void printingATreeGivesBackItsText(@ForAll("scraps") String css) {
    assertThat(Printer.print(Parser.stylesheet(css, Origin.of(SourceFile.of(MODULE, css)))))
        .isEqualTo(css);
  }

  @Property(seed = SEED, tries = 500)
  void scopingChangesOnlyLocalNames(@ForAll("sheets") String sheet) {
    try (StyleCompiler compiler = new StyleCompiler(Folder.readable().build())) {
      assertThat(compiler.compile(MODULE, sheet.replace(LOCAL, "")).css())
          .isEqualTo(sheet.replace(LOCAL, "a_"));
    }
  }

  @Property(seed = SEED, tries = 2000)
  void arbitraryBytesAreParsedOrRefused(@ForAll byte[] bytes) {
    try {
      SourceFile file = SourceFile.decode(MODULE, bytes);
      assertThat(Printer.print(Parser.stylesheet(file.text(), Origin.of(file))))
          .isEqualTo(file.text());
    } catch (FaultException e) {
      assertThat(e.faults()).extracting(Fault::code).containsExactly("encoding");
    }
  }

  @Property(seed = SEED, tries = 10_000)
  void anyTextCompilesToSoundCssOrIsRefused(
      @ForAll("scraps") String css, @ForAll boolean minify, @ForAll boolean scoped) {
    try (StyleCompiler compiler = new StyleCompiler(Folder.readable().minify(minify).build())) {
      Compilation result = compiler.compile(scoped ? Path.of("nowhere/a.scoped.css") : MODULE, css);
      if (result.succeeded()) {
        // Whatever sheet follows in a bundle must still start a rule of its own.
        String bundle = result.css() + ".next{}";
        List<Node> nodes = Parser.stylesheet(bundle, Origin.of(SourceFile.of(MODULE, bundle)));
        assertThat(Printer.print(nodes.subList(nodes.size() - 1, nodes.size())))
            .isEqualTo(".next{}");
      } else {
        assertThat(result.diagnostics())
            .anyMatch(each -> each.isError() && each.toString().contains(": error: "));
      }
    }
  }
}
