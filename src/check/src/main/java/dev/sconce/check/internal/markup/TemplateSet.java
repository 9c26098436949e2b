package dev.sconce.check.internal.markup;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.thymeleaf.internal.template.ThymeleafFaults;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.exceptions.TemplateEngineException;

/** Finds templates by name, and parses each once. Not thread-safe. */
public final class TemplateSet {
  private final IEngineConfiguration engine = new TemplateEngine().getConfiguration();
  private final MarkupParser parser = new MarkupParser(engine);
  private final Map<String, SourceFile> own;
  private final Function<String, Optional<SourceFile>> others;
  private final Map<String, Optional<SourceFile>> found = new HashMap<>();
  private final Map<SourceFile, Optional<ParsedTemplate>> parsed = new HashMap<>();
  private final Set<String> foreign = new HashSet<>();
  private final List<Fault> faults = new ArrayList<>();

  /**
   * A set of templates.
   *
   * @param own the application's, by their paths without the suffix
   * @param others finds one of a dependency's
   */
  public TemplateSet(Map<String, SourceFile> own, Function<String, Optional<SourceFile>> others) {
    this.own = own;
    this.others = others;
  }

  /** A plain engine, whose parsers read the templates. */
  public IEngineConfiguration engine() {
    return engine;
  }

  /** The names of the application's own. */
  public Set<String> names() {
    return own.keySet();
  }

  /** The file that a name means. The name may have a suffix, spare slashes and dots. */
  public Optional<SourceFile> source(String name) {
    return found.computeIfAbsent(
        name,
        unused -> {
          String path = normal(name);
          if (own.containsKey(path)) {
            return Optional.of(own.get(path));
          }
          Optional<SourceFile> other = others.apply(path);
          other.ifPresent(file -> foreign.add(FileNames.absolute(file.path())));
          return other;
        });
  }

  private static String normal(String name) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : name.strip().replaceFirst("\\.html$", "").split("[/\\\\]", -1)) {
      if (part.equals("..") && !parts.isEmpty()) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  /** A file's tree; empty if it is malformed, which is then among the {@link #faults}. */
  public Optional<ParsedTemplate> parse(SourceFile source) {
    return parsed.computeIfAbsent(
        source,
        unused -> {
          try {
            return Optional.of(new ParsedTemplate(parser, source));
          } catch (TemplateEngineException e) {
            Fault fault = ThymeleafFaults.of(e, "", Set.of());
            int at = source.offset(fault.range().line() - 1, fault.range().column() - 1);
            faults.add(
                source
                    .span(at, at + 1)
                    .error(FaultCode.TEMPLATE, fault.message(), "Correct the markup here."));
            return Optional.empty();
          }
        });
  }

  /** Parses the application's own, but keeps a fault until its file is asked for. */
  public TemplateSet parseAhead() {
    for (SourceFile source : own.values()) {
      try {
        parsed.put(source, Optional.of(new ParsedTemplate(parser, source)));
      } catch (TemplateEngineException e) {
        // If the file is ever needed, it is parsed again and the fault is reported.
      }
    }
    return this;
  }

  /** Whether a file is a dependency's template, which the user cannot mend. */
  public boolean isForeign(String file) {
    return foreign.contains(file);
  }

  public List<Fault> faults() {
    return faults;
  }
}
