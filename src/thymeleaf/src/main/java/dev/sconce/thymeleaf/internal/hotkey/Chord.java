package dev.sconce.thymeleaf.internal.hotkey;

import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keys that are pressed together, by name. The kit's {@code chords.js} reads the same grammar. */
record Chord(List<String> names) {
  private static final Pattern WORD = Pattern.compile("\\w+|\\S");
  private static final Pattern HOLDABLE = Pattern.compile(".$|Key|Digit|Numpad|Arrow|Space");
  private static final List<String> MODIFIERS = List.of("Ctrl", "Alt", "Shift", "Meta", "Mod");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "Control", "Ctrl", "Cmd", "Meta", "Command", "Meta", "Win", "Meta", "Option", "Alt",
          "Esc", "Escape", "Return", "Enter", "Del", "Delete", "Plus", "+");

  /**
   * The character that each key code types on a US layout, to find codes and characters that clash.
   */
  private static final Map<String, String> TYPED = typed();

  private static final Set<String> NAMES = knownNames();

  private static Map<String, String> typed() {
    Map<String, String> typed = new HashMap<>();
    List<String> pairs =
        Attributes.words(
            """
            Backquote ` Minus - Equal = BracketLeft [ BracketRight ] Backslash \\ Semicolon ;
            Quote ' Comma , Period . Slash / NumpadAdd + NumpadSubtract - NumpadMultiply *
            NumpadDivide / NumpadDecimal . NumpadComma , NumpadEqual = NumpadEnter Enter
            """);
    for (int i = 0; i < pairs.size(); i += 2) {
      typed.put(pairs.get(i), pairs.get(i + 1));
    }
    for (char letter = 'A'; letter <= 'Z'; letter++) {
      typed.put("Key" + letter, String.valueOf(letter));
    }
    for (char digit = '0'; digit <= '9'; digit++) {
      typed.put("Digit" + digit, String.valueOf(digit));
      typed.put("Numpad" + digit, String.valueOf(digit));
    }
    return Map.copyOf(typed);
  }

  private static Set<String> knownNames() {
    Set<String> names = new HashSet<>(TYPED.keySet());
    names.addAll(MODIFIERS);
    names.addAll(
        Attributes.words(
            """
            Enter Escape Space Tab Backspace Delete Insert Home End PageUp PageDown ArrowUp
            ArrowDown ArrowLeft ArrowRight Clear ContextMenu Pause IntlBackslash IntlRo IntlYen
            """));
    IntStream.rangeClosed(1, 24).forEach(number -> names.add("F" + number));
    return Set.copyOf(names);
  }

  /** The comma-separated chords in an attribute's value; empty after a fault. */
  static List<Chord> readAll(Usage usage) {
    List<String> words = WORD.matcher(usage.value()).results().map(MatchResult::group).toList();
    // Key names and separators alternate, so a plus or a comma can be a key too.
    if (words.size() % 2 == 0
        || IntStream.range(0, words.size())
            .anyMatch(i -> i % 2 == 1 && !Set.of("+", ",").contains(words.get(i)))) {
      usage.malformed("Mod+KeyK, ?");
      return List.of();
    }
    List<Chord> chords = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 2) {
      names.add(words.get(i));
      if (i + 1 == words.size() || words.get(i + 1).equals(",")) {
        chords.add(new Chord(List.copyOf(names)));
        names.clear();
      }
    }
    return chords.stream().allMatch(chord -> chord.check(usage)) ? chords : List.of();
  }

  private boolean check(Usage usage) {
    for (String name : names) {
      if (name.length() > 1 && !NAMES.contains(name)) {
        String meant = SYNONYMS.getOrDefault(name, Spelling.nearest(name, NAMES).orElse(""));
        usage.fault(
            FaultCode.BAD_HOTKEY,
            name,
            "There is no key \"%s\".".formatted(name),
            meant.isEmpty()
                ? "Give one character, or a code such as KeyK, Digit1, Enter or F2."
                : "Did you mean \"%s\"?".formatted(meant));
        return false;
      }
    }
    if (MODIFIERS.contains(names.get(names.size() - 1))) {
      return refuse(usage, "ends with a modifier", "End it with a key, as in Ctrl+KeyK.");
    }
    if (!names.subList(0, names.size() - 1).stream()
        .allMatch(name -> MODIFIERS.contains(name) || HOLDABLE.matcher(name).lookingAt())) {
      return refuse(
          usage,
          "begins with a key that cannot be held",
          "Begin with a modifier, a character, an arrow or Space.");
    }
    if (presses().stream().anyMatch(press -> Set.copyOf(press).size() < press.size())) {
      return refuse(usage, "names a key twice", "Remove one. Mod is Ctrl, or Meta on a Mac.");
    }
    return true;
  }

  private boolean refuse(Usage usage, String cause, String hint) {
    usage.fault(FaultCode.BAD_HOTKEY, "", "The hotkey %s %s.".formatted(this, cause), hint);
    return false;
  }

  /** The keys pressed on a Mac and on other systems, normalized so that spellings compare equal. */
  List<List<String>> presses() {
    return Stream.of("Ctrl", "Meta")
        .map(
            mod ->
                names.stream()
                    .map(name -> name.equals("Mod") ? mod : TYPED.getOrDefault(name, name))
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .sorted()
                    .toList())
        .distinct()
        .toList();
  }

  /**
   * Whether one key press would match both. Different codes never clash, even if they type alike.
   */
  boolean overlaps(Chord other) {
    String key = names.get(names.size() - 1);
    String otherKey = other.names.get(other.names.size() - 1);
    boolean distinctCodes =
        !key.equals(otherKey)
            && TYPED.containsKey(key)
            && Objects.equals(TYPED.get(key), TYPED.get(otherKey));
    return !distinctCodes && !Collections.disjoint(presses(), other.presses());
  }

  @Override
  public String toString() {
    return String.join("+", names);
  }
}
