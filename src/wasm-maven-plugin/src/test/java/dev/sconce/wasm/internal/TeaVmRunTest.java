package dev.sconce.wasm.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.Gauge;
import dev.sconce.support.Fault;
import dev.sconce.support.Hashes;
import dev.sconce.wasm.internal.browser.Division;
import dev.sconce.wasm.internal.browser.NumberRepairs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** TeaVM is slow to start, so all these tests look at one run. */
class TeaVmRunTest {
  private static final List<String> APPS = List.of(Gauge.class.getName());
  private static final Path CLASSES = Path.of("target/test-classes");

  private static TeaVmRun run;

  @BeforeAll
  static void compile() throws IOException {
    String[] classPath = System.getProperty("java.class.path").split(File.pathSeparator, 0);
    run = TeaVmRun.of(APPS, Stream.of(classPath).map(Path::of).toList());
    assertThat(run.errors()).isEmpty();
  }

  @Test
  void theModuleIsWebAssemblyWithTheRepairsThatTheAppNeeds() {
    assertThat(run.module()).startsWith(0, 'a', 's', 'm');
    assertThat(run.classes()).contains(Division.class.getName(), NumberRepairs.class.getName());
  }

  @Test
  void eachDifferenceThatTheAppCanReachIsOneWarningWithItsMembersAndItsCalls() {
    List<Fault> warnings = run.warnings(Set.of());
    assertThat(warnings)
        .extracting(Fault::severity)
        .containsExactly(Fault.Severity.WARNING, Fault.Severity.WARNING);
    assertThat(warnings.get(0).message()).contains("reach java.lang.Math.cos, java.lang.Math.sin,");
    assertThat(warnings.get(0).hint())
        .containsSubsequence("list math in <accept>", "Gauge.wave(Gauge.java:", "Gauge.update(");
    assertThat(warnings.get(1).message()).contains("reach java.util.Locale.GERMANY, which");
  }

  @Test
  void anAcceptedDifferenceIsNotWarnedOf() {
    assertThat(run.warnings(Set.of(Difference.MATH)))
        .singleElement()
        .asString()
        .contains("list locale in <accept>");
  }

  @Test
  void theModuleReplacesAnOlderOneAndItsRecordHasTheChecksumsOfTheAppsOwnClasses(
      @TempDir Path folder) throws IOException {
    WasmPublication.write(folder, "old.wasm", APPS, run, List.of(CLASSES));
    WasmPublication.write(folder, "new.wasm", APPS, run, List.of(CLASSES));

    CRC32 checksum = new CRC32();
    checksum.update(Files.readAllBytes(CLASSES.resolve("com/example/Gauge.class")));
    assertThat(folder.resolve("com.example.Gauge.properties"))
        .hasContent(
            "format=1\nmodule=new.wasm\nchecksum=%d\ncom/example/Gauge.class=%d"
                .formatted(Hashes.checksum(run.module()), checksum.getValue()));
    assertThat(folder.resolve("new.wasm")).hasBinaryContent(run.module());
    assertThat(folder.resolve("old.wasm")).doesNotExist();

    WasmPublication.clear(folder);
    assertThat(folder.resolve("new.wasm")).doesNotExist();
  }
}
