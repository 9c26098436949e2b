package dev.sconce.generator.internal.pipeline;

import dev.sconce.formats.site.BuiltSite.AppPage;
import dev.sconce.generator.internal.link.PageScan;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.page.PageFormat;
import dev.sconce.support.Fault;
import dev.sconce.support.output.FileContent;
import java.util.List;
import java.util.Optional;

/**
 * A rendered page, with what the checks found in its HTML.
 *
 * @param complete false if a fault kept part of it from rendering
 * @param app present if the server renders the page again after a form post
 */
record CheckedPage(
    Page page,
    FileContent content,
    PageScan scan,
    boolean complete,
    List<Fault> diagnostics,
    Optional<AppPage> app) {

  static CheckedPage render(Site site, Page page) {
    Site.Rendered rendered = site.render(page);
    String markup = page.source().format() == PageFormat.TEXT ? "" : rendered.html();
    return new CheckedPage(
        page,
        FileContent.of(rendered.html()),
        PageScan.of(markup, site.options().base()),
        rendered.complete(),
        rendered.diagnostics(),
        rendered.app());
  }
}
