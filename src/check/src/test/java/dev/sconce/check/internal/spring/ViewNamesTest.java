package dev.sconce.check.internal.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.check.internal.model.Application;
import dev.sconce.check.internal.model.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewNamesTest {
  private static final String SIMPLE =
      "@Controller class Shop { @GetMapping(\"/a\") String a() { return \"a\"; } }";

  @TempDir Path folder;

  @Test
  void aHandlerMayReturnSeveralFragments() {
    String source =
        """
        @Controller class Shop {
          @GetMapping("/a") List<ModelAndView> a() { return List.of(new ModelAndView("list :: rows", Map.of("pet", new Pet()))); }
          @GetMapping("/b") FragmentsRendering b() { return FragmentsRendering.with("list :: top").fragment("list :: end").build(); }
        }
        """;
    assertThat(Sample.views(new Sample(folder).read(source)))
        .containsExactlyInAnyOrder(
            "list :: rows {} open", "list :: top {} open", "list :: end {} open");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-g", "-g:none -XDstringConcat=inline"})
  void namesAreMadeFromConstantsFieldsAndSettings(String options) {
    String source =
        """
        @Controller class Shop {
          static final String ROOT = "shop";
          private String prefix = ROOT + "/owner";
          private String changing = "x";
          @Value("${theme}") String theme;
          void change(String to) { changing = to; }
          static String format(String pattern, Object... values) { return pattern.replace("{}", "" + values[0]); }
          @GetMapping("/a") String a(boolean b) { return prefix + (b ? "/edit" : "/edit :: form"); }
          @GetMapping("/b") String b() { return prefix + "/" + changing; }
          @GetMapping("/c") String c() { return theme + "/c"; }
          @GetMapping("/d") String d(int id) { return id > 0 ? "redirect:/d/" + id : String.format("forward:/%d", id); }
          @GetMapping("/e") String e(int id) { return format("redirect:{}", id); }
          @GetMapping("/f") String f() { StringBuilder name = new StringBuilder("f/"); name.append("g"); return name.toString(); }
        }
        """;
    Application application =
        new Sample(folder)
            .resource("application.properties", "theme=dark")
            .compile(source, options)
            .read();
    assertThat(Sample.views(application))
        .containsExactlyInAnyOrder(
            "shop/owner/edit {}",
            "shop/owner/edit :: form {}",
            "shop/owner/* {} open optional",
            "dark/c {}",
            "f/* {} open optional");
  }

  @Test
  void whatAHelperComputesANameFromIsNotRequired() {
    String source =
        """
        @Controller class Shop {
          static String lower(String text) { return text.isEmpty() ? text : text.toLowerCase(); }
          @GetMapping("/a") String a() { return lower("A"); }
        }
        """;
    assertThat(Sample.views(new Sample(folder).read(source)))
        .containsExactlyInAnyOrder("A {} optional", "* {} open optional");
  }

  @Test
  void aBodyIsNoViewAndAMissingNameComesFromThePath() {
    String source =
        """
        @RestController class Api { @GetMapping("/api") String text() { return "text"; } }
        @Controller @RequestMapping("/shop") class Shop {
          @GetMapping("/a") @ResponseBody String a() { return "body"; }
          @GetMapping("/b") ResponseEntity<String> b() { return ResponseEntity.ok("entity"); }
          @GetMapping("/c") void c(HttpServletResponse response) {}
          @GetMapping("/d.html") void d(Model model) { model.addAttribute("x", 1); }
          @GetMapping("/e") Owner e() { return new Owner(); }
          @GetMapping("/f") RedirectView f() { return new RedirectView("/"); }
          @GetMapping("/g") String g() { return null; }
          @GetMapping("/h") java.util.concurrent.Callable<String> h() { return () -> "later"; }
          @ExceptionHandler String failed(Exception e, Model model) { model.addAttribute("e", e); return "failed"; }
        }
        """;
    assertThat(Sample.views(new Sample(folder).read(source)))
        .containsExactly(
            "shop/d {x=Integer} optional",
            "shop/e {owner=Owner} optional",
            "shop/g {} optional",
            "later {}",
            "failed {e=Exception}");
  }

  @Test
  void handlersAreInheritedAndAnnotationsComposed() {
    String source =
        """
        @Retention(RetentionPolicy.RUNTIME) @Controller @interface Pages {}
        abstract class Crud<T> {
          Store<T, Integer> store;
          abstract String folder();
          @GetMapping("/list") String list(Model model) {
            model.addAttribute("rows", store.page().getContent());
            return folder() + "/list";
          }
        }
        interface Api { @PostMapping("/save") String save(@ModelAttribute("form") Visit visit); }
        @Pages @RequestMapping("/owners") class Shop extends Crud<Owner> implements Api {
          String folder() { return "owners"; }
          public String save(Visit visit) { return "saved"; }
        }
        @Pages @RequestMapping("/pets") class Pets extends Crud<Pet> { String folder() { return "pets"; } }
        """;
    assertThat(Sample.views(new Sample(folder).read(source)))
        .containsExactlyInAnyOrder(
            "owners/list {rows=List<Owner>}", "pets/list {rows=List<Pet>}", "saved {form=Visit}");
  }

  @Test
  void aControllerInASiblingModulesJarIsRead() throws IOException {
    Sample sample = new Sample(folder).compile(SIMPLE, "-g");
    Path compiled = sample.classes().resolve("shop/web/Shop.class");
    sample.jar(Map.of("shop/web/Shop.class", Files.readAllBytes(compiled)));
    Files.delete(compiled);
    assertThat(Sample.views(sample.read())).containsExactly("a {}");
  }

  @Test
  void aViewAndItsVariablesNameTheirLines() {
    String source =
        """
        @Controller class Shop {
          @GetMapping("/a") String a(Model model) {
            model.addAttribute("x", 1);
            return "a";
          }
        }
        """;
    View view = new Sample(folder).read(source).views().get(0);
    assertThat(view.file()).isEqualTo(folder.resolve("java/shop/web/Shop.java"));
    assertThat(view.line()).isEqualTo(4);
    assertThat(view.model().get("x").origin()).isEqualTo("Shop.a (line 3)");
  }

  @Test
  void viewControllersAndSpringBootGiveViews() {
    String source =
        """
        @Configuration class Shop implements WebMvcConfigurer {
          public void addViewControllers(ViewControllerRegistry registry) {
            registry.addViewController("/a").setViewName("named");
            registry.addViewController("/b.html");
            registry.addViewController("/c").setViewName("redirect:/a");
          }
        }
        """;
    Application application = new Sample(folder).read(source);
    assertThat(Sample.views(application)).containsExactly("named {}", "b {} optional");
    assertThat(application.views())
        .filteredOn(view -> !view.required() && !view.open().isEmpty())
        .map(View::name)
        .containsExactly("error", "error/4*", "error/5*", "index");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Bean ViewResolver jsp() { return new InternalResourceViewResolver(); }",
        "@Bean View a() { return new RedirectView(); }",
        "@Bean org.thymeleaf.templateresolver.ITemplateResolver more() { return null; }",
        "void postHandle(ModelAndView view) { view.setViewName(\"dark/\" + view.getViewName()); }"
      })
  void aViewIsNotRequiredIfSomethingElseMayTakeItsName(String member) {
    Application application =
        new Sample(folder).read(SIMPLE + "@Configuration class More {" + member + "}");
    assertThat(Sample.views(application)).contains("a {} optional");
  }

  @Test
  void anApplicationWithoutSpringHasTheTemplatesThatItRenders() {
    String source =
        """
        class Shop {
          String mail(org.thymeleaf.TemplateEngine engine, Owner owner) {
            var context = new org.thymeleaf.context.Context();
            context.setVariable("owner", owner);
            return engine.process("mail", context);
          }
        }
        """;
    Application application = new Sample(folder).withoutSpring().read(source);
    assertThat(Sample.views(application)).containsExactly("mail {owner=Owner} optional");
    assertThat(application.spring()).isFalse();
    assertThat(application.paths()).isNull();
  }
}
