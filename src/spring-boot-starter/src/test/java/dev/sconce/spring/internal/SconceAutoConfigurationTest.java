package dev.sconce.spring.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import dev.sconce.formats.library.Library;
import dev.sconce.runtime.Manifest;
import dev.sconce.support.ClassLoaders;
import dev.sconce.thymeleaf.SconceDialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.thymeleaf.ThymeleafAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

class SconceAutoConfigurationTest {
  private static final Manifest MANIFEST = new Manifest("f1", List.of());

  @TempDir Path classes;

  /** An application whose classes are as the Maven plugin leaves them. */
  private WebApplicationContextRunner built() throws IOException {
    Map<String, String> files =
        Map.of(
            "manifest.json", MANIFEST.toJson(),
            "bundle.css", "b{top:0}",
            "assets/a b.svg", "<svg/>",
            "components/badge.html", "<b><sc:slot/></b>");
    Library library = new Library("a:shop", List.of(), List.copyOf(files.keySet()), List.of());
    for (Map.Entry<String, String> file : files.entrySet()) {
      write(library.folder() + file.getKey(), file.getValue());
    }
    Files.write(classes.resolve(library.folder() + Library.DESCRIPTOR), library.toJson());
    write(Library.INDEX, library.name());
    write("templates/index.html", "<link sc:styles><sc:badge>New</sc:badge>");
    return application();
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(classes.resolve(path).getParent());
    Files.writeString(classes.resolve(path), text);
  }

  private WebApplicationContextRunner application() {
    return new WebApplicationContextRunner()
        .withClassLoader(ClassLoaders.of(List.of(classes), getClass().getClassLoader()))
        .withConfiguration(
            AutoConfigurations.of(
                SconceAutoConfiguration.class,
                ThymeleafAutoConfiguration.class,
                WebMvcAutoConfiguration.class));
  }

  @ParameterizedTest
  @CsvSource({"other=1, /sconce/", "sconce.url-prefix=ui/kit, /ui/kit/"})
  void aPageRendersAndItsStylesheetIsServedForAYear(String property, String prefix)
      throws IOException {
    built()
        .withPropertyValues(property)
        .run(
            context -> {
              MockMvc mvc = MockMvcBuilders.webAppContextSetup(context).build();
              assertThat(mvc.perform(get("/")).andReturn().getResponse().getContentAsString())
                  .contains("href=\"" + prefix + "bundle-f1.css\"", "<b>New</b>");
              MockHttpServletResponse css =
                  mvc.perform(get(prefix + "bundle-f1.css")).andReturn().getResponse();
              assertThat(css.getContentAsString()).isEqualTo("b{top:0}");
              assertThat(css.getContentType()).isEqualTo("text/css");
              assertThat(css.getHeader("Cache-Control")).contains("max-age=31536000");
            });
  }

  @Test
  void onlyTheDialectsFilesAreServedAndOnlyToBeRead() throws IOException {
    built()
        .run(
            context -> {
              MockMvc mvc = MockMvcBuilders.webAppContextSetup(context).build();
              assertThat(
                      List.of(
                          get("/sconce/assets/a b.svg"),
                          get("/sconce/manifest.json"),
                          get("/sconce/components/badge.html"),
                          post("/sconce/bundle-f1.css")))
                  .map(request -> mvc.perform(request).andReturn().getResponse().getStatus())
                  .containsExactly(200, 404, 404, 405);
            });
  }

  @Test
  void aDialectOfTheApplicationsOwnReplacesTheStarters() {
    SconceDialect own = new SconceDialect(MANIFEST, "/own.css");
    application()
        .withBean(SconceDialect.class, () -> own)
        .run(context -> assertThat(context).getBean(SconceDialect.class).isSameAs(own));
  }

  @Test
  void withoutThePluginStartUpSaysToAddIt() {
    application()
        .run(
            context ->
                assertThat(
                        new SetUpException.Analyzer()
                            .analyze(context.getStartupFailure())
                            .getDescription())
                    .contains("Add the styles goal of sconce-maven-plugin"));
  }

  @Test
  void newStylesNeedNoRestartUnlessTheApplicationSaysOtherwise() {
    String property = "spring.devtools.restart.additional-exclude";
    GenericApplicationContext context = new GenericApplicationContext();
    context
        .getEnvironment()
        .getPropertySources()
        .addLast(new MapPropertySource("own", Map.of(property, "mine/**")));
    new RestartExclusion().initialize(context);
    assertThat(context.getEnvironment().getProperty(property)).isEqualTo("mine/**");
    context.getEnvironment().getPropertySources().remove("own");
    assertThat(context.getEnvironment().getProperty(property)).isEqualTo("META-INF/sconce/**");
  }
}
