package dev.sconce.generator.internal.link;

import dev.sconce.generator.internal.Mention;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.markdown.Markdown;
import dev.sconce.generator.internal.page.Addresses;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.support.Fault;
import dev.sconce.support.Level;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Reports each broken link and each piece of inline code, at the place where it was written. */
public final class LinkCheck {
  private final LinkTargets targets;
  private final Addresses addresses;
  private final Level links;
  private final Level inline;
  private final List<SourceFile> data;
  private final Report report;

  /** The URLs that are already reported in a template. */
  private final Set<String> reported = new HashSet<>();

  public LinkCheck(
      LinkTargets targets,
      Addresses addresses,
      SiteSettings settings,
      List<SourceFile> data,
      Report report) {
    this.targets = targets;
    this.addresses = addresses;
    links = settings.pages().links();
    inline = settings.inline();
    this.data = data;
    this.report = report;
  }

  /** Checks what does not depend on the page, in every branch. Call it before the others. */
  public void template(SourceFile template) {
    InlineCode.in(template.span(0, template.text().length()))
        .forEach(found -> inline.report(found, report::add));
    LiteralLinks.in(template).stream()
        .filter(link -> link.url().startsWith("/"))
        .forEach(link -> literal("/", link));
  }

  /** Checks the relative links of a page's own template, in every branch. */
  public void relative(Page page, SourceFile template, List<SourceFile> templates) {
    for (LiteralLinks.Link link : LiteralLinks.in(template)) {
      String url = link.url();
      // The target may be in a branch that was not rendered either.
      boolean mayExist =
          url.startsWith("#")
              && templates.stream()
                  .anyMatch(
                      source ->
                          Stream.of("id=\"%s\"", "id='%s'")
                              .anyMatch(
                                  id -> source.text().contains(id.formatted(url.substring(1)))));
      if (!url.startsWith("/") && !mayExist) {
        literal(
            page.route(),
            new LiteralLinks.Link(addresses.corrected(page, url).orElse(url), link.span()));
      }
    }
  }

  private void literal(String route, LiteralLinks.Link link) {
    targets
        .follow(route, link.url())
        .ifPresent(
            broken -> {
              reported.add(link.url());
              links.report(broken.at(link.span()), report::add);
            });
  }

  /** Checks a rendered page, which is made from these {@code templates} and components. */
  public void page(
      Page page, PageScan scan, Optional<Markdown> markdown, List<SourceFile> templates) {
    BiConsumer<Set<String>, Level> follow =
        (urls, level) -> {
          for (String url : urls) {
            targets
                .follow(page.route(), url)
                .map(broken -> place(page, url, broken, markdown, templates))
                .ifPresent(faults -> faults.forEach(found -> level.report(found, report::add)));
          }
        };
    follow.accept(scan.links(), links);
    follow.accept(scan.refreshes(), links == Level.ERROR ? Level.WARNING : links);
    if (scan.inline().isEmpty()) {
      return;
    }
    markdown.stream()
        .flatMap(text -> text.rawSpans().stream())
        .flatMap(span -> InlineCode.in(span).stream())
        .forEach(found -> inline.report(found, report::add));
    for (String markup : scan.inline()) {
      for (SourceFile file : data) {
        int start = markup.isEmpty() ? -1 : file.text().indexOf(markup);
        if (start >= 0) {
          Span tag = file.span(file.text().lastIndexOf('<', start), start + markup.length());
          InlineCode.in(tag).forEach(found -> inline.report(found, report::add));
        }
      }
    }
  }

  /** A broken link at each place where it was written, unless it is reported already. */
  private List<Fault> place(
      Page page,
      String url,
      LinkTargets.Broken broken,
      Optional<Markdown> markdown,
      List<SourceFile> templates) {
    // The link may have been given the page's language since it was written.
    String prefix = "/" + page.language() + "/";
    List<String> forms =
        url.startsWith(prefix) ? List.of(url, url.substring(prefix.length() - 1)) : List.of(url);
    List<Span> written =
        forms.stream()
            .flatMap(form -> markdown.stream().flatMap(text -> text.linksTo(form).stream()))
            .toList();

    if (!written.isEmpty()
        || reported.contains(url.split("\\?", 2)[0])
        || forms.stream().anyMatch(reported::contains)) {
      return written.stream().map(broken::at).toList();
    }
    SourceFile own = page.source().document().source();
    Optional<Span> span =
        forms.stream()
            .flatMap(
                form ->
                    Mention.of(form, Stream.of(List.of(own), templates, data).flatMap(List::stream))
                        .stream())
            .findFirst();
    return List.of(
        span.map(broken::at)
            .orElseGet(
                () ->
                    Fault.error(
                        broken.code(),
                        own.path(),
                        broken.message(),
                        "An expression on %s makes this link. %s"
                            .formatted(page.route(), broken.hint()))));
  }

  /** Checks a {@code url()} that came from one of the {@code sheets}. */
  public void css(String url, Collection<Path> sheets, Path folder) {
    targets
        .follow("/", url)
        .ifPresent(
            broken ->
                links.report(
                    Mention.of(
                            url,
                            sheets.stream()
                                .sorted()
                                .filter(
                                    sheet ->
                                        sheet.toString().endsWith("ss")
                                            && Files.isRegularFile(sheet))
                                .map(SourceFile::read))
                        .map(broken::at)
                        .orElseGet(
                            () ->
                                Fault.error(
                                    broken.code(), folder, broken.message(), broken.hint())),
                    report::add));
  }
}
