package dev.sconce.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

class FaultReportTest {
  private static final Release PLAIN = new Release("1.2.3", "");
  private static final Release LINKED = new Release("1.2.3", "https://example.com/issues/new");

  private static URI link(String report) {
    return URI.create(report.substring(report.lastIndexOf('\n') + 1));
  }

  @Test
  void itNamesTheAssumptionEvenFromAnotherThread() {
    Throwable fault = new CompletionException(new AssertionError("a rule has a selector"));
    assertThat(FaultReport.of(fault, "sconce build", PLAIN))
        .startsWith("Sconce 1.2.3 has an internal fault. It assumed that a rule has a selector.")
        .contains("- Java: " + System.getProperty("java.version"), "- During: sconce build")
        .contains("at dev.sconce.support.FaultReportTest")
        .doesNotContain("link");
  }

  @Test
  void anUnstatedAssumptionIsMadeFromWhereItBroke() {
    assertThat(FaultReport.of(new NullPointerException(), "x", PLAIN))
        .contains(".anUnstatedAssumptionIsMadeFromWhereItBroke throws no NullPointerException.");
  }

  @Test
  void theLinkCarriesTheTitleAndTheReport() {
    URI link = link(FaultReport.of(new AssertionError("a & b #1"), "x", LINKED));
    assertThat(link).hasPath("/issues/new").hasNoFragment();
    assertThat(link.getRawQuery().split("&", -1))
        .extracting(part -> URLDecoder.decode(part, UTF_8))
        .satisfiesExactly(
            title -> assertThat(title).isEqualTo("title=Internal fault: a & b #1"),
            body -> assertThat(body).startsWith("body=").contains("- Version: 1.2.3"));
  }

  @Test
  void theLinkOfAHugeFaultStaysShortEnoughToFollow() {
    Throwable fault = new AssertionError("é".repeat(50_000));
    assertThat(link(FaultReport.of(fault, "x", LINKED)).toString()).hasSizeLessThan(6_001);
  }

  @Test
  void theHomeFolderAndControlCharactersAreLeftOut() {
    Path file = Path.of(System.getProperty("user.home"), "a.scss");
    assertThat(FaultReport.of(new IllegalStateException(file + "\u001b[2J"), "x", PLAIN))
        .contains(Path.of("~", "a.scss").toString())
        .doesNotContain(file.toString(), "\u001b");
  }

  @Test
  void aLackOfMemoryIsNotCalledABug() {
    assertThat(FaultReport.of(new OutOfMemoryError(), "x", LINKED))
        .contains("-Xmx")
        .doesNotContain("bug");
  }

  @Test
  void theBuildFillsInTheVersion() {
    assertThat(Release.current().version()).matches("\\d+\\.\\d+\\.\\d+.*");
    assertThat(Release.current().issues()).doesNotContain("${");
  }
}
