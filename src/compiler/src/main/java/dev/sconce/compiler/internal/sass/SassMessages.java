package dev.sconce.compiler.internal.sass;

import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.internal.engine.SassResponse;
import dev.sconce.compiler.internal.engine.SassResponse.LogEntry;
import dev.sconce.compiler.internal.engine.SassResponse.Place;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts an engine's log messages to diagnostics at positions in the user's files. */
final class SassMessages {
  private static final Pattern FRAME = Pattern.compile("(sconce://\\S+) (\\d+):(\\d+)");
  private static final int MAX_CALLERS = 3;

  private final SassFiles files;
  private final SourceFile entry;

  SassMessages(SassFiles files, SourceFile entry) {
    this.files = files;
    this.entry = entry;
  }

  Fault diagnostic(LogEntry logEntry) {
    List<Place> stack = stack(logEntry);
    Span span = stack.isEmpty() ? entry.span(0, 0) : span(stack.get(0));
    String[] paragraphs = readable(logEntry.text().strip()).split("\n", 2);
    String message = (inPrelude(stack) ? "In the prelude: " : "") + paragraphs[0];
    String more = paragraphs.length > 1 ? paragraphs[1].strip().replaceAll("\n+", "\n    ") : "";
    return switch (logEntry.level()) {
      case ERROR ->
          span.error(FaultCode.SASS, message, (more + " " + advice(message, stack)).strip());
      case WARNING -> span.warning(FaultCode.SASS_WARN, message, more);
      case DEBUG -> span.warning(FaultCode.SASS_DEBUG, "@debug " + message, more);
      case DEPRECATION ->
          span.warning(FaultCode.SASS_DEPRECATION, message, more)
              .withCodeSuffix(logEntry.deprecation());
    };
  }

  /** Moves the error for a file that two libraries provide to the rule that loads the file. */
  Fault placed(Fault fault, SassResponse response) {
    return response.log().stream()
        .filter(
            logEntry ->
                logEntry.level() == SassResponse.Level.ERROR
                    && fault.is(FaultCode.AMBIGUOUS_LIBRARY))
        .flatMap(logEntry -> stack(logEntry).stream())
        .findFirst()
        .map(place -> span(place).errorLike(fault))
        .orElse(fault);
  }

  private List<Place> stack(LogEntry logEntry) {
    List<Place> stack = new ArrayList<>();
    for (Matcher frame = FRAME.matcher(logEntry.trace()); frame.find(); ) {
      int line = Integer.parseInt(frame.group(2)) - 1;
      int column = Integer.parseInt(frame.group(3)) - 1;
      stack.add(new Place(frame.group(1), line, column, line, column));
    }
    if (!logEntry.place().url().isEmpty()) {
      stack.subList(0, Math.min(1, stack.size())).clear();
      stack.add(0, logEntry.place());
    }
    stack.removeIf(place -> files.input(place.url()) == null);
    return stack;
  }

  private Span span(Place place) {
    return requireNonNull(files.input(place.url()))
        .span(place.line(), place.column(), place.endLine(), place.endColumn());
  }

  private boolean inPrelude(List<Place> stack) {
    return !stack.isEmpty()
        && requireNonNull(files.input(stack.get(0).url())).inPrelude(stack.get(0).line());
  }

  private String advice(String message, List<Place> stack) {
    if (inPrelude(stack)) {
      return "Mend the prelude setting.";
    }
    if (message.contains("Can't find stylesheet")) {
      return "Check the spelling, install the package, or name its folder in load-paths or aliases.";
    }
    List<String> callers =
        stack.stream().skip(1).map(place -> name(span(place))).distinct().toList();
    if (callers.size() > MAX_CALLERS) {
      callers = List.of(callers.get(0), callers.get(1), "…", callers.get(callers.size() - 1));
    }
    return callers.isEmpty() ? "" : "Reached from " + String.join(", from ", callers) + ".";
  }

  private static String name(Span span) {
    return FileNames.shorten(FileNames.absolute(span.file().path())) + ":" + span.line();
  }

  /** The text with the engine's URLs shortened to file names. */
  private static String readable(String text) {
    return text.replaceAll("sconce://\\S*/", "");
  }
}
