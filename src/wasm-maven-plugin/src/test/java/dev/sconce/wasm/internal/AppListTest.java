package dev.sconce.wasm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppListTest {
  @TempDir Path classes;

  private void list(String services) throws IOException {
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("dev.sconce.runtime.app.App"),
        services);
    Files.writeString(classes.resolve("Lamp.class"), "");
    Files.writeString(classes.resolve("Till.class"), "");
  }

  @Test
  void allListedAppsAreChosenUnlessSomeAreNamed() throws IOException {
    list("\uFEFFLamp # ours\r\n\r\nTill\r\n");
    assertThat(AppList.choose(classes, List.of())).containsExactly("Lamp", "Till");
    assertThat(AppList.choose(classes, List.of("Till"))).containsExactly("Till");
  }

  @Test
  void anAppThatIsNotListedOrNotThereIsNamed() throws IOException {
    assertThatThrownBy(() -> AppList.choose(classes, List.of()))
        .hasMessageContaining("no app to compile");
    list("Lamp\nGone\n");
    assertThatThrownBy(() -> AppList.choose(classes, List.of("Lamq")))
        .hasMessageContaining("Did you mean \"Lamp\"?");
    assertThatThrownBy(() -> AppList.choose(classes, List.of()))
        .hasMessageContaining("Gone, which is not a class");
  }
}
