package dev.sconce.e2e;

import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith({Chromium.class, Showcase.Served.class})
class DropBoxIT {
  @ParameterizedTest
  @EnumSource
  void eachMessageIsReceivedOnceAlsoAcrossAReload(
      JavaScript javaScript, Browser browser, Showcase showcase) {
    Page page = browser.open(showcase.uri("/"), javaScript);
    page.run("localStorage.clear(); sessionStorage.clear()");
    page.go(showcase.uri("/kit/").toString());
    for (String message : List.of("<b>one</b>", "two")) {
      page.typeInto("#dropbox [name=draft]", message);
      page.submit("#dropbox [name=send]");
    }
    page.text("#dropbox").contains("2 messages wait");
    receive(page).is("<b>one</b>");
    page.reload();
    receive(page).is("two");
    receive(page).isEmpty();
    page.text("#dropbox [role=status]").is("The box is empty.");
  }

  private static Reading.Text receive(Page page) {
    return page.submit("#dropbox [name=receive]").text("#dropbox output");
  }
}
