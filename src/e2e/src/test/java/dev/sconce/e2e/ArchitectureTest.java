package dev.sconce.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.sconce.support.SourceTree;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
  /** Each module's layer. A module may use only those of lower layers. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("runtime", "calculator", "kit"),
          Set.of("support"),
          Set.of("formats"),
          Set.of("scripts"),
          Set.of("compiler", "thymeleaf", "showcase", "wasm"),
          Set.of("check"),
          Set.of("generator", "processor", "server"),
          Set.of("tooling"),
          Set.of("cli", "maven", "spring"));

  /** The internal classes that other modules may use, by their names after {@code internal}. */
  private static final Map<String, Set<String>> ENTRY_POINTS =
      Map.of(
          "runtime", Set.of("NameSearch"),
          "thymeleaf",
              Set.of(
                  "site.SiteRenderer",
                  "check.TemplateCheck",
                  "check.TemplateFindings",
                  "check.TemplateDependencies",
                  "template.HtmlAttributes",
                  "template.Pair",
                  "template.Prop",
                  "template.PropType",
                  "template.ThymeleafFaults"),
          "generator",
              Set.of(
                  "pipeline.SiteOptions",
                  "pipeline.SiteBuild",
                  "pipeline.LiveSite",
                  "pipeline.ApplicationCheck"),
          "server", Set.of("Listener", "Router", "ServedContent", "StaticFile", "FormEndpoint"),
          "tooling",
              Set.of(
                  "Project",
                  "ProjectBuild",
                  "ProjectCheck",
                  "SiteProject",
                  "DevServer",
                  "StyleWatch",
                  "Starter"));

  private static Stream<Dependency> acrossModules() {
    return Classes.ALL.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use -> !to(use).isEmpty() && !to(use).equals(from(use)));
  }

  private static String from(Dependency use) {
    return Classes.module(use.getOriginClass());
  }

  private static String to(Dependency use) {
    return Classes.module(use.getTargetClass().getBaseComponentType());
  }

  private static int layer(String module) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> LAYERS.get(i).contains(module))
        .findFirst()
        .orElseThrow(() -> new AssertionError(module + " is in no layer"));
  }

  /** A class's name after {@code internal}, or that of the class that it is nested in. */
  private static String entryName(JavaClass type) {
    return type.getBaseComponentType().getName().replaceAll("^.*?\\.internal\\.|\\$.*", "");
  }

  @Test
  void aModuleUsesOnlyLowerLayers() {
    assertThat(Classes.ALL.stream().map(Classes::module))
        .containsAll(LAYERS.stream().flatMap(Set::stream).toList());
    assertThat(acrossModules().filter(use -> layer(to(use)) >= layer(from(use)))).isEmpty();
  }

  @Test
  void onlyTheShowcaseKnowsTheCalculatorAndNothingKnowsTheShowcase() {
    assertThat(
            acrossModules().filter(use -> to(use).equals("calculator")).map(ArchitectureTest::from))
        .containsOnly("showcase");
    assertThat(acrossModules().map(ArchitectureTest::to)).doesNotContain("showcase", "kit", "wasm");
  }

  @Test
  void otherModulesUseExactlyTheEntryPointsAmongAModulesInternals() {
    Map<String, Set<String>> used =
        acrossModules()
            .filter(use -> Classes.isInternal(use.getTargetClass().getBaseComponentType()))
            .collect(
                Collectors.groupingBy(
                    ArchitectureTest::to,
                    Collectors.mapping(
                        use -> entryName(use.getTargetClass()), Collectors.toSet())));
    assertThat(used).containsExactlyInAnyOrderEntriesOf(ENTRY_POINTS);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.sconce.(**)").should().beFreeOfCycles().check(Classes.ALL);
  }

  @Test
  void noClassNameStandsTwice() {
    // Sources are listed, and not classes, because generated classes may repeat a name.
    List<String> names = new ArrayList<>();
    for (Path module : Checkout.modules()) {
      SourceTree.visible(module.resolve("src/main/java"))
          .values()
          .forEach(file -> names.add(file.getFileName().toString()));
    }
    assertThat(names)
        .contains("Fault.java")
        .filteredOn(name -> !name.equals("package-info.java"))
        .doesNotHaveDuplicates();
  }

  @Test
  void noPackageIsNamedLikeAnOutputFolder() {
    noClasses()
        .should()
        .resideInAnyPackage("..build..", "..target..", "..out..")
        .check(Classes.ALL);
  }

  @Test
  void onlyAFaultThatIsReadBackIsMadeFromABareCode() {
    assertThat(
            Classes.ALL.get("dev.sconce.support.Fault").getConstructorCallsToSelf().stream()
                .filter(
                    call ->
                        call.getTarget().getRawParameterTypes().get(0).isEquivalentTo(String.class))
                .map(call -> call.getOriginOwner().getSimpleName()))
        .containsOnly("Fault", "Diagnostic", "Diagnostics", "CacheReader");
  }

  @Test
  void whatSupportSetsUpIsNotSetUpAgain() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.sconce.support", "dev.sconce.runtime")
        .should()
        .callMethod(MessageDigest.class, "getInstance", String.class)
        .orShould()
        .callConstructor(URLClassLoader.class, URL[].class, ClassLoader.class)
        .orShould()
        .dependOnClassesThat()
        .haveFullyQualifiedName("com.fasterxml.jackson.core.JsonFactory")
        .check(Classes.ALL);
  }
}
