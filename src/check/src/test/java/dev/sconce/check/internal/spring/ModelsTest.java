package dev.sconce.check.internal.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.check.internal.model.Application;
import dev.sconce.check.internal.model.View;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
  @TempDir Path folder;

  private List<String> views(String members, String options) {
    return views(members, options, List.of());
  }

  private List<String> views(String members, String options, Collection<Path> more) {
    String source = "@Controller class Shop { Owners owners;\n" + members + "}\n";
    return Sample.views(new Sample(folder).compile(source, options, more).read());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-g -parameters", "-g:none"})
  void genericsAreFollowedThroughCalls(String options) {
    String members =
        """
        @GetMapping("/a") String a(Model model) {
          Owner owner = owners.findById(1).orElseThrow();
          model.addAttribute("one", owner).addAttribute("all", owners.page().getContent());
          model.addAttribute("listed", List.of(owner)).addAttribute("saved", owners.save(owner));
          model.addAttribute("n", 1L).addAttribute("cast", (Cat) owner.pet());
          return "a";
        }
        @GetMapping("/b") String b(Map<String, Object> model) {
          List<Owner> all = owners.page().getContent();
          model.put("mapped", all.stream().map(Owner::pet).toList());
          model.put("set", all.stream().filter(o -> o != null).collect(Collectors.toSet()));
          model.put("pets", new Visit(null).pets());
          model.put("either", all.isEmpty() ? "none" : all.get(0));
          return "b";
        }
        """;
    assertThat(views(members, options))
        .satisfiesExactly(
            a ->
                assertThat(a)
                    .isEqualTo(
                        "a {all=List<Owner>, cast=Cat, listed=List<Owner>, n=Long, one=Owner, saved=Owner}"),
            b ->
                assertThat(b)
                    .matches(
                        "b \\{either=(String or Owner|Owner or String), mapped=List<Pet>, pets=List<Pet>, set=Set<Owner>}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-g | a {id=Integer, pets=List<Pet>}",
        "-parameters | a {id=Integer, pets=ArrayList}",
        "-g:none | a {pets=ArrayList} open"
      })
  void localTypesAndParameterNamesNeedDebugInformation(String options, String expected) {
    String members =
        """
        @GetMapping("/a/{id}") String a(Model model, @PathVariable int id) {
          List<Pet> pets = new ArrayList<>();
          model.addAttribute("pets", pets);
          return "a";
        }
        """;
    assertThat(views(members, options)).containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-g", "-g:none"})
  void aModelAndViewHasItsOwnEntriesAndTheImplicitOnes(String options) {
    String members =
        """
        @GetMapping("/a") ModelAndView a(Model model) {
          model.addAttribute("implicit", 1);
          ModelAndView view = new ModelAndView();
          view.addObject("x", "").getModel().put("y", true);
          view.setViewName("a");
          return view;
        }
        @GetMapping("/b") ModelAndView b() { return new ModelAndView("b", "pet", new Pet()); }
        @GetMapping("/c") ModelAndView c() { return new ModelAndView("c", Map.of("k", 1, "l", "")); }
        @GetMapping("/d") ModelAndView d() { return new ModelAndView(new RedirectView("/a")); }
        @GetMapping("/e") @ResponseBody ModelAndView e() { return new ModelAndView("e"); }
        @GetMapping("/f") ModelAndView f() {
          return owners.findById(1).map(o -> new ModelAndView("f", "o", o)).orElseThrow();
        }
        """;
    assertThat(views(members, options))
        .containsExactly(
            "a {implicit=Integer, x=String, y=Boolean}",
            "b {pet=Pet}",
            "c {k=Integer, l=String}",
            "e {}",
            "f {o=Owner}");
  }

  @Test
  void aValueWithNoNameIsNamedAfterAnyClassThatItMayHave() {
    String members =
        """
        @GetMapping("/a") String a(Model model) {
          model.addAttribute(new Owner().pet()).addAttribute(owners.page().getContent());
          return "a";
        }
        @GetMapping("/b") String b(ModelMap model, HttpSession session) {
          model.addAttribute(session.getAttribute("x"));
          return "b";
        }
        """;
    assertThat(views(members, "-g"))
        .containsExactly("a {cat=Cat, ownerList=List<Owner>, pet=Pet}", "b {} open");
  }

  @Test
  void parametersAndModelAttributeMethodsFillTheModel() {
    String members =
        """
        @ModelAttribute List<Pet> pets() { return null; }
        @ModelAttribute void more(Model model, @PathVariable("shop") long id) { model.addAttribute("x", 1); }
        @PostMapping("/{shop}") String a(Owner bound, @ModelAttribute("form") Visit visit,
            @RequestParam Pet param, @RequestParam Map<String, String> query, String text, Locale locale,
            HttpServletRequest request) {
          query.put("notInModel", "");
          request.setAttribute("fromRequest", text);
          return "a";
        }
        """;
    assertThat(views(members, "-g"))
        .containsExactly(
            "a {form=Visit, fromRequest=String, owner=Owner, petList=List<Pet>, shop=Long, x=Integer}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-g", "-g:none"})
  void helpersAndLambdasFillTheModel(String options) {
    String members =
        """
        @Autowired HttpServletRequest request;
        @GetMapping("/a") String a(Model model) {
          owners.findById(1).ifPresent(owner -> model.addAttribute("owner", owner));
          Map<String, Object> more = new HashMap<>();
          more.put("more", 1);
          model.addAllAttributes(more);
          set("attribute", true);
          return list(model, "rows", owners.page(), 3);
        }
        <T> String list(Model model, String name, Page<T> page, int depth) {
          model.addAttribute(name, page.getContent());
          return "list";
        }
        void set(String name, Object value) { request.setAttribute(name, value); }
        void unused(String name, Model model) { model.addAttribute(name, 1); }
        """;
    assertThat(views(members, options))
        .containsExactly("list {attribute=Boolean, more=Integer, owner=Owner, rows=List<Owner>}");
  }

  @Test
  void anOwnClassIsBoundThoughItsPackageLooksLikeSprings() {
    String source = "@Controller class Shop { @PostMapping String a(Owner o) { return \"a\"; } }";
    Sample sample = new Sample(folder).inPackage("org.springframework.samples");
    assertThat(Sample.views(sample.read(source))).containsExactly("a {owner=Owner}");
  }

  @Test
  void kotlinsCallsFillAModelAsJavasDo() throws IOException {
    // These classes have the signatures that Kotlin's compiler calls.
    Path kotlin = Files.createDirectories(folder.resolve("kotlin"));
    Map<String, String> library =
        Map.of(
            "Intrinsics",
                "package kotlin.jvm.internal; public class Intrinsics { public static native void checkNotNullParameter(Object o, String name); }",
            "Pair", "package kotlin; public class Pair {}",
            "TuplesKt",
                "package kotlin; public class TuplesKt { public static native Pair to(Object a, Object b); }",
            "MapsKt",
                "package kotlin.collections; public class MapsKt { public static native java.util.Map<String, ?> mapOf(kotlin.Pair... all); }");
    for (Map.Entry<String, String> file : library.entrySet()) {
      Files.writeString(kotlin.resolve(file.getKey() + ".java"), file.getValue());
    }
    String members =
        """
        @GetMapping("/a") ModelAndView a(Model model) {
          kotlin.jvm.internal.Intrinsics.checkNotNullParameter(model, "model");
          ModelExtensionsKt.set(model, "pet", new Pet());
          return new ModelAndView("a", kotlin.collections.MapsKt.mapOf(kotlin.TuplesKt.to("n", 1)));
        }
        """;
    assertThat(views(members, "-g", SourceTree.all(kotlin).values()))
        .containsExactly("a {n=Integer, pet=Pet}");
  }

  @Test
  void aModelIsOpenIfUnreadCodeMayFillIt() {
    String source =
        """
        @Controller class Shop {
          Owners owners; Model kept;
          @GetMapping("/a") String a(Model model) { owners.fill(model); return "a"; }
          @GetMapping("/b") String b(Model model) { model.addAttribute(owners.name(), 1); return "b"; }
          @GetMapping("/c") String c(Model model) { model.addAllAttributes(System.getenv()); return "c"; }
          @GetMapping("/d") String d(Model model) { kept = model; return "d"; }
          @GetMapping("/e") String e(Model model) { System.getenv().forEach(model::addAttribute); return "e"; }
          @GetMapping("/f") String f() { return "f/" + owners.name(); }
        }
        """;
    assertThat(new Sample(folder).read(source).views())
        .map(View::open)
        .startsWith(
            "Shop.a (line 3) passes the model to Owners.fill",
            "Shop.b (line 4) computes the name of a variable",
            "Shop.c (line 5) adds a map whose keys are not known",
            "Shop.d (line 6) stores the model for other code",
            "Shop.e (line 7) computes the name of a variable",
            "Shop.f (line 8) computes the view's name");
  }

  @Test
  void loopsAndRecursionEnd() {
    String members =
        """
        @GetMapping("/a") String a(Model model, int n) {
          Object nested = "";
          String name = "a";
          for (int i = 0; i < n; i++) { nested = List.of(nested); name += "x"; }
          model.addAttribute("nested", nested).addAttribute("name", name);
          return again(model, n);
        }
        String again(Model model, int n) { if (n > 0) { again(model, n - 1); } return "a"; }
        """;
    assertThat(views(members, "-g")).containsExactly("a {name=String, nested=?}");
  }

  @Test
  void sessionAttributesReachTheOtherHandlers() {
    String source =
        """
        @Controller @SessionAttributes(names = {"owner", "other"}, types = Pet.class) class Shop {
          @GetMapping("/a") String a(Model model) {
            model.addAttribute("owner", new Owner()).addAttribute("cat", new Cat()).addAttribute("n", 1);
            return "redirect:/b";
          }
          @GetMapping("/b") String b() { return "b"; }
        }
        """;
    assertThat(Sample.views(new Sample(folder).read(source)))
        .containsExactly("b {cat=Cat, other=?, owner=Owner}");
  }

  @Test
  void interceptorsFiltersAdviceAndRedirectsGiveVariablesToAllViews() {
    String source =
        """
        @Controller class Shop {
          @PostMapping("/a") String a(RedirectAttributes redirect, HttpSession session) {
            redirect.addFlashAttribute("flash", new Pet()).addAttribute("query", 1);
            session.setAttribute("inSession", 1);
            return "redirect:/b";
          }
          @GetMapping("/b") String b(Model model) { model.addAttribute("own", 1); return "b"; }
          @GetMapping("/c") String c(Model model) { model.addAttribute("forwarded", 1); return "forward:/b"; }
        }
        @ControllerAdvice class Advice { @ModelAttribute("advised") Owner owner() { return null; } }
        class Menu implements HandlerInterceptor {
          public void postHandle(HttpServletRequest q, HttpServletResponse r, Object h, ModelAndView view) {
            view.addObject("menu", List.of(""));
            view.getModel().put("viaMap", 1);
          }
        }
        class Nonce implements Filter {
          public void doFilter(ServletRequest q, ServletResponse r, FilterChain chain) { q.setAttribute("nonce", ""); }
        }
        """;
    Application application = new Sample(folder).read(source);
    assertThat(Sample.types(application.variables()))
        .containsAllEntriesOf(
            Map.of(
                "flash",
                "Pet",
                "forwarded",
                "Integer",
                "advised",
                "Owner",
                "menu",
                "List<String>",
                "viaMap",
                "Integer",
                "nonce",
                "String"))
        .containsKey("_csrf")
        .doesNotContainKeys("query", "inSession", "own");
    assertThat(Sample.views(application)).containsExactly("b {own=Integer}");
  }

  @Test
  void aComputedNameInAnInterceptorOpensEveryModel() {
    String source =
        """
        @Controller class Shop { @GetMapping("/a") String a() { return "a"; } }
        class Copy implements HandlerInterceptor {
          public boolean preHandle(HttpServletRequest q, HttpServletResponse r, Object h) {
            q.setAttribute(q.getParameter("name"), 1);
            return true;
          }
        }
        """;
    assertThat(Sample.views(new Sample(folder).read(source))).containsExactly("a {} open");
  }
}
