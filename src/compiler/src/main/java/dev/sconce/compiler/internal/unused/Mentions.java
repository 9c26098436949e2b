package dev.sconce.compiler.internal.unused;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Collects the words in JVM sources and scripts that could name a CSS class. The files are
 * tokenized, not parsed.
 */
final class Mentions {
  /** Names joined by dots, and the alias that Kotlin's or Groovy's import gives them. */
  private static final String NAMES =
      "(?<names>[\\p{L}_$][\\p{L}\\p{N}_$]*+(?:\\s*\\.\\s*[\\p{L}\\p{N}_$*]++)*+)"
          + "(?:(?= +as +(?<alias>[\\p{L}\\p{N}_]++)))?";

  private static final Pattern IN_STRING = Pattern.compile(NAMES);

  /** A comment, a multi-line or single-line string, or a qualified name. */
  private static final Pattern PIECE =
      Pattern.compile(
          "//.*|/\\*(?s:.*?)\\*/|\"\"\"(?<block>(?s:.*?))\"\"\""
              + "|(?<quote>[\"'`])(?<line>(?:\\\\.|(?!\\k<quote>)[^\\\\\\n])*+)\\k<quote>|"
              + NAMES);

  private static final Pattern JVM = Pattern.compile("\\.(?:java|kts?|groovy|scala)$");
  private static final Pattern SCRIPT = Pattern.compile("\\.m?[jt]s$");

  /**
   * The words found for each owner: a module's key, a script's path without its extension, or the
   * name of a Java class.
   */
  private final Map<String, Set<String>> wordsByOwner = new HashMap<>();

  private final Set<String> keys;

  Mentions(Set<String> keys) {
    this.keys = keys;
  }

  static boolean reads(String file) {
    return JVM.matcher(file).find() || SCRIPT.matcher(file).find();
  }

  void add(String file, String text) {
    Source source = new Source();
    for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
      String string = piece.group("block") == null ? piece.group("line") : piece.group("block");
      if (string != null) {
        source.addString(string, !file.endsWith(".java"));
      } else if (piece.group("names") != null) {
        source.addNames(piece);
      }
    }
    if (SCRIPT.matcher(file).find()) {
      source.owners.add(SCRIPT.matcher(file).replaceFirst(""));
    }
    source.owners.forEach(owner -> wordsOf(owner).addAll(source.words));
  }

  /** What has been read of one file. */
  private final class Source {
    private final Set<String> words = new HashSet<>();

    /** The owners that every word of this file is credited to. */
    private final Set<String> owners = new HashSet<>();

    private final Map<String, String> aliases = new HashMap<>();

    /**
     * Takes a string's words.
     *
     * @param interpolates whether the language has <code>${…}</code> in strings. Quotes inside that
     *     cut the string into pieces, so either brace counts as a sign of code
     */
    void addString(String string, boolean interpolates) {
      for (String word : string.split("\\s", -1)) {
        words.add(word);
        if (keys.contains(word)) {
          owners.add(word);
        }
      }
      if (interpolates && (string.contains("${") || string.contains("}"))) {
        for (Matcher names = IN_STRING.matcher(string); names.find(); ) {
          addNames(names);
        }
        words.addAll(List.of(string.split("[\"']", -1)));
      }
    }

    void addNames(Matcher match) {
      List<String> names = List.of(match.group("names").split("\\s*\\.\\s*", -1));
      String last = names.get(names.size() - 1);
      words.addAll(names);
      for (int i = 1; i < names.size(); i++) {
        wordsOf(aliases.getOrDefault(names.get(i - 1), names.get(i - 1))).add(names.get(i));
      }
      if (names.size() > 1 && last.equals("*")) {
        owners.add(names.get(names.size() - 2));
      } else if (names.size() > 1 && match.group("alias") != null) {
        aliases.put(match.group("alias"), last);
      }
    }
  }

  private Set<String> wordsOf(String owner) {
    return wordsByOwner.computeIfAbsent(owner, key -> new HashSet<>());
  }

  boolean has(String owner, String word) {
    return wordsByOwner.getOrDefault(owner, Set.of()).contains(word);
  }
}
