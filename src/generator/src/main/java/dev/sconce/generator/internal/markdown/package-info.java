/** Turns a page's Markdown into HTML, as GitHub shows it and with components. Not an API. */
@NullMarked
package dev.sconce.generator.internal.markdown;

import org.jspecify.annotations.NullMarked;
