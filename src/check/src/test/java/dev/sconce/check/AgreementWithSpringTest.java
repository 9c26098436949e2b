package dev.sconce.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import dev.sconce.support.Fault;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nz.net.ultraq.thymeleaf.layoutdialect.LayoutDialect;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.mock.web.MockServletContext;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** What the check accepts renders, and what it reports fails or renders wrongly. */
class AgreementWithSpringTest {
  @TestFactory
  Stream<DynamicTest> theCheckAndARenderAgree(@TempDir Path folder) throws Exception {
    List<String[]> cases =
        Files.readAllLines(ShopProject.FIXTURE.resolve("cases.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split(" ¦ ", -1))
            .toList();
    List<String> views = IntStream.range(0, cases.size()).mapToObj(i -> "case" + i).toList();
    ShopProject shop = ShopProject.in(folder, views);
    for (int i = 0; i < cases.size(); i++) {
      shop.template(views.get(i), cases.get(i)[1]);
    }
    List<Fault> faults = shop.check(Map.of()).faults();
    URLClassLoader loader =
        new URLClassLoader(
            new URL[] {shop.classes().toUri().toURL(), shop.resources().toUri().toURL()});
    MockMvc spring = spring(shop, loader);
    Stream<DynamicTest> each =
        IntStream.range(0, cases.size())
            .mapToObj(
                i ->
                    dynamicTest(
                        cases.get(i)[1],
                        () ->
                            compare(
                                cases.get(i),
                                reportsOf(views.get(i), faults),
                                () -> render(spring, loader, views.get(i)))));
    DynamicTest noOthers =
        dynamicTest(
            "each report belongs to a case",
            () ->
                assertThat(faults)
                    .allMatch(fault -> fault.toString().matches("(?s).*case\\d+\\.html.*")));
    return Stream.concat(each, Stream.of(noOthers));
  }

  private static List<Fault> reportsOf(String view, List<Fault> faults) {
    return faults.stream()
        .filter(fault -> (fault.file() + fault.hint()).contains(view + ".html"))
        .toList();
  }

  private static void compare(String[] row, List<Fault> reports, Callable<String> render)
      throws Exception {
    if (row[0].equals("right")) {
      assertThat(reports).as(row[1]).isEmpty();
      assertThat(render.call()).doesNotContain("??");
      return;
    }
    assertThat(reports).as(row[1]).hasSize(1);
    assertThat(reports.get(0).message() + " " + reports.get(0).hint()).contains(row[2]);
    assertThat(reports.get(0).isError()).as(row[1]).isEqualTo(!row[0].equals("warns"));
    if (row.length > 3) {
      assertThat(render.call()).contains(row[3]);
    } else {
      assertThatThrownBy(render::call, "%s", row[1])
          .hasCauseInstanceOf(TemplateEngineException.class);
    }
  }

  private static String render(MockMvc spring, ClassLoader loader, String view) throws Exception {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return spring.perform(get("/" + view)).andReturn().getResponse().getContentAsString();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static MockMvc spring(ShopProject shop, ClassLoader loader)
      throws ClassNotFoundException {
    ResourceBundleMessageSource messages = new ResourceBundleMessageSource();
    messages.setBundleClassLoader(loader);
    messages.setBasename("messages");
    FileTemplateResolver files = new FileTemplateResolver();
    files.setPrefix(shop.resources().resolve("templates") + "/");
    files.setSuffix(".html");
    SpringTemplateEngine engine = new SpringTemplateEngine();
    engine.setTemplateResolver(files);
    engine.setTemplateEngineMessageSource(messages);
    engine.addDialect(new LayoutDialect());
    GenericWebApplicationContext context =
        new GenericWebApplicationContext(new MockServletContext());
    context.setClassLoader(loader);
    context.registerBean(loader.loadClass("shop.Shop"));
    context.registerBean("prices", loader.loadClass("shop.Shop$Prices"));
    context.registerBean(
        ThymeleafViewResolver.class,
        views -> views.getPropertyValues().add("templateEngine", engine));
    context.refresh();
    return MockMvcBuilders.webAppContextSetup(context).build();
  }
}
