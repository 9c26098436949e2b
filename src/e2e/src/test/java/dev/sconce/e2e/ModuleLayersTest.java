package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.e2e.Pom.Dependency;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleLayersTest {
  private static final Set<String> CORE =
      Set.of(
          "tooling",
          "runtime",
          "support",
          "formats",
          "scripts",
          "compiler",
          "thymeleaf",
          "check",
          "generator",
          "server");

  /** The modules that each module may use. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("runtime", Set.of()),
          Map.entry("compiler", Set.of("runtime", "support", "formats")),
          Map.entry("processor", Set.of("runtime", "support", "formats", "compiler")),
          Map.entry("thymeleaf", Set.of("runtime", "support", "formats", "scripts")),
          Map.entry(
              "generator",
              Set.of("runtime", "support", "formats", "scripts", "compiler", "thymeleaf", "check")),
          Map.entry("server", Set.of("runtime", "support", "formats", "scripts", "thymeleaf")),
          Map.entry(
              "spring-boot-starter",
              Set.of("runtime", "support", "formats", "scripts", "thymeleaf")),
          Map.entry("support", Set.of("runtime")),
          Map.entry("formats", Set.of("runtime", "support")),
          Map.entry("scripts", Set.of("runtime", "support", "formats")),
          Map.entry("check", Set.of("runtime", "support", "formats", "scripts", "thymeleaf")),
          Map.entry("tooling", CORE),
          Map.entry("maven-plugin", CORE),
          Map.entry("cli", CORE),
          Map.entry("wasm-maven-plugin", Set.of("runtime", "support", "formats")),
          Map.entry("kit", Set.of()),
          Map.entry("calculator", Set.of()),
          Map.entry("showcase", Set.of("runtime", "support", "calculator")),
          Map.entry("e2e", Set.of()));

  /** The modules that may not choose their libraries freely, and the ones that they may use. */
  private static final Map<String, Set<String>> LIBRARIES =
      Map.of("calculator", Set.of("big-math"), "showcase", Set.of());

  @Test
  void everyModuleUsesOnlyWhatTheTableAllows() throws Exception {
    List<Path> poms = Checkout.modules().stream().map(folder -> folder.resolve("pom.xml")).toList();
    assertThat(poms).isNotEmpty();
    for (Path pom : poms) {
      String module = pom.getParent().getFileName().toString();
      assertThat(faults(module, Files.readString(pom))).isEmpty();
    }
  }

  @Test
  void noModuleReachesThroughAnotherWhatItMayNotUseItself() {
    MAY_USE.forEach(
        (module, allowed) ->
            allowed.forEach(used -> assertThat(MAY_USE.get(used)).as(module).isSubsetOf(allowed)));
  }

  @ParameterizedTest
  @CsvSource({
    "server, sconce-compiler, compile, server may not use sconce-compiler",
    "server, sconce-generator, runtime, server may not use sconce-generator",
    "runtime, sconce-thymeleaf, provided, runtime may not use sconce-thymeleaf",
    "cli, sconce-showcase, compile, cli may not use sconce-showcase",
    "calculator, jackson-core, compile, calculator may not use jackson-core",
    "extra, sconce-runtime, compile, extra has no row in the table"
  })
  void aForbiddenDependencyIsFound(String module, String artifact, String scope, String fault)
      throws Exception {
    String pom =
        """
        <project xmlns="http://maven.apache.org/POM/4.0.0"><dependencies><dependency>
          <artifactId>%s</artifactId><scope>%s</scope>
        </dependency></dependencies></project>
        """
            .formatted(artifact, scope);
    assertThat(faults(module, pom)).containsExactly(fault);
  }

  private static List<String> faults(String module, String pom) throws Exception {
    if (!MAY_USE.containsKey(module)) {
      return List.of(module + " has no row in the table");
    }
    List<String> faults = new ArrayList<>();
    for (Dependency dependency : Pom.dependencies(pom)) {
      if (!allows(module, dependency)) {
        faults.add(module + " may not use " + dependency.artifact());
      }
    }
    return faults;
  }

  private static boolean allows(String module, Dependency dependency) {
    String artifact = dependency.artifact();
    if (!artifact.startsWith("sconce-")) {
      return !LIBRARIES.containsKey(module) || LIBRARIES.get(module).contains(artifact);
    }
    // The command line bundles the apps, the kit and the processor, hidden from its code.
    boolean bundled =
        module.equals("cli")
            && dependency.equals(new Dependency(artifact, "runtime"))
            && Set.of("sconce-showcase", "sconce-kit", "sconce-processor").contains(artifact);
    return bundled || MAY_USE.get(module).contains(artifact.substring("sconce-".length()));
  }
}
