package dev.sconce.compiler.internal.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Origin;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.SyntaxCheck;
import dev.sconce.support.Fault;
import dev.sconce.support.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LoweringPropertiesTest {
  @Provide
  Arbitrary<String> sheets() {
    Arbitrary<String> words =
        Arbitraries.of(
                "&",
                " ",
                ",",
                ">",
                ".a",
                "b",
                "#c",
                "\\31",
                "|",
                ":",
                "::",
                "/**/",
                "!important",
                "2x",
                "mask",
                "'s'",
                "[a]",
                "()",
                ":is(&)",
                ":not()",
                ":has(,&)",
                ":fullscreen",
                "image-set()",
                "selector()",
                "(mask:)",
                "(resolution:1e999x)",
                "(resolution:2x)")
            .list()
            .ofMaxSize(4)
            .map(list -> String.join("", list));
    Arbitrary<String> heads =
        Arbitraries.of("", "", "", "@media ", "@supports ", "@scope ", "@keyframes ");
    Arbitrary<String> names =
        Arbitraries.of("transition:", "mask-composite:", "text-decoration:", "--a:", "");
    Arbitrary<String> declaration = names.flatMap(name -> words.map(value -> name + value + ";"));
    return Arbitraries.recursive(
        () -> declaration,
        inner ->
            heads.flatMap(
                head ->
                    words.flatMap(
                        prelude ->
                            Arbitraries.oneOf(inner, declaration)
                                .list()
                                .ofMaxSize(3)
                                .map(body -> head + prelude + "{" + String.join("", body) + "}"))),
        3);
  }

  @Property(seed = "20260101", tries = 3000)
  void oddButSoundCssStaysSound(@ForAll("sheets") String css) {
    List<Node> lowered =
        BrowserTargets.of("safari 8, firefox 40").lower(parse(css), new ArrayList<>());

    assertThat(SyntaxCheck.check(parse(Printer.print(lowered)))).noneMatch(Fault::isError);
  }

  private static List<Node> parse(String css) {
    return Parser.stylesheet(css, Origin.of(SourceFile.of(Path.of("a.css"), css)));
  }
}
