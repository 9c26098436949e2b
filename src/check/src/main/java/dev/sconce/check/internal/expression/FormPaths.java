package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.check.internal.type.Type;
import dev.sconce.support.FaultCode;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks the paths that Spring binds. They look like expressions, but a bean wrapper reads them.
 */
record FormPaths(Knowledge knowledge, Occurrence occurrence, Environment where) {
  /** The variable that holds the text of the enclosing {@code th:object}. */
  static final String SELECTED = "th:object";

  private static final Pattern STEP = Pattern.compile("\\[[^]]*]|[^.\\[]+");
  private static final Set<String> WHOLE_FORM = Set.of("all", "global");

  /** A path as {@code #fields} takes it: with braces, or without them for the selected object. */
  void checkText(String text) {
    boolean braced = text.matches("[$*]\\{.*}");
    check(braced ? text.substring(2, text.length() - 1) : text, !text.startsWith("$"));
  }

  /** A path, which starts at the selected object if it is a {@code selection} and there is one. */
  void check(String path, boolean selection) {
    Inferred value = selection ? where.object() : null;
    Inferred selected = where.locals().get(SELECTED);
    if (!selection) {
      requireInModel(path);
    } else if (selected != null) {
      occurrence.uses(selected).wholeTexts().stream()
          .filter(text -> text.startsWith("${"))
          .forEach(text -> requireInModel(text.substring(2, text.length() - 1)));
    }
    for (Matcher step = STEP.matcher(path); step.find(); ) {
      Word word = new Word(step.group().strip(), step.start());
      if (word.text().endsWith("*") || (step.hitEnd() && WHOLE_FORM.contains(word.text()))) {
        return;
      } else if (value == null) {
        value = start(word, selection);
      } else {
        value = word.text().startsWith("[") ? index(value, word) : property(value, word);
      }
    }
  }

  /** Spring binds only the model's own attributes, and knows no variable of the template's. */
  private void requireInModel(String path) {
    Word root = new Word(path.split("[.\\[?]", 2)[0].strip(), 0);
    if (where.open().isEmpty()
        && where.locals().containsKey(root.text())
        && !where.model().containsKey(root.text())
        && !knowledge.application().variables().containsKey(root.text())) {
      occurrence.error(
          where,
          root,
          FaultCode.NO_FORM_OBJECT,
          "Spring cannot bind a field of \"%s\", which is not in the model.".formatted(root.text()),
          "Start the path at the form's object, as in *{items[__${itemStat.index}__].name}.");
    } else {
      occurrence.passed(root);
    }
  }

  private Inferred index(Inferred list, Word step) {
    String index = step.text().substring(1, step.text().length() - 1);
    if (knowledge.members().isIterated(list.type())
        && !index.matches("['\"]?\\d+['\"]?")
        && !index.contains(Literal.COMPUTED)) {
      return occurrence.error(
          where,
          new Word(index, step.at()),
          FaultCode.BAD_EXPRESSION,
          "A field's path is not evaluated, so its index must be a number.",
          "Write [__${%s}__].".formatted(index));
    }
    return new MemberAccess(knowledge, occurrence, where)
        .index(list, Inferred.unknown("an index is computed"));
  }

  private Inferred property(Inferred bean, Word name) {
    if (bean.type() instanceof Type.Instance type
        && knowledge.members().publicMembers().isPlainMethod(type, name.text())) {
      return occurrence.error(
          where,
          name,
          FaultCode.UNKNOWN_MEMBER,
          "In %s, \"%s\" is a method, and a field binds only to a property."
              .formatted(type, name.text()),
          "Name the property without its get or is, or give the class a getter.");
    }
    return new MemberAccess(knowledge, occurrence, where).property(bean, name);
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
