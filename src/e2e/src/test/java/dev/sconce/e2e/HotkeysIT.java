package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class HotkeysIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  private Visitor visitor;

  @BeforeEach
  void open(Browser browser) {
    visitor = SITE.open(browser, JavaScript.ON);
  }

  /** What was pressed since the last call. */
  private Object pressed() {
    return visitor.run("return log.splice(0).join(' ')");
  }

  /** A press as another keyboard would report it, with no keyup. */
  private void down(String fields) {
    visitor.run(
        """
        const fields = {bubbles: true, %s};
        const event = new KeyboardEvent("keydown", fields);
        // WebKit's constructor does not read modifierAltGraph.
        event.getModifierState = (name) => !!fields[`modifier${name}`];
        document.body.dispatchEvent(event);
        """
            .formatted(fields));
  }

  @InEveryEngine
  void chordsNeedExactlyTheirModifiersAndMayHaveAlternatives() {
    visitor.type("kx").hold(Keys.CONTROL, "k").hold(Keys.ALT, "k").hold(Keys.ALT, "7");
    down("code: 'KeyK', key: 'K', ctrlKey: true, shiftKey: true");
    assertThat(pressed()).isEqualTo("search search");
    assertThat(visitor.page().find("#primary").getDomAttribute("aria-keyshortcuts"))
        .isEqualTo("Control+K Alt+K");
  }

  @InEveryEngine
  void charactersWorkOnAnyLayoutAndCodesStayInPlace() {
    visitor.type(Keys.NUMPAD7, Keys.MULTIPLY, "*", Keys.ENTER);
    assertThat(pressed()).isEqualTo("seven star star star");
    down("code: 'Digit7', key: '7', shiftKey: true");
    down("code: 'Digit7', key: 'è'");
    down("code: 'Slash', key: '*', ctrlKey: true, altKey: true, modifierAltGraph: true");
    down("code: 'KeyZ', key: 'я'");
    down("code: 'KeyY', key: 'z'");
    assertThat(pressed()).isEqualTo("seven star physical");
  }

  @InEveryEngine
  void theFocusBeatsAScopeWhichBeatsThePage() {
    visitor.run("hotkeys.enable('vim')");
    visitor.type("7").run("hotkeys.toggle('VIM')");
    visitor.type("7").run("hotkeys.toggle('vIm'); near.focus()");
    visitor.type("7").run("hotkeys.disable('Vim'); near.blur()");
    visitor.type("7");
    assertThat(pressed()).isEqualTo("vim seven near seven");
  }

  @InEveryEngine
  void theyLeaveTypingComposingAndAFocusedButtonAlone() {
    down("code: 'Digit7', key: '7', isComposing: true");
    visitor.run("hotkeys.bind('F4', () => log.push('typing'), {typing: true})");
    visitor.type("/7*/", Keys.F4).focus("#near").type(Keys.ENTER);
    assertThat(visitor.page().find("#text").getDomProperty("value")).isEqualTo("7*/");
    assertThat(pressed()).isEqualTo("typing near");
  }

  @InEveryEngine
  void noKeySticksAfterTheWindowLosesTheFocus() {
    visitor.run("window.unbind = hotkeys.bind('KeyA+KeyB', () => log.push('both'))");
    down("code: 'KeyA', key: 'a'");
    visitor.type("b").run("dispatchEvent(new Event('blur'))");
    visitor.type("b");
    assertThat(pressed()).isEqualTo("both");
    visitor.run("unbind()");
    visitor.hold("a", "b");
    assertThat(pressed()).isEqualTo("");
  }

  @InEveryEngine
  void theHelpListsTheActiveOnesAndAModalSilencesThePage() {
    visitor.run("hotkeys.bind('Ctrl++', () => {}, {label: '<Zoom>'})");
    visitor.type(Keys.F2, "?", "7").awaitText(":modal", "Search");
    assertThat(visitor.page().texts("#help dt"))
        .containsExactly(
            "Search", "Seven", "Physical", "Star", "Text", "Keyboard shortcuts", "next", "<Zoom>");
    assertThat(visitor.page().texts("#help dd:first-of-type kbd"))
        .containsExactly("Ctrl", "K", "Alt", "K");
    visitor.run("modal.open('rename')");
    visitor.type(Keys.TAB, "7", Keys.F2);
    assertThat(pressed()).isEqualTo("inside");
  }

  @Test
  void aScriptsBadHotkeyIsRefusedAndTheDebugSwitchLogs() {
    for (String keys : List.of("", "Ctrl+", "Ctrl", "Ctlr+k", "a b")) {
      assertThat(
              visitor.run(
                  "try { hotkeys.bind('%s', () => {}) } catch (e) { return e.message }"
                      .formatted(keys)))
          .asString()
          .startsWith("\"" + keys + "\" is no hotkey.");
    }
    visitor.run("console.info = (...parts) => log.push(parts[1], parts[3].label)");
    visitor.type("q").run("hotkeys.debug()");
    visitor.type("7");
    assertThat(pressed()).isEqualTo("Digit7 Seven seven");
  }
}
