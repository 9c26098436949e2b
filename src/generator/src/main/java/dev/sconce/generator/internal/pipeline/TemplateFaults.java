package dev.sconce.generator.internal.pipeline;

import dev.sconce.generator.internal.markdown.SiteMarkdown;
import dev.sconce.generator.internal.report.FaultLocator;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.check.TemplateFindings;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Locates the faults of templates in the user's files, and drops those that are only the
 * consequence of another fault.
 *
 * @param findings the results of checking the templates without rendering them
 */
record TemplateFaults(SiteSources sources, SiteMarkdown markdown, List<TemplateFindings> findings) {
  /** Every use of a style module would report one of these if the styles did not compile. */
  private static final Set<FaultCode> NEED_STYLES =
      Set.of(FaultCode.UNKNOWN_MODULE, FaultCode.UNKNOWN_CLASS, FaultCode.NO_MODULE);

  /** The faults that are found without rendering. */
  List<Fault> ofCheck() {
    return locate(checked());
  }

  /** The faults of one render. */
  List<Fault> ofRender(List<Fault> faults) {
    return locate(faults.stream().filter(fault -> !isRedundant(fault)));
  }

  /** Whether an error from Thymeleaf repeats one of the check, or may be due to unreadable data. */
  private boolean isRedundant(Fault fault) {
    return fault.is(FaultCode.TEMPLATE)
        && (!sources.data().complete()
            || checked()
                .anyMatch(
                    known ->
                        known.file().equals(fault.file())
                            && known.message().equals(fault.message())));
  }

  private Stream<Fault> checked() {
    return findings.stream().flatMap(found -> found.faults().stream());
  }

  private List<Fault> locate(Stream<Fault> faults) {
    return faults
        .filter(fault -> sources.styles().succeeded() || NEED_STYLES.stream().noneMatch(fault::is))
        .map(this::locate)
        .toList();
  }

  private Fault locate(Fault fault) {
    return sources
        .components()
        .source(fault.file())
        .map(file -> FaultLocator.locate(file, fault))
        .or(() -> markdown.locate(fault))
        .orElseGet(() -> sources.templates().locate(fault));
  }
}
