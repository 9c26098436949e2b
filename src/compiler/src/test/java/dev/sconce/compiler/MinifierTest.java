package dev.sconce.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.helger.css.utils.ECSSColor;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinifierTest {
  private static String minified(String css) {
    StyleSettings settings = StyleSettings.builder().pattern("[name]").build();
    try (StyleCompiler compiler = new StyleCompiler(settings)) {
      Compilation result = compiler.compile(Path.of("nowhere/a.module.css"), css);
      assertThat(result.diagnostics()).noneMatch(Diagnostic::isError);
      return result.css().strip();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          top /* a */ : /* b */ 0.50px ! IMPORTANT        => top:.5px!important
          translate: -0.5px 10.0% .0em                    => translate:-.5px 10% 0em
          width: calc( 1px + 2px * ( 3 / 4 ) - 0px )      => width:calc(1px + 2px*(3/4) - 0px)
          margin: 0px 0.0rem 0in 0%                       => margin:0 0 0 0%
          transform: translate(0px, 0.5px) rotate(0deg)   => transform:translate(0,.5px) rotate(0deg)
          transition: top 250ms 10ms, left 2000ms 0ms     => transition:top .25s 10ms,left 2s 0s
          border-color: WHITE #FF0000 #AABBCC #AABBCD     => border-color:#fff red #abc #aabbcd
          border-color: rgb(0, 0, 128) rgba(1, 2, 3, 1)   => border-color:navy #010203
          color: #11223344                                => color:#1234
          mask: linear-gradient(black, white)             => mask:linear-gradient(#000,#fff)
          margin: 1px 2px 1px 2px                         => margin:1px 2px
          margin: 1px 2px 3px 2px                         => margin:1px 2px 3px
          padding: 0px 0 0em 0                            => padding:0
          font-weight: bold                               => font-weight:700
          content: 'a' 'b"'                               => content:"a" 'b"'
          mask: url( '/a.svg' ), url("/a b.svg")          => mask:url(/a.svg),url("/a b.svg")
          top: 0; left: 0; top: 0;;                       => left:0;top:0
          --a:  0.50px , #FFFFFF  ; --b:   ; --c:;        => --a:0.50px , #FFFFFF;--b: ;--c:
          top: var( --a , 0px ) var(--b,  )               => top:var(--a,0px) var(--b, )
          top: 1px/* a */2px / * 3px                      => top:1px/**/2px/ *3px
          """)
  void aDeclarationIsShortened(String written, String expected) {
    assertThat(minified("a { " + written + " }")).isEqualTo("a{" + expected + "}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "z-index:1.0",
        "opacity:1.0e-1",
        "flex:1 1 0px;line-height:0px;transition-delay:0s",
        "height:1px;height:0svh",
        "color:#000;color:rgba(0,0,0,.5);color:rgb(0 0 0);color:#000f;color:rgb(1.5,2,3)",
        "color:rgb(256,0,0);color:#GGGGGG",
        "font-family:white,\"serif\";animation-name:black;grid-area:white",
        "border:1px#ff0000",
        "mask:url(\"/\\3c/style>\");top:< /style>",
        "margin:0px.5px",
        "margin:1px 2px 1px 3px",
        "margin:var(--a) var(--a)",
        "margin:inherit inherit",
        "left:attr(x % )",
        "border-radius:1px 1px/1px 1px",
        "top:0!important;top:0",
        "*zoom: 1;width:0px\\9",
        "filter:progid:DXImageTransform.Microsoft.gradient(startColorstr='#FF000000', a=0.50)",
        "top:if(style(--a: 0.50): 1px; else: 0px)"
      })
  void aDeclarationStaysIfAShorterOneCouldMeanSomethingElse(String written) {
    assertThat(minified("a { " + written + "}")).isEqualTo("a{" + written + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          a  >  b ~ .c ,  d  :hover                       => a>b~.c,d :hover
          :is( a > b , c ) :nth-child( 2n + 1 )           => :is(a>b,c) :nth-child(2n + 1)
          a::before, a::marker, a:::after                 => a:before,a::marker,a:::after
          [ a="b" ][c='1'][d=""][e="f" i][g="--"]         => [a=b][c="1"][d=""][e="f" i][g="--"]
          a/* b */c, d/* e */ f                           => a/**/c,d f
          a\\31/* b */ c                                  => a\\31/**/ c
          u + a, -- > a                                   => u +a,-- >a
          """)
  void aSelectorIsShortened(String written, String expected) {
    assertThat(minified(written + " { top: 0 }")).isEqualTo(expected + "{top:0}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          @media screen and ( min-width : 1px ) , print   => @media screen and (min-width:1px),print
          @media (1px <= width) and (width > = 2px)       => @media(1px<=width) and (width> =2px)
          @supports not ((color: #FFFFFFFF) or (--a: ))   => @supports not ((color:#FFFFFFFF) or (--a: ))
          @supports selector(a  :hover)                   => @supports selector(a  :hover)
          @container  a  style(--b: 1 , 2)                => @container a style(--b: 1 , 2)
          @scope (a :hover) to (b > c)                    => @scope(a :hover) to (b>c)
          """)
  void aConditionLosesOnlySpaces(String written, String expected) {
    assertThat(minified(written + " { a { top: 0 } }")).isEqualTo(expected + "{a{top:0}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          /*! a */ /* b */ c { /* @license */ }           => /*! a */c{/* @license */}
          a {} @media print { b { c {} } } @layer d { }   => @layer d{}
          a{top:0} a{left:0} a{top:0}                     => a{left:0;top:0}
          a{top:0} b:not(.c)>[d^=e]::after{top:0}         => a,b:not(.c)>[d^=e]:after{top:0}
          a{top:0} b{top:1px} a{top:0}                    => b{top:1px}a{top:0}
          @media print{a{top:0}} @media print{b{top:0}}   => @media print{a,b{top:0}}
          @layer a{b{top:0}} @layer a{b{left:0}}          => @layer a{b{top:0;left:0}}
          a { top: 0; & > b { top: 0; } left: 0; }        => a{top:0;&>b{top:0}left:0}
          @keyframes a { from { top: 0 } 100% { top: 0 } } => @keyframes a{0%{top:0}to{top:0}}
          @font-face { unicode-range: U+0-7F, U+1e00 ; }  => @font-face{unicode-range:U+0-7F, U+1e00}
          @layer a , b ;                                  => @layer a,b;
          """)
  void rulesAreDroppedAndJoined(String written, String expected) {
    assertThat(minified(written)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a{top:0}b{top:1px}a{left:0}",
        "a{top:0}b::-moz-thing{top:0}",
        "a{top:0}b:focus-visible{top:0}",
        "a{top:0}b:not(c,d){top:0}",
        "a{top:0}b>{top:0}",
        "a{top:0}[b=1]{top:0}",
        "a{top:0}[b]c{top:0}",
        "a{top:0}b:before:hover{top:0}",
        "a{b{top:0}}#c{b{top:0}}",
        "a{top:0}a{top:revert-rule}",
        "a{@layer{top:0}}b{top:0}a{@layer{top:0}}",
        "@layer{a{top:0}}@layer{a{top:0}}",
        "@media print{@layer a{}}",
        "@media print{a { top: 0 }; b { top: 0 }}@media print{c{top:0}}",
        "@keyframes a{}",
        "@unknown a , b { c : 0.50 }"
      })
  void rulesStayIfJoiningOrDroppingThemCouldMeanSomethingElse(String written) {
    assertThat(minified(written)).isEqualTo(written);
  }

  @Test
  void aLongRunOfRulesIsJoinedWhole() {
    StringBuilder css = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      css.append("@media print{a").append(i).append("{top:0}}");
    }
    assertThat(minified(css.toString())).containsOnlyOnce("@media").containsOnlyOnce("top:0");
  }

  /** {@code -Dgolden.update} rewrites the table. */
  @Test
  void theTableOfNamedColoursIsThatOfPhCss() throws IOException {
    Path table = Path.of("src/main/resources/dev/sconce/compiler/internal/color/colors.txt");
    String colors =
        Stream.of(ECSSColor.values())
            .map(color -> color.getAsHexColorValue() + " " + color.getName() + "\n")
            .collect(Collectors.joining());
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(table, colors);
    }
    assertThat(table).hasContent(colors);
  }

  /** With no logging back end, SLF4J prints a warning as soon as anything asks it for a logger. */
  @Test
  void phCssIsUsedWithoutLogging() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.contains("slf4j")) {
        classPath.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader withoutSlf4j =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Method minified =
          withoutSlf4j.loadClass(getClass().getName()).getDeclaredMethod("minified", String.class);
      minified.setAccessible(true);

      assertThatThrownBy(() -> withoutSlf4j.loadClass("org.slf4j.Logger"))
          .isInstanceOf(ClassNotFoundException.class);
      assertThat(minified.invoke(null, "a { border: 0px white }")).isEqualTo("a{border:0 #fff}");
    }
  }
}
