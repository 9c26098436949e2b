package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.support.FaultCode;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks the paths that Spring binds. They look like expressions, but a bean wrapper reads them.
 */
record FormPaths(Knowledge knowledge, Occurrence occurrence, Environment where) {
  private static final Pattern STEP = Pattern.compile("\\[[^]]*]|[^.\\[]+");
  private static final Set<String> WHOLE_FORM = Set.of("all", "global");

  /** A path as {@code #fields} takes it: with braces, or without them for the selected object. */
  void checkText(String text) {
    boolean braced = text.matches("[$*]\\{.*}");
    check(braced ? text.substring(2, text.length() - 1) : text, !text.startsWith("$"));
  }

  /** A path, which starts at the selected object if it is a {@code selection} and there is one. */
  void check(String path, boolean selection) {
    MemberAccess access = new MemberAccess(knowledge, occurrence, where);
    Inferred value = selection ? where.object() : null;
    for (Matcher step = STEP.matcher(path); step.find(); ) {
      Word word = new Word(step.group().strip(), step.start());
      if (word.text().endsWith("*") || (step.hitEnd() && WHOLE_FORM.contains(word.text()))) {
        return;
      } else if (value == null) {
        value = start(word, selection);
      } else {
        value =
            word.text().startsWith("[")
                ? access.index(value, Inferred.unknown("an index is computed"))
                : access.property(value, word);
      }
    }
  }

  /** With no object selected, Spring takes the first name for a variable. */
  private Inferred start(Word word, boolean selection) {
    VariableLookup variables = new VariableLookup(knowledge, occurrence);
    if (word.text().contains(Literal.COMPUTED)) {
      return occurrence.unchecked(MemberAccess.PREPROCESSED);
    } else if (!selection || variables.find(word.text(), where).isPresent()) {
      return variables.read(word, where);
    }
    String message =
        "There is no th:object above this, to look for \"%s\" in.".formatted(word.text());
    String hint = "Add th:object=\"${…}\" to the form.";
    if (where.open().isEmpty()) {
      return occurrence.error(where, word, FaultCode.NO_FORM_OBJECT, message, hint);
    }
    occurrence.warning(where, word, FaultCode.NO_FORM_OBJECT, message, hint);
    return Inferred.unknown(where.open());
  }
}
