import dev.sconce.thymeleaf.SconceDialect;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.StringTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/**
 * Times 200 of the kit's components in Spring's template engine, in turns with the same markup as
 * plain fragments in an engine without Sconce.
 *
 * <pre>
 * mvn -q -f src/bench/peers/pom.xml
 * java -cp 'src/cli/target/sconce.jar:src/bench/peers/target/dependency/*' src/bench/RenderBench.java
 * </pre>
 */
public final class RenderBench {
  private static final int ROUNDS = 21;
  private static final int RENDERS = 50;

  private static final Map<String, String> TEMPLATES =
      Map.of(
          "badge",
          "<th:block th:each='item : ${items}'><sc:badge tone='info' th:text='${item}'/></th:block>",
          "plain-badge",
          """
          <th:block th:each='item : ${items}'><span th:replace="~{fragments :: badge('info', ${item})}"/></th:block>""",
          "field",
          "<th:block th:each='item : ${items}'><sc:field th:label='${item}' hint='Hint' name='a'/></th:block>",
          "plain-field",
          """
          <th:block th:each='item : ${items}'><div th:replace="~{fragments :: field(${item}, 'Hint', null, 'a')}"/></th:block>""",
          "fragments",
          """
          <span th:fragment="badge(tone, text)" class="root" th:data-tone="${tone}" th:text="${text}"></span>
          <div th:fragment="field(label, hint, error, name)" class="root" th:with="id=${#ids.seq('field')}">
            <label class="label" th:for="${id}" th:text="${label}"></label>
            <input class="control" th:id="${id}" th:aria-describedby="|${id}-notes|" th:name="${name}"
              th:aria-invalid="${#strings.isEmpty(error)} ? null : 'true'">
            <div class="notes" th:id="|${id}-notes|">
              <p class="hint" th:text="${hint}"></p>
              <p class="error" data-error aria-live="polite" th:text="${error}"></p>
            </div>
          </div>""");

  private RenderBench() {}

  public static void main(String[] args) {
    SpringTemplateEngine plain = engine();
    SpringTemplateEngine sconce = engine();
    sconce.addDialect(SconceDialect.fromClassPath(SconceDialect.class.getClassLoader()).build());
    for (String name : List.of("badge", "field")) {
      double[] fragments = new double[ROUNDS];
      double[] components = new double[ROUNDS];
      // The first third only warms up, and is overwritten.
      for (int round = 0; round < ROUNDS * 3 / 2; round++) {
        fragments[round % ROUNDS] = millis(plain, "plain-" + name);
        components[round % ROUNDS] = millis(sconce, name);
      }
      System.out.printf(
          "%s: %.2f ms, against %.2f ms as fragments: %.2fx%n",
          name, median(components), median(fragments), median(components) / median(fragments));
    }
  }

  private static SpringTemplateEngine engine() {
    StringTemplateResolver byName =
        new StringTemplateResolver() {
          @Override
          protected ITemplateResource computeTemplateResource(
              IEngineConfiguration engine, String owner, String name, Map<String, Object> more) {
            return new StringTemplateResource(TEMPLATES.get(name));
          }
        };
    byName.setCacheable(true);
    SpringTemplateEngine engine = new SpringTemplateEngine();
    engine.setTemplateResolver(byName);
    return engine;
  }

  /** The processor time of one render, which other work on the machine does not lengthen. */
  private static double millis(SpringTemplateEngine engine, String template) {
    List<String> items = IntStream.range(0, 200).mapToObj(i -> "Item " + i).toList();
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (int i = 0; i < RENDERS; i++) {
      String html = engine.process(template, new Context(Locale.ROOT, Map.of("items", items)));
      if (!html.contains("Item 199")) {
        throw new AssertionError(html);
      }
    }
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6 / RENDERS;
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().skip(times.length / 2).findFirst().orElseThrow();
  }
}
