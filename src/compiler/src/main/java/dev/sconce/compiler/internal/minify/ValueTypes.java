package dev.sconce.compiler.internal.minify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is known of the values that a property or function takes. Nothing is assumed about an
 * unlisted one: {@code white} may be a font, and {@code 0px} is not {@code 0} in {@code flex}.
 *
 * @param lengths a bare zero is a length
 * @param colors a colour's name is that colour
 * @param times a time may be in any unit
 * @param sides one to four values stand for the sides or corners of a box
 */
record ValueTypes(boolean lengths, boolean colors, boolean times, boolean sides) {
  static final ValueTypes UNKNOWN = new ValueTypes(false, false, false, false);

  private static final ValueTypes LENGTHS = new ValueTypes(true, false, false, false);
  private static final ValueTypes COLORS = new ValueTypes(false, true, false, false);
  private static final ValueTypes LENGTHS_AND_COLORS = new ValueTypes(true, true, false, false);
  private static final ValueTypes TIMES = new ValueTypes(false, false, true, false);

  private static final Map<String, ValueTypes> PROPERTIES = new HashMap<>();
  private static final Map<String, ValueTypes> FUNCTIONS = new HashMap<>();

  static {
    add(
        PROPERTIES,
        LENGTHS,
        "top right bottom left width height min-width min-height max-width max-height gap row-gap"
            + " column-gap flex-basis font-size letter-spacing word-spacing text-indent"
            + " outline-width outline-offset border-spacing background-position background-size"
            + " transform-origin border-top-left-radius border-top-right-radius"
            + " border-bottom-left-radius border-bottom-right-radius");
    add(
        PROPERTIES,
        COLORS,
        "color background-color outline-color caret-color accent-color text-decoration-color"
            + " column-rule-color fill stroke stop-color flood-color scrollbar-color"
            + " -webkit-tap-highlight-color -webkit-text-fill-color");
    add(
        PROPERTIES,
        LENGTHS_AND_COLORS,
        "background border outline column-rule text-decoration box-shadow text-shadow");
    add(
        PROPERTIES,
        TIMES,
        "transition transition-duration transition-delay animation animation-duration"
            + " animation-delay");
    add(
        PROPERTIES,
        new ValueTypes(true, false, false, true),
        "margin padding inset scroll-margin scroll-padding border-width border-style border-radius");
    add(PROPERTIES, new ValueTypes(false, true, false, true), "border-color");
    String sides =
        "top right bottom left block block-start block-end inline inline-start inline-end";
    for (String side : words(sides)) {
      add(
          PROPERTIES,
          LENGTHS,
          "margin-" + side + " padding-" + side + " border-" + side + "-width");
      add(PROPERTIES, COLORS, "border-" + side + "-color");
      add(PROPERTIES, LENGTHS_AND_COLORS, "border-" + side);
    }

    add(FUNCTIONS, LENGTHS, "translate translatex translatey translatez translate3d blur");
    add(FUNCTIONS, LENGTHS_AND_COLORS, "drop-shadow");
    add(
        FUNCTIONS,
        COLORS,
        "linear-gradient radial-gradient conic-gradient repeating-linear-gradient"
            + " repeating-radial-gradient repeating-conic-gradient color-mix light-dark");
  }

  static ValueTypes ofProperty(String name) {
    return PROPERTIES.getOrDefault(name, UNKNOWN);
  }

  static ValueTypes ofFunction(String name) {
    return FUNCTIONS.getOrDefault(name, UNKNOWN);
  }

  private static void add(Map<String, ValueTypes> table, ValueTypes grammar, String names) {
    for (String name : words(names)) {
      table.put(name, grammar);
    }
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
