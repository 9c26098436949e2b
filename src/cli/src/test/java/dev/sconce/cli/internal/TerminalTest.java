package dev.sconce.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  @ParameterizedTest
  @CsvSource({
    "sun.stderr.encoding, cp437, IBM437",
    "stderr.encoding, cp850, IBM850",
    "sun.stderr.encoding, cp65001, UTF-8",
    "sun.stdout.encoding, cp437, windows-1252",
    "stderr.encoding, unheard-of, windows-1252",
    "native.encoding, ANSI_X3.4-1968, UTF-8"
  })
  void messagesAreInTheEncodingOfTheirOwnStream(String property, String value, String expected) {
    Properties windows = new Properties();
    windows.setProperty("native.encoding", "Cp1252");
    windows.setProperty(property, value);

    assertThat(Terminal.charset("stderr", windows).name()).isEqualTo(expected);
  }
}
