package dev.sconce.spring.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.json.PackageVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.support.GenericApplicationContext;
import org.thymeleaf.Thymeleaf;

class MinimumVersionsTest {
  @Test
  void thisModuleIsBuiltAndTestedOnTheOldestVersionsThatItAccepts() {
    assertThat(SpringBootVersion.getVersion()).isEqualTo("3.1.0");
    assertThat(Thymeleaf.getVersion()).isEqualTo("3.1.1.RELEASE");
    assertThat(PackageVersion.VERSION).hasToString("2.15.0");
    assertThatNoException()
        .isThrownBy(() -> new MinimumVersions().initialize(new GenericApplicationContext()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.0.13", "2.7.18", "2.10.0-M1"})
  void anOlderVersionIsOneLine(String version) {
    assertThatThrownBy(() -> MinimumVersions.require("Spring Boot", version, 3, 1))
        .isInstanceOf(SetUpException.class)
        .hasMessage(
            "Sconce needs Spring Boot 3.1 or later, and this application has %s. Upgrade it.",
            version);
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = {"3.1.0", "3.10.2", "4.0.0-SNAPSHOT", "UNKNOWN"})
  void aLaterOrUnknownVersionPasses(String version) {
    assertThatNoException().isThrownBy(() -> MinimumVersions.require("Boot", version, 3, 1));
  }
}
