package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.model.MessageKeys;
import dev.sconce.check.internal.model.ServedPaths;
import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the keys of messages and the paths of links. */
record References(Knowledge knowledge, Occurrence occurrence, Environment where) {
  private static final Pattern ELSEWHERE = Pattern.compile("\\w+:|//|[#?]");
  private static final Pattern PATH_VARIABLE = Pattern.compile("\\{/?([^{}]*)}");

  void message(Inferred key) {
    MessageKeys keys = knowledge.application().messages();
    for (Literal.Text text : key.texts()) {
      if (!text.isWhole()) {
        occurrence.unchecked("a message's key is computed");
      } else if (keys == null) {
        occurrence.unchecked("the application's messages are not seen");
      } else {
        message(new Word(text.value(), 0), keys);
      }
    }
  }

  private void message(Word word, MessageKeys keys) {
    String key = word.text();
    if (keys.fallback().contains(key)
        || keys.byLanguage().values().stream().anyMatch(own -> own.contains(key))) {
      if (keys.complete() && knowledge.verdicts().isFirst(key)) {
        keys.byLanguage().forEach((language, own) -> translation(word, language, own, keys));
        if (!keys.fallback().contains(key) && keys.fallbackIsALanguage()) {
          occurrence.warning(
              where,
              word,
              FaultCode.UNTRANSLATED,
              "The default messages have no \"%s\".".formatted(key),
              "Add it to the file that has no language, or other languages show the key.");
        }
      }
    } else if (!keys.complete()) {
      occurrence.unchecked("messages may come from elsewhere than files");
    } else {
      Set<String> known = new TreeSet<>(keys.fallback());
      keys.byLanguage().values().forEach(known::addAll);
      occurrence.error(
          where,
          word,
          FaultCode.UNKNOWN_MESSAGE,
          "There is no message \"%s\".".formatted(key),
          Spelling.hint(key, known));
    }
  }

  /** An empty file is the usual way to say that its language is the fallback's. */
  private void translation(Word word, String language, Set<String> own, MessageKeys keys) {
    boolean fallsBack = keys.fallback().contains(word.text());
    if (!own.contains(word.text()) && !(own.isEmpty() && fallsBack)) {
      occurrence.warning(
          where,
          word,
          FaultCode.UNTRANSLATED,
          "The language %s has no message \"%s\".".formatted(language, word.text()),
          "Add it to that language's file, or the page shows %s."
              .formatted(fallsBack ? "the default text" : "the key"));
    }
  }

  /**
   * Checks a link.
   *
   * @param parameters the names of those that it is given
   * @param continued whether more may be added to its end, as a script does to a prefix
   */
  void link(Inferred base, List<String> parameters, boolean continued) {
    ServedPaths paths = knowledge.application().paths();
    for (Literal.Text text : base.texts()) {
      String url = text.value().strip();
      if (ELSEWHERE.matcher(url).lookingAt()) {
        continue;
      }
      if (!url.startsWith("/") || url.startsWith("/" + Literal.COMPUTED)) {
        occurrence.unchecked(text.isWhole() ? "a link is relative" : "a link is computed");
      } else if (url.contains("${")) {
        occurrence.warning(
            where,
            new Word("", 0),
            FaultCode.UNEVALUATED,
            "A link shows a ${…} in its path as it is written.",
            "Put the path between bars, as in @{|/items/${id}|}.");
      } else if (paths == null) {
        occurrence.unchecked("the application's paths are not seen");
      } else if (hasItsVariables(url, parameters)) {
        path(url.split("[?#;]", 2)[0], paths, continued);
      }
    }
  }

  private boolean hasItsVariables(String url, List<String> parameters) {
    for (Matcher variable = PATH_VARIABLE.matcher(url); variable.find(); ) {
      String name = variable.group(1);
      if (!parameters.isEmpty()
          && !parameters.contains(name)
          && !parameters.contains(Literal.COMPUTED)) {
        occurrence.warning(
            where,
            new Word(name, 0),
            FaultCode.UNKNOWN_PATH,
            "The link has no parameter \"%s\" to put in its path.".formatted(name),
            Spelling.hint(name, parameters));
        return false;
      }
    }
    return true;
  }

  private void path(String written, ServedPaths paths, boolean continued) {
    String path =
        PATH_VARIABLE
            .matcher(written)
            .replaceAll(
                variable -> (variable.group().startsWith("{/") ? "/" : "") + ServedPaths.ANY)
            .replace(Literal.COMPUTED, ServedPaths.ANY);
    if (!paths.serves(path) && !(continued && paths.serves(path + ServedPaths.ANY))) {
      occurrence.warning(
          where,
          new Word(written.split(Literal.COMPUTED, 2)[0].replaceFirst("(?<=.)/$", ""), 0),
          FaultCode.UNKNOWN_PATH,
          "Nothing is seen to serve %s.".formatted(written.replace(Literal.COMPUTED, "…")),
          paths
              .nearest(path)
              .map("Did you mean \"%s\"?"::formatted)
              .orElse("Add a mapping or a static file for it, or correct the link."));
    }
  }
}
