package dev.sconce.thymeleaf;

import static dev.sconce.thymeleaf.Projects.APP;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import nz.net.ultraq.thymeleaf.layoutdialect.LayoutDialect;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DirectFieldBindingResult;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;

/** Adding the dialect changes nothing for the templates that do not use it. */
class GoodGuestTest {
  private static final List<String> VALUES =
      List.of(
          "<p class=a class=b>twice</p>",
          "<p>A teaser <a href=\"/cut\" title=\"a > b",
          "a > b, <b>open",
          "</div></body><body>",
          "<!-- open ]]> <![CDATA[",
          "<sc:card sc:class='root'>[[${1 + 1}]]</sc:card>",
          "<?sconce-loader?>",
          "Ünï & \"quoted\" 'too'");

  private static final List<String> LEAVES =
      List.of(
          "<div th:utext='${value}'></div>",
          "<div th:text='${value}' th:title='${value}'>x</div>",
          "[[${value}]] and [(${value})] &amp; snake_case",
          "[[${absent} ?: _]] [(${absent} ? 'a' : _)] [[']]' + '&lt;']] [[",
          "<script th:inline='javascript'>let a_b = /*[[${value}]]*/ null;</script>",
          "<style th:inline='css'>a { content: [[${value}]] }</style>",
          "<!-- [[${value}]] --><![CDATA[ [[${value}]] ]]><?php echo 1 ?>",
          "<!--/* gone */--><!--/*/ <b th:text='${value}'></b> /*/-->",
          "<div th:insert='~{parts :: one(${value})}'></div>",
          "<div th:replace='~{parts}'></div>",
          "<div th:utext='~{frame}'></div><b th:inline='html'>[(~{layout :: main})]</b>",
          "<p>unclosed<li>item<br><input disabled value=a></span>",
          "<sc-widget data-sc-track='1' x:y=z></sc-widget>");

  private static final List<String> PARENTS =
      List.of(
          "<div>%s</div>",
          "<ul th:each='n : ${#numbers.sequence(1, 2)}'>\n  %s</ul>",
          "<th:block th:if='${value}'>%s</th:block>",
          "<div th:inline='none'>%s</div>",
          "<div th:inline='text'><p th:inline='html'>%s</p></div>",
          "<div th:remove='tag'>%s</div>",
          "<div th:remove='all-but-first'><div>%s</div><i>second</i></div>");

  private static final List<String> PAGES =
      List.of(
          "%s",
          "<!DOCTYPE html><html><head><title>T</title></head><body>%s</body></html>",
          "<html><BODY th:class='${value}' th:with='a=1'>%s",
          "<html><body th:utext='${value}'>%s</body></html>",
          "<html><body th:insert='~{parts :: two}'>%s</body></html>",
          "<html><body th:remove='all-but-first'><div>%s</div><hr></body></html>",
          "<html th:replace='~{frame :: page(~{::body})}'><body>%s</body></html>",
          "<html th:replace='~{frame :: page(~{::body/div})}'><body><div>%s</div></body></html>",
          "<html layout:decorate='~{layout}'><head><title>T</title></head><body class=b><main layout:fragment='content'>%s</main></body></html>");

  private final Map<String, String> texts = new HashMap<>();
  private final List<String> reads = new ArrayList<>();
  private SconceDialect sconce;

  @BeforeEach
  void addTemplates(@TempDir Path folder) throws IOException {
    sconce = new Projects(folder).add(APP, List.of(), "page", "other").dialect().build();
    texts.put(
        "parts",
        "<section><b th:fragment='one(a)'>[[${a}]]</b><i th:fragment='two'>[[${value}]]</i></section>");
    texts.put(
        "frame",
        "<html th:fragment='page(content)'><body><div th:replace='${content}'></div></body></html>");
    texts.put(
        "layout",
        "<html><head><title layout:title-pattern='$CONTENT_TITLE - $LAYOUT_TITLE'>L</title></head>"
            + "<body><main layout:fragment='content' id=m></main></body></html>");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void randomTemplatesGiveTheSameBytes(boolean withLayouts) {
    TemplateEngine plain = withLayouts ? engine(new LayoutDialect()) : engine();
    TemplateEngine host = withLayouts ? engine(new LayoutDialect(), sconce) : engine(sconce);
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      String name = "page" + i;
      texts.put(name, pick(random, PAGES).formatted(content(random, 3)));
      Context context = new Context(Locale.ROOT, Map.of("value", pick(random, VALUES)));
      assertThat(host.process(name, context))
          .as(texts.get(name))
          .isEqualTo(plain.process(name, context));
    }
  }

