package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.check.internal.type.ClassIndex;
import dev.sconce.check.internal.type.Type;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The expression objects, such as {@code #strings}. Another dialect's are left alone. */
record Utilities(Knowledge knowledge, Occurrence occurrence) {
  private static final String FACTORY = "org/thymeleaf/expression/IExpressionObjectFactory";
  private static final String DIALECT = "org/thymeleaf/dialect/IExpressionObjectDialect";

  private static final Set<String> REMOVED_IN_3_1 =
      Set.of(
          "request", "response", "session", "servletContext", "httpServletRequest", "httpSession");

  /** For each name, the classes that it has in one version or another. */
  private static final Map<String, List<String>> CLASSES = classes();

  private static Map<String, List<String>> classes() {
    Map<String, List<String>> classes = new TreeMap<>();
    for (String name :
        List.of(
            "Aggregates",
            "Arrays",
            "Bools",
            "Calendars",
            "Conversions",
            "Dates",
            "Ids",
            "Lists",
            "Maps",
            "Messages",
            "Numbers",
            "Objects",
            "Sets",
            "Strings",
            "Temporals",
            "Uris")) {
      classes.put(name.toLowerCase(Locale.ROOT), List.of("org/thymeleaf/expression/" + name));
    }
    for (String name : List.of("Fields", "Mvc", "Themes")) {
      classes.put(
          name.toLowerCase(Locale.ROOT),
          List.of(
              "org/thymeleaf/spring6/expression/" + name,
              "org/thymeleaf/spring5/expression/" + name));
    }
    classes.put("execInfo", List.of("org/thymeleaf/expression/ExecutionInfo"));
    classes.put("locale", List.of("java/util/Locale"));
    classes.put("authentication", List.of("org/springframework/security/core/Authentication"));
    Stream.of("authorization", "ctx", "vars", "requestdatavalues", "layout", "sc")
        .forEach(name -> classes.put(name, List.of()));
    return classes;
  }

  Inferred read(Word word, Environment where) {
    String name = word.text();
    ClassIndex classes = knowledge.hierarchy().classes();
    if (name.equals("object") && where.object() != null) {
      return where.object();
    } else if (name.equals("object") || CLASSES.containsKey(name)) {
      return CLASSES.getOrDefault(name, List.of()).stream()
          .filter(type -> classes.find(type).isPresent())
          .map(type -> Inferred.of(Type.of(type), "#" + name))
          .findFirst()
          .orElse(Inferred.unknown("the class of #" + name + " is not known"));
    } else if (REMOVED_IN_3_1.contains(name) && knowledge.isThymeleaf31() && !isAnothers(name)) {
      return occurrence.error(
          where,
          word,
          FaultCode.UNKNOWN_UTILITY,
          "Thymeleaf has had no #%s since version 3.1.".formatted(name),
          "Put the value that the page needs in the model.");
    } else if (Spelling.nearest(name, CLASSES.keySet()).isPresent() && !isAnothers(name)) {
      return occurrence.error(
          where,
          word,
          FaultCode.UNKNOWN_UTILITY,
          "There is no expression object #%s.".formatted(name),
          Spelling.hint(name, CLASSES.keySet()));
    }
    return occurrence.unchecked("#" + name + " may be another dialect's");
  }

  /** Spring converts most arguments, but not between the old dates and those of java.time. */
  void checkDate(Word utility, Inferred argument, Environment where) {
    String type = argument.type() instanceof Type.Instance one ? one.name() : "";
    String other =
        switch (utility.text()) {
          case "dates", "calendars" ->
              type.matches("java/time/(Local|Zoned|Offset)\\w+") ? "temporals" : "";
          case "temporals" -> type.equals("java/util/Date") ? "dates" : "";
          default -> "";
        };
    if (!CLASSES.containsKey(utility.text())) {
      // Passing a misspelt name would withdraw its report.
      return;
    } else if (other.isEmpty()) {
      occurrence.passed(utility);
    } else {
      occurrence.error(
          where,
          utility,
          FaultCode.UNKNOWN_MEMBER,
          "#%s does not take a %s.".formatted(utility.text(), argument.type()),
          "Use #" + other + "." + Occurrence.origin(argument));
    }
  }

  /** Whether a dialect that is not Thymeleaf's has the name among its constants. */
  private boolean isAnothers(String name) {
    ClassIndex classes = knowledge.hierarchy().classes();
    return Stream.of(FACTORY, DIALECT)
        .flatMap(parent -> classes.subtypes(parent).stream())
        .filter(type -> !type.matches("org/thymeleaf/(standard|spring\\d)/.*"))
        .anyMatch(type -> classes.hasConstant(type, name));
  }
}
