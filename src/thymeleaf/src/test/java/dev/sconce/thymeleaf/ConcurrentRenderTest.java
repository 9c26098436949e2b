package dev.sconce.thymeleaf;

import static dev.sconce.thymeleaf.Projects.APP;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** One dialect serves every request, so its renders must not affect each other. */
class ConcurrentRenderTest {
  private static final int THREADS = 8;
  private static final int ROUNDS = 5;
  private static final List<String> PAGES = List.of("cards", "form", "plain");

  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
  private Projects projects;

  @BeforeEach
  void addProject(@TempDir Path folder) throws IOException {
    projects = new Projects(folder).add(APP, List.of(), "card", "page", "note.scoped");
    projects
        .file(APP, "components/card.js", "export default () => {};")
        .file(
            APP,
            "components/card.html",
            """
            <sc:component>
              <sc:prop name="title" required/>
              <sc:prop name="size" values="normal big" default="normal"/>
            </sc:component>
            <section sc:class="root {size}" th:aria-labelledby="${#sc.id('title')}">
              <h2 sc:class="a__b" th:id="${#sc.id('title')}" th:text="${title}"></h2>
              <sc:slot>Empty</sc:slot>
              <footer th:if="${#sc.filled('footer')}"><sc:slot name="footer"/></footer>
            </section>""")
        .file(
            APP,
            "components/panel.html",
            "<sc:card title='Panel' size='big'><sc:slot/><sc:slot name='end' sc:slot='footer'/></sc:card>")
        .file(
            APP,
            "components/field.html",
            """
            <p><label th:for="${#sc.id('input')}"><sc:slot/></label>
            <input sc:attrs th:id="${#sc.id('input')}"></p>""")
        .template(
            APP,
            "cards",
            """
            <html sc:module="page"><head><link sc:styles></head><body>
            <sc:card th:each="n : ${items}" th:title="|${user} ${n}|" sc:island="load"
                sc:class-if="big: ${n % 2 == 0}">
              [[${#sc.classes('a__b')}]] <i sc:slot="footer" sc:class="root">[[${user}]]</i>
            </sc:card>
            <p th:replace="~{parts :: note}"></p>
            </body></html>""")
        .template(
            APP,
            "form",
            """
            <html><body><sc:panel th:data-user="${user}" sc:island="none">
              <sc:field th:each="n : ${items}" th:value="${user}" th:disabled="${n > 2}">[[${n}]]</sc:field>
              <sc:card sc:slot="end" th:title="${user}" sc:island="idle"/>
            </sc:panel></body></html>""")
        .template(APP, "plain", "<html><body th:insert='~{parts :: note}'></body></html>")
        .template(
            APP,
            "parts",
            "<div sc:scope='note.scoped'><p th:fragment='note'><b th:text='${user}'></b></p></div>");
  }

  @AfterEach
  void stopThreads() {
    pool.shutdownNow();
  }

  @ParameterizedTest(name = "Spring: {0}, reload: {1}")
  @CsvSource({"false, false", "true, false", "true, true"})
  void threadsThatShareColdCachesRenderWhatOneThreadDoes(boolean spring, boolean reload)
      throws Exception {
    TemplateEngine alone = engine(spring, reload);
    List<List<String>> expected =
        IntStream.range(0, THREADS).mapToObj(user -> renderPages(alone, user)).toList();
    assertThat(String.join("", expected.get(3)))
        .contains("bundle-f3.css", "root-card big-card", "big-page", "a__b-page")
        .contains("<i class=\"root-page\">user3</i>", "<b class=\"scope-note.scoped\">user3</b>")
        .contains("sc-card-4-title", "sc-field-4-input", "islands.js", "&quot;idle&quot;");

    for (int round = 0; round < ROUNDS; round++) {
      TemplateEngine shared = engine(spring, reload);
      CyclicBarrier start = new CyclicBarrier(THREADS);
      List<Callable<List<String>>> tasks = new ArrayList<>();
      for (int i = 0; i < THREADS; i++) {
        int user = i;
        tasks.add(
            () -> {
              start.await();
              return renderPages(shared, user);
            });
      }
      List<Future<List<String>>> results = pool.invokeAll(tasks);
      for (int user = 0; user < THREADS; user++) {
        assertThat(results.get(user).get()).isEqualTo(expected.get(user));
      }
    }
  }

  /** A new engine and a new dialect, which have parsed nothing yet. */
  private TemplateEngine engine(boolean spring, boolean reload) throws IOException {
    ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver(projects.loader());
    resolver.setPrefix("templates/");
    resolver.setSuffix(".html");
    TemplateEngine engine = spring ? new SpringTemplateEngine() : new TemplateEngine();
    engine.setTemplateResolver(resolver);
    engine.addDialect(projects.dialect().reload(reload).build());
    return engine;
  }

  /** Every page twice. Each user has different data, and users start on different pages. */
  private static List<String> renderPages(TemplateEngine engine, int user) {
    Map<String, Object> model =
        Map.of("user", "user" + user, "items", IntStream.rangeClosed(0, user).boxed().toList());
    return IntStream.range(user, user + 2 * PAGES.size())
        .mapToObj(i -> engine.process(PAGES.get(i % PAGES.size()), new Context(Locale.ROOT, model)))
        .toList();
  }
}
