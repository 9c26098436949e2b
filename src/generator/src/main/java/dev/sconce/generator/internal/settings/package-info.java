/** Reads {@code site/site.toml}: start at {@code SiteSettings}. Not an API. */
@NullMarked
package dev.sconce.generator.internal.settings;

import org.jspecify.annotations.NullMarked;
