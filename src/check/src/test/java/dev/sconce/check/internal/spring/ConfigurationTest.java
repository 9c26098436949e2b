package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.check.internal.model.MessageKeys;
import dev.sconce.check.internal.model.ServedPaths;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  @TempDir Path folder;

  @Test
  void beansHaveSpringsNames() {
    String source =
        """
        @Service class PriceList {}
        @Service("dict") class Dictionary {}
        @Component class URLMaker {}
        @Configuration class Shop {
          @Bean List<Pet> pets() { return null; }
          @Bean({"first", "alias"}) Owner owner() { return null; }
        }
        """;
    assertThat(Sample.types(new Sample(folder).read(source).beans()))
        .isEqualTo(
            Map.of(
                "priceList",
                "PriceList",
                "dict",
                "Dictionary",
                "URLMaker",
                "URLMaker",
                "shop",
                "Shop",
                "pets",
                "List<Pet>",
                "first",
                "Owner",
                "alias",
                "Owner",
                "environment",
                "ConfigurableEnvironment"));
  }

  @Test
  void messagesAreReadFromTheConfiguredBundlesInBothEncodings() {
    MessageKeys keys =
        new Sample(folder)
            .resource(
                "application.yml",
                "v: @project.version@\nspring:\n  messages.basename: i18n.shop, library")
            .resource("messages.properties", "unused=")
            .resource("i18n/shop.properties", "größe=")
            .resource("i18n/shop_pt.properties", "ação=".getBytes(StandardCharsets.ISO_8859_1))
            .resource("i18n/shop_pt_BR.properties", "trem=")
            .jar(Map.of("library.properties", "inJar=".getBytes(StandardCharsets.UTF_8)))
            .read()
            .messages();
    assertThat(keys)
        .isEqualTo(
            new MessageKeys(
                Set.of("größe", "inJar"),
                new TreeMap<>(Map.of("pt", Set.of("ação"), "pt_BR", Set.of("ação", "trem"))),
                true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s.setBasenames(\"classpath:a\", \"b\"); | a b | true",
        "s.setBasenames(\"a\", \"file:b\"); | a | false",
        "s.setBasename(\"a\"); s.setParentMessageSource(null); | a | false",
        "s.addBasenames(\"b\", System.getenv(\"X\")); | b | false"
      })
  void aMessageSourceBeanNamesItsBundles(String setup, String expected, boolean complete) {
    MessageKeys keys =
        new Sample(folder)
            .resource("messages.properties", "unused=")
            .resource("a.properties", "a=")
            .resource("b.properties", "b=")
            .read(
                "@Configuration class Shop { @Bean MessageSource messageSource() { var s = new ReloadableResourceBundleMessageSource(); "
                    + setup
                    + " return s; } }")
            .messages();
    assertThat(keys.fallback()).containsExactly(expected.split(" "));
    assertThat(keys.complete()).isEqualTo(complete);
  }

  @Test
  void damagedSettingsLeaveMessagesIncomplete() {
    assertThat(new Sample(folder).resource("application.yml", "a: [").read().messages().complete())
        .isFalse();
  }

  @Test
  void templatesAreWhereTheSettingsSay() {
    Sample sample = new Sample(folder);
    sample.resource("application-dev.properties", "spring.thymeleaf.prefix=file:src/templates/");
    assertThat(sample.templates())
        .isEqualTo(new ApplicationReader.Templates("templates/", ".html", true));
    assertThat(sample.read().otherTemplates()).isFalse();
    sample.resource(
        "application.yaml", "spring.thymeleaf: {prefix: 'classpath:/views/', suffix: .htm}");
    assertThat(sample.templates())
        .isEqualTo(new ApplicationReader.Templates("views/", ".htm", true));
    assertThat(sample.read().otherTemplates()).isTrue();
  }

  @Test
  void pathsComeFromMappingsHandlersAndFiles() {
    String source =
        """
        @RestController @RequestMapping("${base}/owners") class Shop {
          @GetMapping({"", "/{id:\\\\d{1,9}}/edit"}) void edit() {}
          @PostMapping(path = "files/**") void files() {}
        }
        @Configuration class Web implements WebMvcConfigurer {
          public void addViewControllers(ViewControllerRegistry registry) {
            registry.addViewController("/about").setViewName("about");
            registry.addRedirectViewController("/old", "/elsewhere");
          }
          public void addResourceHandlers(ResourceHandlerRegistry registry) {
            registry.addResourceHandler("/up/**").addResourceLocations("file:uploads/");
            registry.addResourceHandler("/docs/**").addResourceLocations("classpath:/manual/");
          }
        }
        """;
    ServedPaths paths =
        new Sample(folder)
            .resource("application.properties", "base=/shop")
            .resource("static/css/site.css", "")
            .resource("manual/a.pdf", "")
            .jar(
                Map.of(
                    "META-INF/resources/webjars/htmx/2.0/htmx.js",
                    new byte[0],
                    "org/webjars/WebJarVersionLocator.class",
                    new byte[0]))
            .read(source)
            .paths();
    assertThat(
            List.of(
                "/shop/owners",
                "/shop/owners/7/edit",
                "/shop/owners/*/edit",
                "/shop/*",
                "/shop/owners/files",
                "/shop/owners/files/a/b",
                "/about",
                "/old",
                "/up/a.png",
                "/docs/a.pdf",
                "/css/site.css",
                "/css/*.css",
                "/webjars/htmx/2.0/htmx.js",
                "/webjars/htmx/htmx.js",
                "/error",
                "/sconce/a.css"))
        .allMatch(path -> paths.serves(path.replace("*", ANY)));
    assertThat(
            List.of(
                "/shop/owners/",
                "/",
                "/owners",
                "/shop/owners/7",
                "/shop/owners/7/8/edit",
                "/shop/ownrs/*/edit",
                "/elsewhere",
                "/docs/b.pdf",
                "/css/sit.css",
                "/css/*.js",
                "/webjars/htmx/1.0/htmx.js",
                "/login",
                "/actuator/health"))
        .noneMatch(path -> paths.serves(path.replace("*", ANY)));
    assertThat(paths.nearest("/css/sit.css")).hasValue("/css/site.css");
    assertThat(paths.nearest("/shop/ownrs/" + ANY + "/edit")).hasValue("/shop/owners/{id}/edit");
  }

  @Test
  void librariesOnTheClassPathServeTheirPaths() {
    ServedPaths paths =
        new Sample(folder)
            .jar(
                Map.of(
                    "org/springframework/security/web/SecurityFilterChain.class",
                    new byte[0],
                    "org/springframework/boot/actuate/endpoint/annotation/Endpoint.class",
                    new byte[0]))
            .read()
            .paths();
    assertThat(List.of("/login", "/logout", "/actuator/health")).allMatch(paths::serves);
  }

  @Test
  void pathsAreUnknownWhereBeansAreDeclaredInXml() {
    assertThat(new Sample(folder).read("@ImportResource(\"beans.xml\") class Shop {}").paths())
        .isNull();
  }
}
