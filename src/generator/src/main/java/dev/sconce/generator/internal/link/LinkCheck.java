package dev.sconce.generator.internal.link;

import dev.sconce.generator.internal.markdown.Markdown;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.page.UrlResolver;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.report.UrlLocator;
import dev.sconce.support.Fault;
import dev.sconce.support.Level;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reports each broken link, at the place where it was written. */
public final class LinkCheck {
  private final LinkTargets targets;
  private final UrlResolver urlResolver;
  private final Level level;
  private final List<SourceFile> data;
  private final Report report;

  /** The URLs that are already reported in a template, and so are not reported for each page. */
  private final Set<String> reported = new HashSet<>();

  /** {@code data} has the data files, in which a link may have been written. */
  public LinkCheck(
      LinkTargets targets,
      UrlResolver urlResolver,
      Level level,
      List<SourceFile> data,
      Report report) {
    this.targets = targets;
    this.urlResolver = urlResolver;
    this.level = level;
    this.data = data;
    this.report = report;
  }

  /** Checks a template's root-relative links, in every branch. Call it before checking any page. */
  public void checkTemplate(SourceFile template) {
    for (LiteralLinks.Link link : LiteralLinks.in(template)) {
      if (link.url().startsWith("/")) {
        checkLiteral("/", link.url(), link.span());
      }
    }
  }

  /**
   * Checks the relative links in every branch of a page's own template. {@code templates} has all
   * that the page uses.
   */
  public void checkRelativeLinks(Page page, SourceFile template, List<SourceFile> templates) {
    for (LiteralLinks.Link link : LiteralLinks.in(template)) {
      String url = link.url();
      // An anchor's target may be in a branch that was not rendered either.
      boolean mayExist =
          url.startsWith("#")
              && (hasId(List.of(template), url.substring(1)) || hasId(templates, url.substring(1)));
      if (!url.startsWith("/") && !mayExist) {
        checkLiteral(page.route(), urlResolver.corrected(page, url).orElse(url), link.span());
      }
    }
  }

  private static boolean hasId(List<SourceFile> templates, String id) {
    return templates.stream()
        .map(SourceFile::text)
        .anyMatch(text -> text.contains("id=\"" + id + "\"") || text.contains("id='" + id + "'"));
  }

  private void checkLiteral(String route, String url, Span span) {
    Optional<LinkTargets.Broken> broken = targets.follow(route, url);
    if (broken.isPresent()) {
      reported.add(url);
      level.report(broken.get().at(span), report::add);
    }
  }

  /** Checks a rendered page, which is made from these {@code templates} and components. */
  public void checkPage(
      Page page, PageScan scan, Optional<Markdown> markdown, List<SourceFile> templates) {
    if (Stream.concat(scan.links().stream(), scan.refreshes().stream())
        .allMatch(url -> targets.follow(page.route(), url).isEmpty())) {
      return;
    }
    Map<String, List<Span>> written = markdown.map(Markdown::linkPositions).orElse(Map.of());
    for (String url : scan.links()) {
      faults(page, url, written, templates).forEach(fault -> level.report(fault, report::add));
    }
    Level atMostWarning = level == Level.ERROR ? Level.WARNING : level;
    for (String url : scan.refreshes()) {
      faults(page, url, written, templates)
          .forEach(fault -> atMostWarning.report(fault, report::add));
    }
  }

  /** If a link is broken and not yet reported, a fault at each place where it was written. */
  private List<Fault> faults(
      Page page, String url, Map<String, List<Span>> written, List<SourceFile> templates) {
    LinkTargets.Broken broken = targets.follow(page.route(), url).orElse(null);
    if (broken == null) {
      return List.of();
    }
    // Rendering may have added the language prefix to the link as it was written.
    String prefix = "/" + page.language() + "/";
    List<String> forms =
        url.startsWith(prefix) ? List.of(url, url.substring(prefix.length() - 1)) : List.of(url);
    List<Span> inMarkdown =
        forms.stream().flatMap(form -> written.getOrDefault(form, List.of()).stream()).toList();
    if (!inMarkdown.isEmpty()
        || reported.contains(url.split("\\?", 2)[0])
        || forms.stream().anyMatch(reported::contains)) {
      return inMarkdown.stream().map(broken::at).toList();
    }
    SourceFile own = page.document().source();
    for (String form : forms) {
      Optional<Span> span =
          UrlLocator.find(form, Stream.of(List.of(own), templates, data).flatMap(List::stream));
      if (span.isPresent()) {
        return List.of(broken.at(span.get()));
      }
    }
    String hint = "An expression on %s makes this link. %s".formatted(page.route(), broken.hint());
    return List.of(Fault.error(broken.code(), own.path(), broken.message(), hint));
  }

  /**
   * Checks a {@code url()} in the compiled CSS. A broken one is reported where one of the
   * compiler's {@code inputs} has it, or else at the styles {@code folder}.
   */
  public void checkCssUrl(String url, Collection<Path> inputs, Path folder) {
    LinkTargets.Broken broken = targets.follow("/", url).orElse(null);
    if (broken != null) {
      Stream<SourceFile> stylesheets =
          inputs.stream()
              .sorted()
              .filter(file -> file.toString().endsWith("ss") && Files.isRegularFile(file))
              .map(SourceFile::read);
      Fault fault =
          UrlLocator.find(url, stylesheets)
              .map(broken::at)
              .orElseGet(() -> Fault.error(broken.code(), folder, broken.message(), broken.hint()));
      level.report(fault, report::add);
    }
  }
}
