package dev.sconce.compiler.internal.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sconce.compiler.StyleSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowserTargetsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chrom 100            | Did you mean "chrome"?
          ie 11                | Choose from: android, chrome, edge
          chrome               | "chrome" needs one version number
          chrome 100 safari 15 | needs one version number
          safari 15.x          | needs one version number
          chrome 99999999999   | needs one version number
          safari 154           | does not know safari 154. Name a version from 8 to
          chrome 4             | does not know chrome 4. Name a version from 32 to
          chrome 100,          | "" is not a browser and a version
          > 0.5%               | "> 0.5%" is not a browser and a version
          """)
  void aBadListIsRefusedWithItsCause(String list, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StyleSettings.builder().targets(list))
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          safari 15.3             | true
          safari 15.4             | false
          safari 15.10            | false
          Safari >= 15            | true
          safari15.3.1            | true
          safari 15, safari 17    | true
          chrome 120, firefox 120 | true
          """)
  void theOldestVersionThatIsNamedDecides(String list, boolean lacksHas) {
    assertThat(BrowserTargets.of(list).lack(":has")).isEqualTo(lacksHas);
  }
}
