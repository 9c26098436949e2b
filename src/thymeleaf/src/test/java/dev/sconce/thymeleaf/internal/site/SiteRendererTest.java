package dev.sconce.thymeleaf.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.formats.site.PageData;
import dev.sconce.formats.site.SiteLinks;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.StyleModule;
import dev.sconce.thymeleaf.internal.check.TemplateCheck;
import dev.sconce.thymeleaf.internal.check.TemplateFindings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SiteRendererTest {
  private static SiteRenderer renderer(Map<String, String> templates) {
    List<StyleModule> modules =
        Stream.of("layout", "tabs", "icon", "other")
            .map(key -> new StyleModule(key, "", List.of(), Map.of(), Map.of()))
            .toList();
    ComponentSet components =
        new ComponentSet(
            Map.of("tabs", "<sc:component island='load'/><p><sc:icon/></p>", "icon", "<i></i>"),
            Map.of("tabs.js", "components/tabs.js", "icon.js", "components/icon.js"),
            "/s/",
            Map.of("tabs.js", "components/tabs.js"),
            Map.of(),
            Map.of());
    SiteLinks links = new SiteLinks("/", "/all.css", "", Map.of("a.js", "/a.js"));
    return new SiteRenderer(
        templates,
        components,
        new Manifest("", modules),
        links,
        Map.of(),
        SiteRendererTest.class.getClassLoader());
  }

  @Test
  void aTemplateReachesWhatAnyBranchOfItsFragmentsAndComponentsCanShow() {
    TemplateCheck check =
        renderer(
                Map.of(
                    "page",
                        "<p th:replace='~{layout :: main(~{:: b})}'><script sc:script='a.js'></script>",
                    "bare", "<p th:insert='other :: p'><sc:tabs sc:island='none'/>",
                    "computed", "<p th:insert='~{${name}}'>",
                    "layout",
                        "<main sc:module='layout' th:insert='${b}'><sc:tabs th:if='false'/></main>",
                    "other", "<p sc:module='other'>"))
            .check(null);
    assertThat(check.dependencies("page").modules()).containsExactly("icon", "layout", "tabs");
    assertThat(check.dependencies("page").scripts())
        .containsExactly("components/tabs.js", "scripts/a.js");
    assertThat(check.dependencies("bare").modules()).containsExactly("icon", "other", "tabs");
    assertThat(check.dependencies("bare").scripts()).isEmpty();
    assertThat(check.dependencies("computed").modules()).hasSize(4);
    assertThat(check.dependencies("computed")).isSameAs(check.dependencies("computed"));
  }

  @Test
  void messageKeysAreCheckedOnlyWhenTheyAreGiven() {
    SiteRenderer renderer =
        renderer(Map.of("page", "<p th:if='false' th:title='#{nav.hom(1)}'>[[#{bye}]] #{text}"));
    assertThat(renderer.check(null).all()).flatMap(TemplateFindings::faults).isEmpty();
    assertThat(renderer.check(Set.of("nav.home")).all())
        .flatMap(TemplateFindings::faults)
        .map(fault -> fault.range().column() + " " + fault.hint())
        .containsExactlyInAnyOrder("18 Did you mean \"nav.home\"?", "43 Choose from: nav.home.");
  }

  @Test
  void aPageHasItsOwnVariablesLocaleMessagesAndStylesheets() {
    PageData data =
        new PageData(
            "/",
            Map.of("n", 1234.5),
            Locale.GERMANY,
            Map.of("sum", "Summe: {0}"),
            List.of("/a.css", "/b.css"));
    assertThat(
            renderer(Map.of("page", "<link sc:styles>[[#{sum(${n})}]]"))
                .render("page", data, null)
                .html())
        .isEqualTo(
            "<link rel=\"stylesheet\" href=\"/a.css\"><link rel=\"stylesheet\" href=\"/b.css\">Summe: 1.234,5");
  }
}
