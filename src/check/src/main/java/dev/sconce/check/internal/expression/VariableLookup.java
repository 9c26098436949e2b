package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.TypeNames;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the variable that a bare name means. */
record VariableLookup(Knowledge knowledge, Occurrence occurrence) {
  /** What Thymeleaf and Spring give every view. */
  private static final Map<String, Type> BUILT_IN =
      Map.of(
          "param", new Type.Unknown("a request's parameters are known only at run time"),
          "session", new Type.Unknown("a session's attributes are known only at run time"),
          "application",
              new Type.Unknown("a servlet context's attributes are known only at run time"),
          "springRequestContext", Type.of("org/springframework/web/servlet/support/RequestContext"),
          "springMacroRequestContext",
              Type.of("org/springframework/web/servlet/support/RequestContext"),
          "thymeleafRequestContext", new Type.Unknown("it is Thymeleaf's own"));

  /** A variable's value. One that nothing supplies gets a warning, unless the model is open. */
  Inferred read(Word word, Environment where) {
    Optional<Inferred> found = find(word.text(), where);
    Object maybeSupplied = List.of(occurrence.key(word));
    if (found.isPresent()) {
      occurrence.passed(word);
      return occurrence.uses(found.get());
    } else if (!where.open().isEmpty()) {
      knowledge.verdicts().pass(maybeSupplied);
      return occurrence.unchecked(where.open());
    }
    Set<String> names = new TreeSet<>(where.model().keySet());
    names.addAll(where.locals().keySet());
    Optional<String> nearest = Spelling.nearest(word.text(), names);
    if (nearest.isEmpty() && occurrence.isOptional(word)) {
      return occurrence.unchecked("an optional variable is never seen to be given");
    }
    Fault fault =
        occurrence.fault(
            where,
            word,
            FaultCode.UNKNOWN_VARIABLE,
            "Nothing is seen to supply the variable \"%s\".".formatted(word.text()),
            nearest.isPresent()
                ? Spelling.hint(word.text(), names)
                : "Add it to the model, or state its type with <!--/* @model %s: a.b.Type */-->."
                    .formatted(word.text()));
    // Another view with an open model may supply it, unless it looks like a misspelling.
    knowledge
        .verdicts()
        .report(
            fault.asWarning(),
            occurrence.key(word),
            nearest.isPresent() ? occurrence.key(word) : maybeSupplied);
    return Inferred.unknown("nothing is seen to supply \"" + word.text() + "\"");
  }

  /**
   * A stated type stands in for an unknown one, and otherwise is one more that the value may have.
   */
  Optional<Inferred> find(String name, Environment where) {
    Optional<Inferred> seen = seen(name, where);
    Optional<Inferred> stated = stated(name, where);
    if (stated.isEmpty() || seen.isEmpty()) {
      return seen.or(() -> stated);
    }
    return seen.get().type() instanceof Type.Unknown
        ? stated
        : Optional.of(seen.get().or(stated.get()));
  }

  private Optional<Inferred> seen(String name, Environment where) {
    Inferred local = where.locals().get(name);
    if (local != null) {
      return Optional.of(local);
    }
    Supplied own = where.model().get(name);
    Supplied shared = knowledge.application().variables().get(name);
    Supplied supplied = own == null ? shared : shared == null ? own : own.or(shared);
    return supplied == null
        ? Optional.ofNullable(BUILT_IN.get(name)).map(Inferred::of)
        : Optional.of(
            Inferred.of(supplied.type(), "\"%s\" in %s".formatted(name, supplied.origin())));
  }

  private Optional<Inferred> stated(String name, Environment where) {
    return where.stack().stream()
        .flatMap(file -> knowledge.templates().parse(file).stream())
        .map(template -> template.statedTypes().get(name))
        .filter(span -> span != null)
        .findFirst()
        .map(
            span ->
                Inferred.of(
                    new TypeNames(knowledge.hierarchy().classes()).read(span.text(), unknown -> {}),
                    "the type stated at " + span.place()));
  }
}
