package dev.sconce.generator.internal.pipeline;

import dev.sconce.check.ViewCheck;
import dev.sconce.generator.internal.page.PageShapes;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Services;
import dev.sconce.support.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.dialect.IProcessorDialect;

/**
 * Checks the expressions in every branch of a site's templates. It only warns, so it runs on a
 * thread of its own while the site is rendered and written.
 */
final class ExpressionCheck {
  private final Site site;
  private final CompletableFuture<List<Fault>> warnings;

  /** Starts the check. */
  ExpressionCheck(Site site) {
    this.site = site;
    warnings =
        CompletableFuture.supplyAsync(this::run, task -> new Thread(task, "sconce-check").start())
            .exceptionally(ExpressionCheck::unfinished);
  }

  /** Waits for the check, and adds the warnings about whatever has not been reported yet. */
  void finish(Report report) {
    List<Fault> known = report.sorted();
    warnings.join().stream()
        .filter(warning -> known.stream().noneMatch(other -> covers(other, warning)))
        .forEach(report::add);
  }

  /**
   * An error of a render may point at the tag and not at the name, so it covers its whole lines.
   */
  private static boolean covers(Fault known, Fault warning) {
    Fault.Range range = known.range();
    Fault.Range other = warning.range();
    return known.file().equals(warning.file())
        && range.line() <= other.endLine()
        && other.line() <= range.endLine()
        && (known.isError()
            || (range.column() < other.endColumn() && other.column() < range.endColumn()));
  }

  private List<Fault> run() {
    SiteSources sources = site.sources;
    Map<String, SourceFile> published = new HashMap<>();
    sources
        .templateFiles(site.publishedTemplates())
        .forEach(file -> published.put(FileNames.absolute(file.path()), file));
    return new ViewCheck(
            site.options().classPath(),
            sources.components().templateFiles(),
            site.settings().checks().ignore())
            .site(sources.templates().bodies(), PageShapes.of(site.pages.all(), sources.data()))
            .faults()
            .stream()
            .filter(
                fault -> {
                  SourceFile file = published.get(fault.file());
                  return file != null
                      && !isProvided(fault, file)
                      && (!fault.is(FaultCode.NO_STYLES) || isInStyledPage(file));
                })
            .toList();
  }

  /** A page whose components have no style module needs no link to one. */
  private boolean isInStyledPage(SourceFile file) {
    return site.dependencies.distinct(uses -> uses).stream()
        .anyMatch(
            uses ->
                !uses.modules().isEmpty()
                    && site.sources.templateFiles(uses.templates()).contains(file));
  }

  /** Whether the user's Java has the name. The check reads files, and cannot see all that loads. */
  private boolean isProvided(Fault fault, SourceFile file) {
    Fault.Range range = fault.range();
    String name =
        file.text()
            .substring(
                file.offset(range.line() - 1, range.column() - 1),
                file.offset(range.endLine() - 1, range.endColumn() - 1));
    ClassLoader classes = site.rendering.inputs.classes();
    if (fault.is(FaultCode.UNKNOWN_TYPE)) {
      return classes.getResource(name.replace('.', '/') + ".class") != null;
    } else if (fault.is(FaultCode.UNKNOWN_UTILITY)) {
      return Services.load(IDialect.class, classes).stream()
          .anyMatch(
              dialect ->
                  dialect instanceof IExpressionObjectDialect own
                      && own.getExpressionObjectFactory()
                          .getAllExpressionObjectNames()
                          .contains(name));
    }
    // The check knows another dialect's attributes by their prefix, unless it shares Thymeleaf's.
    return (fault.is(FaultCode.UNKNOWN_ATTRIBUTE) || fault.is(FaultCode.UNKNOWN_VARIABLE))
        && Services.load(IDialect.class, classes).stream()
            .anyMatch(
                dialect ->
                    dialect instanceof IProcessorDialect own
                        && (own.getPrefix() == null || own.getPrefix().equals("th")));
  }

  private static List<Fault> unfinished(Throwable failure) {
    return List.of(
        Fault.error(
                FaultCode.TEMPLATE,
                "The expressions could not be checked: " + failure.getCause(),
                "The pages are not affected.")
            .asWarning());
  }
}
