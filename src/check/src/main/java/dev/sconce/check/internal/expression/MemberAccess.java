package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.check.internal.type.MemberLookup;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a property, an index or a method of a value, and reports one that its type lacks. */
record MemberAccess(Knowledge knowledge, Occurrence occurrence, Environment where) {
  static final String PREPROCESSED = "a name is computed with __…__";

  Inferred property(Inferred target, Word name) {
    if (name.text().contains(Literal.COMPUTED)) {
      return occurrence.unchecked(PREPROCESSED);
    }
    return member(target, name, members().property(target.type(), name.text()))
        .orElseGet(() -> missingProperty(target, name));
  }

  private Inferred missingProperty(Inferred target, Word name) {
    Type type = target.type();
    boolean isData = type.options().stream().anyMatch(Type.Shape.class::isInstance);
    String kind = isData ? "key" : type instanceof Type.Statics ? "constant" : "property";
    Set<String> names = members().names(type, false);
    return occurrence.error(
        where,
        name,
        isData ? FaultCode.UNKNOWN_NAME : FaultCode.UNKNOWN_MEMBER,
        "%s has no %s \"%s\".".formatted(type, kind, name.text()),
        hint(target, name.text(), names) + Occurrence.origin(target));
  }

  Inferred call(Inferred target, Word name, List<Inferred> arguments) {
    if (name.text().contains(Literal.COMPUTED)) {
      return occurrence.unchecked(PREPROCESSED);
    } else if (name.text().equals("equals") && arguments.size() == 1) {
      compare(target, arguments.get(0));
    }
    List<Type> types = arguments.stream().map(Inferred::type).toList();
    return member(target, name, members().call(target.type(), name.text(), types))
        .orElseGet(() -> missingMethod(target, name, types.size()));
  }

  private Inferred missingMethod(Inferred target, Word name, int count) {
    Set<String> names = members().names(target.type(), true);
    boolean exists = names.contains(name.text());
    return occurrence.error(
        where,
        name,
        FaultCode.UNKNOWN_MEMBER,
        "%s has no method \"%s\"%s."
            .formatted(
                target.type(),
                name.text(),
                exists ? " that takes " + count + (count == 1 ? " argument" : " arguments") : ""),
        (exists ? "Check the call's arguments." : hint(target, name.text(), names))
            + Occurrence.origin(target));
  }

  /** A name with the wrong get or is comes before one that is merely spelt alike. */
  private String hint(Inferred target, String name, Set<String> names) {
    if (members().isIterated(target.type()) && name.matches("length|size")) {
      return target.type() instanceof Type.ArrayOf
          ? "An array has length."
          : "A collection has size().";
    }
    return names.stream()
        .filter(known -> withoutVerb(known).equalsIgnoreCase(withoutVerb(name)))
        .findFirst()
        .map("Did you mean \"%s\"?"::formatted)
        .orElseGet(() -> Spelling.hint(name, names));
  }

  private static String withoutVerb(String name) {
    return name.replaceFirst("^(get|is)(?=\\p{Lu})", "");
  }

  private Optional<Inferred> member(Inferred target, Word name, Optional<Type> found) {
    Type type = target.type();
    if (type instanceof Type.Unknown unknown) {
      return Optional.of(occurrence.unchecked(unknown.reason()));
    } else if (type.equals(Types.NULL)) {
      return Optional.of(occurrence.unchecked("a value is only seen to be null"));
    } else if (found.isPresent()) {
      occurrence.passed(name);
      if (!members().isCertain(type, name.text())) {
        occurrence.unchecked(type + " may have any such name at run time");
      }
    }
    if (name.text().equals("name")
        && !members().publicMembers().constants(type).isEmpty()
        && !members().names(type, true).contains("getName")) {
      return Optional.of(
          new Inferred(Types.STRING, target.origin(), List.of(new Literal.ConstantName(type))));
    }
    return found.map(target::part);
  }

  Inferred index(Inferred target, Inferred index) {
    Type type = target.type();
    if (type.options().stream().allMatch(members()::isIterated) && !type.equals(Types.NULL)) {
      return target.part(members().element(type));
    } else if (type instanceof Type.Instance map
        && knowledge.hierarchy().is(map, MemberLookup.MAP)) {
      return target.part(knowledge.hierarchy().argument(map, MemberLookup.MAP, 1));
    } else if (type instanceof Type.Unknown
        || index.wholeTexts().size() != index.literals().size()) {
      return type instanceof Type.Shape shape
          ? target.part(Type.union(shape.keys().values()))
          : occurrence.unchecked(
              type instanceof Type.Unknown unknown ? unknown.reason() : "an index is computed");
    }
    return index.wholeTexts().stream()
        .filter(key -> !key.isEmpty())
        .map(key -> property(target, new Word(key, 0)))
        .reduce(Inferred::or)
        .orElseGet(() -> occurrence.unchecked("an index is computed"));
  }

  /** Checks a test for equality between an enum and a text, which fails in silence. */
  void compare(Inferred left, Inferred right) {
    compareWithText(left, right);
    compareWithText(right, left);
  }

  private void compareWithText(Inferred value, Inferred other) {
    // A test for the empty text is a habit that does no harm.
    for (String text : other.wholeTexts().stream().filter(one -> !one.isEmpty()).toList()) {
      Word word = new Word(text, 0);
      if (value.literals().size() == 1
          && value.literals().get(0) instanceof Literal.ConstantName name) {
        List<String> constants = members().publicMembers().constants(name.type());
        if (!constants.contains(text)) {
          occurrence.error(
              where,
              word,
              FaultCode.UNKNOWN_MEMBER,
              "%s has no constant \"%s\".".formatted(name.type(), text),
              Spelling.hint(text, constants) + Occurrence.origin(value));
          continue;
        }
      } else if (knowledge.application().spring()
          && !members().publicMembers().constants(value.type()).isEmpty()) {
        occurrence.error(
            where,
            word,
            FaultCode.ENUM_COMPARISON,
            "%s is an enum, so it never equals the text '%s'.".formatted(value.type(), text),
            "Compare its name() with the text." + Occurrence.origin(value));
        continue;
      }
      occurrence.passed(word);
    }
  }

  private MemberLookup members() {
    return knowledge.members();
  }
}
