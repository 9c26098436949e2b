package dev.sconce.formats.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class KeysTest {
  private static final String KITS = "dev.sconce:sconce-kit:kit/badge";

  @Test
  void theKitsComponentGivesWayToAnyOtherOfItsName() {
    for (String other : List.of("badge", "parts/badge", "kit/badge", "com.acme:ui:badge")) {
      List<String> keys = List.of(KITS, other);
      assertThat(Keys.components("badge", "", keys)).containsExactly(other);
      assertThat(Keys.components("sconce-kit:badge", "", keys)).containsExactly(KITS);
      assertThat(Keys.components("kit.badge", Keys.KIT, keys)).containsExactly(KITS);
    }
    assertThat(Keys.components("badge", "com.acme:shop", List.of(KITS, "com.acme:ui:badge")))
        .containsExactly("com.acme:ui:badge");
  }

  @Test
  void theKitsModuleIsNotFoundByItsBareName() {
    assertThat(Keys.matches("badge", "", List.of(KITS, "com.acme:ui:badge")))
        .containsExactly("com.acme:ui:badge");
  }
}
