package dev.sconce.e2e;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of a seeded page, on which the kit's forms, modals, tabs, menus and fields are nested. */
final class RandomForm {
  enum Kind {
    PAGE,
    FORM,
    MODAL,
    CONFIRM,
    TABS,
    TAB,
    DISCLOSURE,
    TEXT,
    SWITCH,
    HIDDEN,
    BUTTON,
    MENU
  }

  final Kind kind;
  final String id;
  final Optional<RandomForm> parent;
  final List<RandomForm> children = new ArrayList<>();

  /** For a field. */
  final boolean required;

  final String initial;

  /** For a modal: whether its main button submits the form around it, and without validation. */
  final boolean submits;

  final boolean skipsValidation;

  /** Chooses markup that must make no difference, such as a drawer for a modal. */
  private final int style;

  static RandomForm page(Random random) {
    return new RandomForm(Kind.PAGE, "p", Optional.empty(), random);
  }

  private RandomForm(Kind kind, String id, Optional<RandomForm> parent, Random random) {
    this.kind = kind;
    this.id = id;
    this.parent = parent;
    boolean inForm = around(Kind.FORM).isPresent();
    required = kind == Kind.TEXT && random.nextInt(3) == 0;
    initial = kind == Kind.HIDDEN || random.nextBoolean() ? "" : "on";
    submits = inForm && (kind == Kind.CONFIRM || (kind == Kind.MODAL && random.nextBoolean()));
    skipsValidation = submits && random.nextInt(4) == 0;
    style = random.nextInt(4);
    List<Kind> kinds = new ArrayList<>();
    switch (kind) {
      case PAGE -> kinds.addAll(List.of(Kind.FORM, Kind.MODAL));
      case TABS -> kinds.addAll(List.of(Kind.TAB, Kind.TAB));
      case CONFIRM -> kinds.addAll(List.of(Kind.HIDDEN, Kind.TEXT));
      case FORM, MODAL, TAB, DISCLOSURE -> {
        List<Kind> choices = new ArrayList<>(List.of(Kind.TEXT, Kind.SWITCH));
        choices.addAll(
            kind == Kind.FORM || inForm ? List.of(Kind.BUTTON, Kind.MENU) : List.of(Kind.FORM));
        if (ancestors().count() < 4) {
          choices.addAll(
              List.of(
                  Kind.MODAL, Kind.MODAL, Kind.MODAL, Kind.CONFIRM, Kind.TABS, Kind.DISCLOSURE));
        }
        for (int left = kind == Kind.FORM ? 3 : 1 + random.nextInt(2); left > 0; left--) {
          kinds.add(choices.get(random.nextInt(choices.size())));
        }
        kinds.add(random.nextInt(kinds.size() + 1), Kind.TEXT);
        if (kind == Kind.FORM) {
          kinds.add(Kind.BUTTON);
        }
      }
      default -> {}
    }
    for (Kind child : kinds) {
      children.add(new RandomForm(child, id + children.size(), Optional.of(this), random));
    }
  }

  /** From the parent outwards. */
  Stream<RandomForm> ancestors() {
    return parent.stream().flatMap(one -> Stream.concat(Stream.of(one), one.ancestors()));
  }

  Optional<RandomForm> around(Kind... kinds) {
    return ancestors().filter(one -> List.of(kinds).contains(one.kind)).findFirst();
  }

  Optional<RandomForm> modal() {
    return around(Kind.MODAL, Kind.CONFIRM);
  }

  /** This and all within it, in document order. */
  Stream<RandomForm> parts() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(RandomForm::parts));
  }

  List<RandomForm> fields() {
    return parts()
        .filter(one -> List.of(Kind.TEXT, Kind.SWITCH, Kind.HIDDEN).contains(one.kind))
        .toList();
  }

  boolean opensFromMenu() {
    return style == 0;
  }

  String markup() {
    String template =
        switch (kind) {
          case PAGE -> "<main>CONTENT</main>";
          case FORM ->
              style < 2
                  ? "<form>CONTENT</form>"
                  : "<form><sc:form-layout>CONTENT</sc:form-layout></form>";
          case MODAL ->
              opener()
                  + """
              <sc:TAG id="ID" title="ID">CONTENT
              <sc:button sc:slot="actions" closes="ID">Cancel</sc:button>
              <sc:button sc:slot="actions" closes="ID" variant="primary" SUBMIT>Save</sc:button>
              </sc:TAG>"""
                      .replace("TAG", style % 2 == 0 ? "modal" : "drawer")
                      .replace("SUBMIT", submits ? "type='submit' " + submission() : "");
          case CONFIRM ->
              opener()
                  + "<sc:confirm id='ID' title='ID' "
                  + (submits ? submission() : "")
                  + ">Sure?CONTENT</sc:confirm>";
          case TABS -> "<sc:tabs label='ID'>CONTENT</sc:tabs>";
          case TAB -> "<sc:tab id='ID' label='ID'>CONTENT</sc:tab>";
          case DISCLOSURE -> "<sc:disclosure id='ID' summary='ID'>CONTENT</sc:disclosure>";
          case TEXT ->
              "<sc:field id='ID' name='ID' label='ID' autocomplete='off' value='"
                  + initial
                  + (required ? "' required/>" : "'/>");
          case SWITCH ->
              "<sc:switch id='ID' name='ID'"
                  + (initial.isEmpty() ? "" : " checked")
                  + ">ID</sc:switch>";
          case HIDDEN -> "<input type='hidden' id='ID' name='ID' data-field='record'>";
          case BUTTON -> "<sc:button id='ID' name='do' value='ID'>ID</sc:button>";
          case MENU -> inMenu("<sc:menu-item id='ID' name='do' value='ID'>ID</sc:menu-item>");
        };
    String content =
        children.stream().map(RandomForm::markup).collect(Collectors.joining("\n", "\n", "\n"));
    return template.replace("ID", id).replace("CONTENT", content);
  }

  private String submission() {
    return "name='do' value='ID'" + (skipsValidation ? " formnovalidate" : "");
  }

  private String opener() {
    String rest = " id='ID-opener' opens='ID' data-input-record='7'>Open ID";
    return opensFromMenu()
        ? inMenu("<sc:menu-item" + rest + "</sc:menu-item>")
        : "<sc:button" + rest + "</sc:button>";
  }

  private static String inMenu(String item) {
    return "<sc:menu id='ID-menu' label='Menu'>" + item + "</sc:menu>";
  }
}
