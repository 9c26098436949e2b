package dev.sconce.compiler.internal.unused;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.internal.pipeline.BuildOutcome;
import dev.sconce.compiler.internal.pipeline.Css;
import dev.sconce.compiler.internal.pipeline.Sheet;
import dev.sconce.compiler.internal.scope.Exports;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.JavaNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reports the classes of a build's own modules that are neither used nor composed by a used class.
 */
public final class UnusedClasses {
  private final BuildOutcome built;
  private final Mentions mentions;
  private final Set<String> named = new HashSet<>();
  private final List<Pattern> patterns = new ArrayList<>();

  /** See {@link dev.sconce.compiler.Compilation#unusedClasses}. */
  public UnusedClasses(BuildOutcome built, Collection<String> used, Collection<Path> sources) {
    this.built = built;
    this.mentions = new Mentions(built.javaClasses().keySet());
    for (String name : used) {
      if (name.contains("*")) {
        patterns.add(
            Pattern.compile(
                Stream.of(name.split("\\*", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*"))));
      } else {
        named.add(name);
      }
    }
    sources.stream().filter(Files::exists).forEach(this::read);
  }

  private void read(Path folder) {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        if (Mentions.reads(FileNames.name(file))) {
          mentions.add(FileNames.name(file), new String(Files.readAllBytes(file), UTF_8));
        }
      }
    } catch (IOException e) {
      throw new FaultException(
          Fault.error(
              FaultCode.UNREADABLE,
              folder,
              "The sources cannot be read: " + FileNames.cause(e) + ".",
              "Check their permissions."));
    }
  }

  public List<Fault> warnings() {
    List<Sheet> modules =
        built.sheets().stream().filter(sheet -> sheet.entry().isOwnModule()).toList();
    Set<String> applied = new HashSet<>();
    for (Sheet sheet : modules) {
      sheet
          .exports()
          .classes()
          .forEach(
              (name, generated) -> {
                if (isUsed(sheet.entry().key(), name)) {
                  applied.addAll(List.of(generated.split(" ", -1)));
                }
              });
    }
    List<Fault> warnings = new ArrayList<>();
    for (Sheet sheet : modules) {
      sheet
          .exports()
          .classes()
          .forEach(
              (name, generated) -> {
                if (!applied.contains(Exports.own(generated))) {
                  warnings.add(
                      definition(sheet, name, Exports.own(generated))
                          .warning(
                              FaultCode.UNUSED_CLASS,
                              "No template, Java source or script uses the class \"%s\"."
                                  .formatted(name),
                              "Remove it. If it is chosen at run time, keep \"%s.%s\"."
                                  .formatted(sheet.entry().key(), name)));
                }
              });
    }
    return warnings;
  }

  private boolean isUsed(String key, String name) {
    String type = requireNonNull(built.javaClasses().get(key)).simpleName();
    String constant = JavaNames.constant(name);
    String qualified = key + "." + name;
    return named.contains(qualified)
        || patterns.stream().anyMatch(pattern -> pattern.matcher(qualified).matches())
        || mentions.has(type, constant)
        || mentions.has(type, constant + JavaNames.distinction(name))
        || mentions.has(key, name)
        || mentions.has(key.substring(key.lastIndexOf('/') + 1), name);
  }

  /** The first rule that has the class. A rule that only composes is not in the CSS. */
  private Span definition(Sheet sheet, String name, String generated) {
    Css css = sheet.css();
    int rule = css.mappings().find(find(css.body(), generated));
    if (rule < 0) {
      SourceFile file = built.snapshot().source(sheet.entry().path());
      int start = find(file.text(), name);
      return file.span(start, start + 1);
    }
    SourceFile file = built.snapshot().source(css.sources().get(css.mappings().source(rule)));
    int start = file.offset(css.mappings().line(rule), css.mappings().column(rule));
    return file.span(start, start + 1);
  }

  private static int find(String css, String className) {
    Matcher selector = Pattern.compile(Pattern.quote("." + className) + "(?![\\w-])").matcher(css);
    return selector.find() ? selector.start() : -1;
  }
}