  private static String content(Random random, int depth) {
    return depth == 0 || random.nextInt(3) == 0
        ? pick(random, LEAVES) + "<hr>"
        : pick(random, PARENTS).formatted(content(random, depth - 1)) + content(random, depth - 1);
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "th:remove='all-but-first'", "th:each='n : ${ {1, 2} }'"})
  void springsFormsWithErrorsGiveTheSameBytes(String attribute) throws Exception {
    Guest guest = new Guest("<Ada>", true);
    BindingResult result = new DirectFieldBindingResult(guest, "guest");
    result.rejectValue("name", "bad", "Not a name.");
    Random random = new Random(1);
    SpringViews plain = new SpringViews();
    SpringViews host = new SpringViews(sconce);
    for (int i = 0; i < 20; i++) {
      texts.put(
          "page",
          """
          <body><form th:action='@{/join}' method='post' th:object='${guest}' %s>
          <input th:field='*{name}' th:errorclass='bad'><p th:errors='*{name}'></p>
          <input type='checkbox' th:field='*{member}'><div>%s</div></form></body>"""
              .formatted(attribute, content(random, 2)));
      texts.forEach(plain::template);
      texts.forEach(host::template);
      Map<String, ?> model =
          Map.of(
              "guest",
              guest,
              BindingResult.MODEL_KEY_PREFIX + "guest",
              result,
              "value",
              pick(random, VALUES));
      for (String view : List.of("page", "page :: form")) {
        assertThat(host.render(view, model)).isEqualTo(plain.render(view, model));
      }
    }
  }

  public record Guest(String name, boolean member) {}

  @Test
  void thymeleafsCacheHoldsWhatItWouldHoldAlone() {
    for (int i = 0; i < 90; i++) {
      texts.put("page" + i, "<p sc:module='page' sc:class='root' th:insert='~{parts :: two}'></p>");
    }
    TemplateEngine plain = engine();
    TemplateEngine host = engine(sconce);
    renderAll(plain);
    renderAll(host);
    assertThat(cached(host)).isEqualTo(cached(plain));

    reads.clear();
    System.gc();
    renderAll(host);
    assertThat(reads).isEmpty();
  }

  private static void renderAll(TemplateEngine engine) {
    for (int i = 0; i < 90; i++) {
      engine.process("page" + i, new Context());
    }
  }

  private static Set<?> cached(TemplateEngine engine) {
    return Set.copyOf(engine.getCacheManager().getTemplateCache().keySet());
  }

  @Test
  void anEditShowsWhenThymeleafReadsTheTemplateAgainAndNoSooner() {
    TemplateEngine host = engine(sconce);
    texts.put("page", "<p th:replace='~{part :: b}'></p>");
    texts.put("part", "<p sc:module='page'><b sc:class='root'></b></p>");
    assertThat(host.process("page", new Context())).contains("root-page");
    texts.put("part", "\n<p sc:module='other'><b sc:class='root'></b></p>");
    assertThat(host.process("page", new Context())).contains("root-page");
    host.clearTemplateCacheFor("page");
    assertThat(host.process("page", new Context())).contains("root-other");
  }

  private TemplateEngine engine(IDialect... dialects) {
    TemplateEngine engine = new TemplateEngine();
    engine.setAdditionalDialects(Set.of(dialects));
    engine.setTemplateResolver(
        new AbstractConfigurableTemplateResolver() {
          @Override
          protected ITemplateResource computeTemplateResource(
              IEngineConfiguration configuration,
              String owner,
              String template,
              String name,
              String encoding,
              Map<String, Object> attributes) {
            return new CountedFile(template);
          }
        });
    return engine;
  }

  private final class CountedFile implements ITemplateResource {
    private final String name;

    CountedFile(String name) {
      this.name = name;
    }

    @Override
    public String getDescription() {
      return name;
    }

    @Override
    public String getBaseName() {
      return null;
    }

    @Override
    public boolean exists() {
      return texts.containsKey(name);
    }

    @Override
    public Reader reader() {
      reads.add(name);
      return new StringReader(texts.get(name));
    }

    @Override
    public ITemplateResource relative(String location) {
      return new CountedFile(location);
    }
  }
}
