package dev.sconce.compiler.internal.css;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Runs css-parsing-tests, by Simon Sapin and contributors, from the folder that the property {@code
 * css.syntax.tests} names. A case that is listed as overtaken must really differ.
 */
@EnabledIfSystemProperty(named = "css.syntax.tests", matches = ".+")
class SyntaxSuiteTest {
  /** Inputs, by pattern, whose expected result today's CSS Syntax Level 3 no longer gives. */
  private static final Map<String, String> OVERTAKEN =
      Map.of(
          "(?s)(.* )?[uU]\\+[0-9?].*",
          "A unicode range is a token only in the unicode-range descriptor, which is tokenized again.",
          "(?s).*\\^=.*",
          "The match and column tokens (~= |= ^= $= *= ||) are gone: each is two delimiters.",
          "(?s)@ media screen .*DECLARATIONS",
          "A list of declarations is now parsed as a block's contents, which may hold rules.",
          "(?s).*(not special|\\{} -->).*RULES",
          "The entry point for a list of rules, in which <!-- and --> were not skipped, is gone.");

  private static final List<Object> INVALID = List.of("error", "invalid");

  private static Stream<DynamicTest> suite(
      String file, String tag, Function<String, List<Object>> parse) throws IOException {
    List<?> pairs = pairs(file);
    return IntStream.range(0, pairs.size() / 2)
        .mapToObj(
            i -> {
              String css = (String) pairs.get(2 * i);
              boolean overtaken = OVERTAKEN.keySet().stream().anyMatch((css + tag)::matches);
              return DynamicTest.dynamicTest(
                  file + " " + i,
                  () -> {
                    assertThat(Printer.print(Parser.stylesheet(css, origin(css)))).isEqualTo(css);
                    Object expected = normal(pairs.get(2 * i + 1));
                    if (overtaken) {
                      assertThat(normal(parse.apply(css))).as(css).isNotEqualTo(expected);
                    } else {
                      assertThat(normal(parse.apply(css))).as(css).isEqualTo(expected);
                    }
                  });
            });
  }

  private static List<?> pairs(String file) throws IOException {
    return new ObjectMapper()
        .readValue(new File(System.getProperty("css.syntax.tests"), file + ".json"), List.class);
  }

  @TestFactory
  Stream<DynamicTest> componentValues() throws IOException {
    return suite("component_value_list", "", css -> values(Parser.values(css, origin(css))));
  }

  @TestFactory
  Stream<DynamicTest> stylesheets() throws IOException {
    return Stream.concat(
        suite("stylesheet", "", SyntaxSuiteTest::stylesheet),
        suite("rule_list", "RULES", SyntaxSuiteTest::stylesheet));
  }

  @TestFactory
  Stream<DynamicTest> blockContents() throws IOException {
    Function<String, List<Object>> parse =
        css -> nodes(Parser.contents(Parser.values(css, origin(css))));
    return Stream.concat(
        suite("blocks_contents", "", parse), suite("declaration_list", "DECLARATIONS", parse));
  }

  /**
   * A file has no protocol or environment to name its encoding, so those cases do not apply. Where
   * a browser would make replacement characters, Sconce must read the text right or refuse it.
   */
  @TestFactory
  Stream<DynamicTest> encodings() throws IOException {
    List<?> pairs = pairs("stylesheet_bytes");
    List<DynamicTest> tests = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      Map<?, ?> input = (Map<?, ?>) pairs.get(i);
      Object expected = ((List<?>) pairs.get(i + 1)).get(0);
      byte[] bytes = ((String) input.get("css_bytes")).getBytes(StandardCharsets.ISO_8859_1);
      if (input.get("protocol_encoding") == null && input.get("environment_encoding") == null) {
        tests.add(
            DynamicTest.dynamicTest(
                "stylesheet_bytes " + i / 2,
                () -> {
                  if (expected.toString().contains("\uFFFD")) {
                    assertThat(textOrRefusal(bytes)).matches(".*@é|encoding");
                  } else {
                    assertThat(stylesheet(textOrRefusal(bytes))).isEqualTo(expected);
                  }
                }));
      }
    }
    return tests.stream();
  }

  private static String textOrRefusal(byte[] bytes) {
    try {
      return SourceFile.decode(Path.of("a.css"), bytes).text();
    } catch (FaultException e) {
      return e.faults().get(0).code();
    }
  }

  private static Origin origin(String css) {
    return Origin.of(SourceFile.of(Path.of("a.css"), css));
  }

  private static List<Object> stylesheet(String css) {
    return nodes(Parser.stylesheet(css, origin(css)));
  }

  private static List<Object> nodes(List<Node> nodes) {
    List<Object> json = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Rule rule) {
        json.add(List.of("qualified rule", values(rule.prelude()), body(rule.body())));
      } else if (node instanceof AtRule rule) {
        json.add(
            Arrays.asList(
                "at-rule",
                rule.first().value(),
                values(rule.prelude()),
                rule.body() == null ? null : body(rule.body())));
      } else if (node instanceof Declaration declaration) {
        int bang = declaration.importantAt();
        List<Value> value = bang < 0 ? declaration.value() : declaration.value().subList(0, bang);
        json.add(List.of("declaration", declaration.first().value(), values(value), bang >= 0));
      } else if (node instanceof Invalid) {
        json.add(INVALID);
      }
    }
    return json;
  }

  private static List<Object> body(Body body) {
    String css = Printer.print(body.nodes());
    return values(Parser.values(css, origin(css)));
  }

  private static List<Object> values(List<Value> values) {
    List<Object> json = new ArrayList<>();
    for (Value value : values) {
      if (value instanceof Block block) {
        List<Object> parts = values(block.values());
        parts.addAll(
            0,
            block.is(Kind.FUNCTION)
                ? List.of("function", block.first().value())
                : List.of(block.first().text() + block.closer()));
        json.add(parts);
      } else if (!value.is(Kind.COMMENT)) {
        json.add(token(value.first()));
        if (value.first().isUnclosed()) {
          json.add(List.of("error", "eof-in-" + name(value)));
        }
      }
    }
    return json;
  }

  private static Object token(Token token) {
    return switch (token.kind()) {
      case WHITESPACE -> " ";
      case IDENT, AT_KEYWORD, STRING, URL -> List.of(name(token), token.value());
      case HASH -> List.of("hash", token.value(), token.isId() ? "id" : "unrestricted");
      case BAD_STRING, BAD_URL -> List.of("error", name(token));
      case CLOSE_BRACE, CLOSE_BRACKET, CLOSE_PAREN -> List.of("error", token.text());
      case NUMBER, PERCENTAGE, DIMENSION ->
          List.of(
                  name(token),
                  token.number(),
                  Double.parseDouble(token.number()),
                  token.number().matches("[-+]?\\d+") ? "integer" : "number",
                  token.unit())
              .subList(0, token.is(Kind.DIMENSION) ? 5 : 4);
      default -> token.text();
    };
  }

  private static String name(Value value) {
    return value.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The JSON with every number a double, and no negative zero. */
  private static Object normal(Object json) {
    if (json instanceof List<?> list) {
      return list.stream().map(SyntaxSuiteTest::normal).toList();
    }
    return json instanceof Number number ? (Object) (number.doubleValue() + 0.0) : json;
  }
}
