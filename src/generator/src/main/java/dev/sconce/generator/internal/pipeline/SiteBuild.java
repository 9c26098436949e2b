package dev.sconce.generator.internal.pipeline;

import dev.sconce.generator.internal.output.Encoding;
import dev.sconce.generator.internal.output.SiteOutput;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.support.Fault;
import dev.sconce.support.output.FileContent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The result of one build. A build renders every page in memory, and writes only if there is no
 * error.
 *
 * @param routes the routes of the pages that were written
 * @param editorFiles the completion data for editors, by file name, for the caller to write; empty
 *     if the site could not be read
 */
public record SiteBuild(
    List<Fault> diagnostics, List<String> routes, Map<String, FileContent> editorFiles) {
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(Fault::isError);
  }

  /** Builds a site. {@code precompress} is null to leave that to its settings. */
  public static SiteBuild run(SiteOptions options, Path out, @Nullable Boolean precompress) {
    Report report = new Report();
    List<String> routes = new ArrayList<>();
    Map<String, FileContent> editorFiles = new HashMap<>();
    report.attempt(
        () -> {
          SourceReader.requireSite(options.folder());
          SiteOutput output = SiteOutput.open(out, options.folder());
          try (SiteReader reader = new SiteReader(options, false)) {
            Site site = reader.read(false, report);
            editorFiles.putAll(site.rendering.editorFiles());
            ExpressionCheck expressions = new ExpressionCheck(site);
            SiteCheck.Result result = new SiteCheck(site, report).run();
            if (!report.hasErrors()) {
              boolean compress =
                  Objects.requireNonNullElse(precompress, site.settings().precompress());
              new SiteWriter(site, result)
                  .write(output, compress ? Encoding.available(out, report) : List.of(), report);
              site.assets.pruneCache();
              result.pages().forEach(checked -> routes.add(checked.page().route()));
            }
            expressions.finish(report);
          }
        });
    return new SiteBuild(report.sorted(), routes, editorFiles);
  }
}
