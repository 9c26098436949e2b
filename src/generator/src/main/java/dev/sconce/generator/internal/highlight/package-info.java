/** Highlights code at build time, with Prism's grammars. Not an API. */
@NullMarked
package dev.sconce.generator.internal.highlight;

import org.jspecify.annotations.NullMarked;
