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

  private Page page;

  @BeforeEach
  void open(Browser browser) {
    page = SITE.open(browser, JavaScript.ON);
  }

  /** All that was pressed. To show that a key does nothing, a test presses another after it. */
  private Reading.Text pressed() {
    return page.readText("log.join(' ')");
  }

  /** A press as another keyboard would report it, with no keyup. */
  private void down(String fields) {
    page.run(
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
    page.type("kx").hold(Keys.CONTROL, "k").hold(Keys.ALT, "k").hold(Keys.ALT, "7");
    down("code: 'KeyK', key: 'K', ctrlKey: true, shiftKey: true");
    page.type("*");
    pressed().is("search search star");
    page.attribute("#primary", "aria-keyshortcuts").is("Control+K Alt+K");
  }

  @InEveryEngine
  void charactersWorkOnAnyLayoutAndCodesStayInPlace() {
    page.type(Keys.NUMPAD7, Keys.MULTIPLY, "*", Keys.ENTER);
    pressed().is("seven star star star");
    down("code: 'Digit7', key: '7', shiftKey: true");
    down("code: 'Digit7', key: 'è'");
    down("code: 'Slash', key: '*', ctrlKey: true, altKey: true, modifierAltGraph: true");
    down("code: 'KeyZ', key: 'я'");
    down("code: 'KeyY', key: 'z'");
    pressed().is("seven star star star seven star physical");
  }

  @InEveryEngine
  void theFocusBeatsAScopeWhichBeatsThePage() {
    page.run("hotkeys.enable('vim')");
    page.type("7").run("hotkeys.toggle('VIM')");
    page.type("7").run("hotkeys.toggle('vIm'); near.focus()");
    page.type("7").run("hotkeys.disable('Vim'); near.blur()");
    page.type("7");
    pressed().is("vim seven near seven");
  }

  @InEveryEngine
  void theyLeaveTypingComposingAndAFocusedButtonAlone() {
    down("code: 'Digit7', key: '7', isComposing: true");
    page.run("hotkeys.bind('F4', () => log.push('typing'), {typing: true})");
    page.type("/7*/", Keys.F4);
    pressed().is("typing");
    page.focus("#near").type(Keys.ENTER);
    page.property("#text", "value").is("7*/");
    pressed().is("typing near");
  }

  @InEveryEngine
  void noKeySticksAfterTheWindowLosesTheFocus() {
    page.run("window.unbind = hotkeys.bind('KeyA+KeyB', () => log.push('both'))");
    down("code: 'KeyA', key: 'a'");
    page.type("b");
    pressed().is("both");
    page.run("dispatchEvent(new Event('blur'))");
    page.type("b*");
    pressed().is("both star");
    page.run("unbind()");
    page.hold("a", "b").type("*");
    pressed().is("both star star");
  }

  @InEveryEngine
  void theHelpListsTheActiveOnesAndAModalSilencesThePage() {
    page.run("hotkeys.bind('Ctrl++', () => {}, {label: '<Zoom>'})");
    page.type(Keys.F2, "?", "7").awaitText(":modal", "Search");
    page.texts("#help dt")
        .are("Search", "Seven", "Physical", "Star", "Text", "Keyboard shortcuts", "next", "<Zoom>");
    page.texts("#help dd:first-of-type kbd").are("Ctrl", "K", "Alt", "K");
    page.run("modal.open('rename')");
    page.type(Keys.TAB, "7", Keys.F2);
    pressed().is("inside");
  }

  @Test
  void aScriptsBadHotkeyIsRefusedAndTheDebugSwitchLogs() {
    for (String keys : List.of("", "Ctrl+", "Ctrl", "Ctlr+k", "a b")) {
      assertThat(
              page.run(
                  "try { hotkeys.bind('%s', () => {}) } catch (e) { return e.message }"
                      .formatted(keys)))
          .asString()
          .startsWith("\"" + keys + "\" is no hotkey.");
    }
    page.run("console.info = (...parts) => log.push(parts[1], parts[3].label)");
    page.type("q").run("hotkeys.debug()");
    page.type("7");
    pressed().is("Digit7 Seven seven");
  }
}
