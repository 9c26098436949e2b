package dev.sconce.check;

import dev.sconce.check.internal.expression.Knowledge;
import dev.sconce.check.internal.expression.Verdicts;
import dev.sconce.check.internal.markup.ParsedTemplate;
import dev.sconce.check.internal.markup.TemplateSet;
import dev.sconce.check.internal.model.Application;
import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.model.View;
import dev.sconce.check.internal.spring.ApplicationReader;
import dev.sconce.check.internal.type.ClassIndex;
import dev.sconce.check.internal.type.Hierarchy;
import dev.sconce.check.internal.walk.ComponentFiles;
import dev.sconce.check.internal.walk.Renders;
import dev.sconce.formats.library.Keys;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks every name in a project's templates. It reads class files, and never runs the user's code.
 *
 * @param dependencies the jars and class folders that the project depends on
 * @param components the templates of its components and of its libraries', by key
 * @param ignore the reports to leave out: codes, ends of paths with stars, or {@code code:path}
 */
public record ViewCheck(
    List<Path> dependencies, Map<String, SourceFile> components, List<String> ignore) {
  /**
   * Pages of a site that have the same templates.
   *
   * @param templates their names, from the outermost layout inwards
   * @param variables the values that each variable has in those pages; none if they are not data. A
   *     plain {@code Object} stands for a part that is not data
   */
  public record SitePages(List<String> templates, Map<String, List<Object>> variables) {}

  /**
   * A site's data files, by name. A name that is not among them is left to the caller to report.
   */
  public record DataFolder(Map<String, Object> files) {}

  /** Throws a {@link FaultException} if an entry of the setting {@code ignore} is not valid. */
  public static void requireValid(List<String> ignore) {
    var unused = new Ignored(ignore);
  }

  /**
   * Checks an application against its compiled classes.
   *
   * @param classes the folders of its own classes and resources
   * @param sources the folders of its code and its resources, whose files the reports name
   * @param folders those of its templates; none for those that its settings give
   * @throws FaultException if a setting is not valid, or the class path cannot be read
   */
  public CheckReport application(List<Path> classes, List<Path> sources, List<Path> folders) {
    Ignored ignored = new Ignored(ignore);
    // Another tool may copy some of the resources to the classes, so their sources count too.
    List<Path> own = Stream.concat(classes.stream(), sources.stream()).toList();
    try (ClassIndex index = new ClassIndex(own, dependencies)) {
      Hierarchy types = new Hierarchy(index);
      TemplateFiles files = new TemplateFiles(index, sources, folders, components.values());
      // Neither half needs the other, and each takes about a third of the whole check.
      CompletableFuture<TemplateSet> templates =
          CompletableFuture.supplyAsync(
              () -> new TemplateSet(files.own(), files::ofDependencies).parseAhead(),
              task -> new Thread(task, "sconce-templates").start());
      Application application = ApplicationReader.read(types, sources);
      return run(
          new Knowledge(application, templates.join(), types),
          files.own(),
          files.faults(),
          ignored);
    }
  }

  /** Checks a site against its data. Its pages have rendered, so each report is a warning. */
  public CheckReport site(Map<String, SourceFile> files, List<SitePages> pages) {
    DataTypes values = new DataTypes();
    List<View> views = new ArrayList<>();
    for (SitePages same : pages) {
      Map<String, Supplied> model = new HashMap<>();
      same.variables()
          .forEach(
              (name, seen) -> model.put(name, new Supplied(values.of(name, seen), "the site")));
      List<String> chain = same.templates();
      views.add(
          new View(chain.get(0), chain.subList(1, chain.size()), model, "", false, Path.of(""), 0));
    }
    try (ClassIndex index = new ClassIndex(List.of(), dependencies)) {
      Application site = new Application(false, views, Map.of(), Map.of(), false, null, null);
      TemplateSet templates = new TemplateSet(files, name -> Optional.empty());
      CheckReport report =
          run(
              new Knowledge(site, templates, new Hierarchy(index)),
              files,
              List.of(),
              new Ignored(ignore));
      return new CheckReport(
          report.faults().stream().map(ViewCheck::inSite).toList(),
          report.templates(),
          report.expressions(),
          report.unchecked());
    }
  }

  /** A site has no model to add a variable to. */
  private static Fault inSite(Fault fault) {
    boolean needsHint =
        fault.is(FaultCode.UNKNOWN_VARIABLE) && !fault.hint().startsWith("Did you mean");
    String hint = "Define it with th:with. Front matter is in page, as in ${page.title}.";
    return (needsHint ? fault.withHint(hint) : fault).asWarning();
  }

  private CheckReport run(
      Knowledge knowledge,
      Map<String, SourceFile> templates,
      List<Fault> unreadable,
      Ignored ignored) {
    new Renders(knowledge, new ComponentFiles(components)).run();
    Map<String, SourceFile> own = new HashMap<>();
    Stream.concat(
            templates.values().stream(),
            components.entrySet().stream()
                .filter(one -> Keys.library(one.getKey()).isEmpty())
                .map(Map.Entry::getValue))
        .forEach(file -> own.put(FileNames.absolute(file.path()), file));
    Set<Object> places = new HashSet<>();
    List<Fault> faults =
        Stream.of(unreadable, knowledge.templates().faults(), knowledge.verdicts().faults())
            .flatMap(List::stream)
            .filter(fault -> !knowledge.templates().isForeign(fault.file()))
            .filter(fault -> !ignored.bySetting(fault.code(), fault.file()))
            .filter(fault -> !isCommentedOut(fault, own.get(fault.file()), knowledge.templates()))
            .filter(
                fault ->
                    places.add(
                        List.of(
                            fault.file(),
                            fault.range(),
                            fault.code(),
                            fault.code().equals(FaultCode.UNTRANSLATED.id())
                                ? fault.message()
                                : "")))
            .sorted(
                Comparator.comparing(Fault::file)
                    .thenComparingInt(fault -> fault.range().line())
                    .thenComparingInt(fault -> fault.range().column()))
            .toList();
    List<Verdicts.Outcome> outcomes =
        knowledge.verdicts().outcomes().stream()
            .filter(
                one -> own.containsKey(FileNames.absolute(one.attribute().written().file().path())))
            .toList();
    List<String> unchecked =
        outcomes.stream()
            .filter(one -> !one.reason().isEmpty())
            .sorted(
                Comparator.comparing(
                        (Verdicts.Outcome one) -> one.attribute().written().file().path())
                    .thenComparingInt(one -> one.attribute().start()))
            .map(Verdicts.Outcome::toString)
            .toList();
    return new CheckReport(faults, own.size(), outcomes.size(), unchecked);
  }

  private static boolean isCommentedOut(
      Fault fault, @Nullable SourceFile file, TemplateSet templates) {
    return file != null
        && Ignored.byComment(
            fault, file, templates.parse(file).map(ParsedTemplate::tags).orElse(List.of()));
  }
}
