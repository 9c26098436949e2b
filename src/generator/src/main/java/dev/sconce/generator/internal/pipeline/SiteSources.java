package dev.sconce.generator.internal.pipeline;

import dev.sconce.generator.internal.asset.CompiledStyles;
import dev.sconce.generator.internal.component.ComponentSources;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.page.PageFiles;
import dev.sconce.generator.internal.page.Pages;
import dev.sconce.generator.internal.page.Templates;
import dev.sconce.generator.internal.settings.SiteSettings;
import dev.sconce.support.Fault;
import dev.sconce.support.Place;
import dev.sconce.support.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A site's source files, parsed, with its styles compiled. */
record SiteSources(
    SiteOptions options,
    SiteSettings settings,
    CompiledStyles styles,
    ComponentSources components,
    PageFiles pageFiles,
    Templates templates,
    SiteData data) {

  /** The file of a template or component, by the name that {@link Fault#file} has for it. */
  Optional<SourceFile> templateFile(String name) {
    return components.source(name).or(() -> Optional.ofNullable(templates.bodies().get(name)));
  }

  List<SourceFile> templateFiles(Set<String> names) {
    return names.stream().flatMap(name -> templateFile(name).stream()).toList();
  }

  Pages.Inputs pageInputs(boolean withDrafts, SiteFiles output) {
    return new Pages.Inputs(
        templates.pages(),
        pageFiles,
        output,
        Place.STATIC.inSite(options.folder()),
        settings,
        data,
        options.base(),
        withDrafts);
  }
}
