package dev.sconce.generator.internal.pipeline;

import dev.sconce.generator.internal.ComponentSources;
import dev.sconce.generator.internal.markdown.SiteMarkdown;
import dev.sconce.generator.internal.page.Templates;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.SourceFile;
import dev.sconce.thymeleaf.internal.check.TemplateFindings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns templates' faults into diagnostics, without those that only follow from another.
 *
 * @param styled whether the styles compiled
 * @param hasData whether all data and messages could be read
 */
record TemplateFaults(
    Templates templates,
    SiteMarkdown markdown,
    ComponentSources components,
    boolean styled,
    boolean hasData,
    List<TemplateFindings> findings) {
  /** What every use of a module would report, if the styles did not compile. */
  private static final Set<FaultCode> NEED_STYLES =
      Set.of(FaultCode.UNKNOWN_MODULE, FaultCode.UNKNOWN_CLASS, FaultCode.NO_MODULE);

  /** Those that show without rendering. */
  List<Fault> ofTexts() {
    return diagnostics(inTexts());
  }

  /** Those of a render. One on a line where the text has the same fault adds nothing. */
  List<Fault> ofRender(List<Fault> faults) {
    return diagnostics(
        faults.stream()
            .filter(fault -> hasData || !fault.is(FaultCode.TEMPLATE))
            .filter(
                fault ->
                    !fault.is(FaultCode.TEMPLATE)
                        || inTexts()
                            .noneMatch(
                                known ->
                                    known.file().equals(fault.file())
                                        && known.message().equals(fault.message()))));
  }

  private Stream<Fault> inTexts() {
    return findings.stream().flatMap(found -> found.faults().stream());
  }

  private List<Fault> diagnostics(Stream<Fault> faults) {
    return faults
        .filter(fault -> styled || NEED_STYLES.stream().noneMatch(fault::is))
        .map(
            fault ->
                components
                    .diagnostic(fault)
                    .or(() -> markdown.place(fault))
                    .orElseGet(() -> templates.diagnostic(fault)))
        .toList();
  }

  /** The file of a template or a component, by the name that faults know it by. */
  Optional<SourceFile> source(String name) {
    return components.source(name).or(() -> Optional.ofNullable(templates.bodies().get(name)));
  }
}
