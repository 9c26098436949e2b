package dev.sconce.showcase.internal.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.InvalidInputException;
import dev.sconce.runtime.app.StateToken;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdminAppTest {
  private final AdminApp app = new AdminApp();
  private Catalogue model = app.init();

  /** Applies events that are written as a query is, through a token each time. */
  private void post(String events) {
    for (String event : events.split("&", -1)) {
      String[] parts = (event + "=").split("=", -1);
      Catalogue next = app.update(model, new Event(parts[0], parts[1])).model();
      model = StateToken.decode(app, StateToken.encode(app, next));
    }
  }

  private List<String> shown() {
    return model.listing().shown(model.lamps()).stream().map(Lamp::name).toList();
  }

  @Test
  void aFilterThatIsOnlyRepeatedKeepsThePage() {
    post("page=3&query=&filter=");
    assertThat(shown()).containsExactly("Porch", "Studio");
    post("query=R&filter=Iron&sort=name");
    assertThat(shown()).containsExactly("Orchard", "Cellar");
  }

  @Test
  void noActionReachesARowThatIsOutOfView() {
    post("select-1=on&page=2&select-1=on&select-6=on&delete-selected");
    assertThat(model.lamps()).map(Lamp::name).contains("Attic").doesNotContain("Hall").hasSize(11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"name= hall ", "name=", "stock=", "stock=-1", "stock=1000", "stock=1e1"})
  void aFaultyDraftStaysInTheForm(String fault) {
    post("edit=1&" + fault + "&save");
    assertThat(model.draft().refused()).isTrue();
    assertThat(model.lamps()).isEqualTo(Lamp.samples());
  }

  @Test
  void aRowIsDeletedOnlyAfterTheQuestion() {
    post("delete-asked&ask=1&cancel&delete-asked");
    assertThat(model.lamps()).isEqualTo(Lamp.samples());
    post("ask=1&select-2=on&ask=&delete-asked");
    assertThat(model.lamps()).map(Lamp::name).doesNotContain("Attic").hasSize(11);
  }

  @Test
  void aStateOfTheFirstVersionIsStillRead() {
    model = StateToken.decode(app, "1~admin~1~1~7~Porch~Iron~3~1~0~~~name~0~1~0~");
    assertThat(shown()).containsExactly("Porch");
  }

  @Test
  void theCatalogueFillsUpAndSaysSo() {
    for (int i = 0; i < 18; i++) {
      post("add&name=Lamp " + i + "&save");
    }
    post("add");
    assertThat(model.lamps()).map(Lamp::id).doesNotHaveDuplicates().hasSize(30);
    assertThat(model.notice()).isEqualTo("The catalogue is full.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"page=0", "sort=price", "filter=Gold", "select-x=on", "other"})
  void anEventThatThePageCannotSendIsRefused(String event) {
    assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> post(event));
  }
}
