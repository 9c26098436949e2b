package dev.sconce.generator.internal.pipeline;

import dev.sconce.generator.internal.asset.ScriptUrls;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.NameKind;
import dev.sconce.runtime.app.App;
import dev.sconce.support.output.FileContent;
import dev.sconce.thymeleaf.internal.check.TemplateCheck;
import dev.sconce.thymeleaf.internal.check.TemplateDependencies;
import dev.sconce.thymeleaf.internal.check.TemplateFindings;
import dev.sconce.thymeleaf.internal.site.SiteRenderer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site's template renderers, with the results of checking the templates. It is reused after an
 * edit to Markdown, to data, or to CSS that renames nothing. Thread-safe.
 */
final class Rendering {
  /**
   * Everything that the renderers depend on. Equal inputs mean that they can be reused.
   *
   * @param texts the HTML templates, by name
   * @param textTemplates the templates of text, XML and JSON files, by name
   * @param names the result of {@link Rendering#names}
   * @param messageKeys null if the messages could not be read
   */
  record Inputs(
      Map<String, String> texts,
      Map<String, String> textTemplates,
      ScriptUrls scripts,
      List<?> names,
      Map<String, App<?>> apps,
      ClassLoader classes,
      @Nullable Set<String> messageKeys) {}

  final Inputs inputs;
  final SiteRenderer renderer;
  final SiteRenderer.TextFiles textRenderer;
  final List<TemplateFindings> findings;
  private final TemplateCheck check;
  private final Map<String, TemplateDependencies> byTemplate = new ConcurrentHashMap<>();

  Rendering(Inputs inputs, Manifest manifest) {
    this(inputs, manifest, null);
  }

  private Rendering(Inputs inputs, Manifest manifest, @Nullable Rendering checked) {
    this.inputs = inputs;
    renderer =
        new SiteRenderer(
            inputs.texts(),
            inputs.scripts().components(),
            manifest,
            inputs.scripts().links(),
            inputs.apps(),
            inputs.classes());
    textRenderer = renderer.forTextFiles(inputs.textTemplates());
    check = checked == null ? renderer.check(inputs.messageKeys()) : checked.check;
    findings = checked == null ? check.all() : checked.findings;
  }

  /**
   * A copy whose scripts have other URLs. The check's results are reused, since none depends on
   * them.
   */
  Rendering withScripts(ScriptUrls scripts, Manifest manifest) {
    if (scripts.links().scripts().isEmpty() && scripts.components().scripts().isEmpty()) {
      return this;
    }
    Inputs moved =
        new Inputs(
            inputs.texts(),
            inputs.textTemplates(),
            scripts,
            inputs.names(),
            inputs.apps(),
            inputs.classes(),
            inputs.messageKeys());
    return new Rendering(moved, manifest, this);
  }

  /** The part of a manifest that templates can see. It omits the CSS fingerprints. */
  static List<?> names(Manifest manifest) {
    return manifest.modules().values().stream()
        .map(
            module ->
                List.of(
                    module.key(),
                    module.values(),
                    module.classes(),
                    Stream.of(NameKind.values()).map(module::names).toList()))
        .toList();
  }

  Map<String, FileContent> editorFiles() {
    return check.editorFiles();
  }

  TemplateDependencies dependencies(String template) {
    return byTemplate.computeIfAbsent(template, check::dependencies);
  }
}
