package dev.sconce.generator.internal.asset;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.formats.site.SiteLinks;

/** A site's scripts and components, with the URLs that pages load them from. */
public record ScriptUrls(SiteLinks links, ComponentSet components) {}
