package dev.sconce.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShrinkerTest {
  @Test
  void commentsAndIndentationGoAndLinesKeepTheirNumbers() {
    assertThat(Shrinker.shrink("/** a\n */\n  f(a / 2);\n\tlet/**/b; // c\n/*! MIT */"))
        .isEqualTo("\n\nf(a / 2);\nlet b;\n/*! MIT */");
  }

  @Test
  void templatesNestToAnyDepth() {
    assertThat(Shrinker.shrink("` ${ ".repeat(8000) + "{ }" + " } `".repeat(8000) + " // c"))
        .isEqualTo("` ${".repeat(8000) + "{}" + "} `".repeat(8000));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a='//  \\'  /*';",
        "a=`\n  // b ${{c:`  /* d */`}.c}  e`;",
        "a=/[/]  \\/\\//.test('  ');",
        "a=/[/*]/;\n  b = '*/';",
        "a=/`/;\n  b = `\n  c`;",
        "a=`${/}  `/.source}  `;",
        "a=b / 2 + '/\\\n  c';",
        "a='unclosed  "
      })
  void whatOnlyLooksLikeACommentOrIndentationStays(String script) {
    assertThat(Shrinker.shrink(script)).isEqualTo(script);
  }
}
