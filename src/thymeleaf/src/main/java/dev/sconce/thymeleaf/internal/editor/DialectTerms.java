package dev.sconce.thymeleaf.internal.editor;

import static dev.sconce.thymeleaf.internal.editor.Attribute.flag;
import static dev.sconce.thymeleaf.internal.editor.Attribute.text;

import dev.sconce.thymeleaf.internal.template.PropType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The attributes and elements of the dialect itself, each with a line of help. */
final class DialectTerms {
  private static final String[] TRIGGERS = {
    "load", "idle", "visible", "interaction", "media(max-width: 40em)", "none"
  };

  /** The elements that declare a component. */
  static final List<EditorTag> TAGS =
      List.of(
          new EditorTag(
              "sc:component",
              "Declares the component in this file. Its text describes it, and is never rendered.",
              List.of(text("island", "When its script loads, unless a caller says.", TRIGGERS))),
          new EditorTag(
              "sc:prop",
              "Declares an input of the component. Its text describes it.",
              List.of(
                  text("name", "In small letters with hyphens. icon-only is ${iconOnly}."),
                  text(
                      "type",
                      "What it takes: string (the default), boolean, integer, number, list, map, any, or a Java class with its package.",
                      Stream.of(PropType.values()).map(PropType::toString).toArray(String[]::new)),
                  text("default", "Its value when none is given."),
                  text("values", "The only values allowed, between spaces."),
                  text("word", "One of Sconce's own words, which is its default."),
                  flag("required", "The caller must give it."),
                  flag("server-only", "It is kept from the island's script."))),
          new EditorTag(
              "sc:slot",
              "Shows what the caller wrote inside the component's tag, or else its own content.",
              List.of(
                  text("name", "Shows the caller's children that have this sc:slot."),
                  text("description", "What belongs in it."))));

  private DialectTerms() {}

  /** Describes the named attributes. The set of names differs between a site and an application. */
  static List<Attribute> attributes(Set<String> names, String[] modules, String[] slots) {
    Map<String, Attribute> known = new HashMap<>();
    described(modules, slots).forEach(attribute -> known.put(attribute.name(), attribute));
    return names.stream().sorted().map(name -> known.getOrDefault(name, text(name, ""))).toList();
  }

  private static List<Attribute> described(String[] modules, String[] slots) {
    return List.of(
        text("sc:module", "Chooses the style module for this element and all inside it.", modules),
        text("sc:class", "Adds the style module's generated names for these classes: root raised."),
        text("sc:class-if", "Adds each class whose condition holds: open: ${count > 0}."),
        text(
            "sc:scope", "Puts the class of a scoped stylesheet on this element and all inside it."),
        flag("sc:styles", "On a link: links the fingerprinted CSS."),
        text("sc:script", "On a script: loads this file of site/scripts as an ES module."),
        flag("sc:content", "Fills this element with the page, or with a post: ${post}."),
        text("sc:slot", "Puts this element into the component's slot of this name.", slots),
        flag("sc:attrs", "In a component: takes the caller's attributes in place of the root."),
        text("sc:island", "When the component's script loads.", TRIGGERS),
        text("sc:hotkey", "The keys that press or focus this element: Mod+KeyK, ?"),
        text("sc:hotkey-scope", "The scope in which the hotkeys inside it work.", ":focus"),
        text("sc:app", "On a form: connects it to the app of this name."),
        flag("sc:persist", "On an app's form: keeps its state in the browser across reloads."),
        text("sc:bind-text", "Sets the text from the app's view: result."),
        text("sc:bind-attr", "Sets attributes from the app's view: disabled: !canUndo."),
        text("sc:bind-value", "Binds a named control to the app's view, both ways: draft."),
        text("sc:bind-class", "Adds classes while their conditions hold: failed: error."),
        text("sc:bind-if", "Keeps the element in the page while the condition holds: error."),
        text("sc:bind-each", "Repeats the element for each item of a list: level: levels."));
  }
}
