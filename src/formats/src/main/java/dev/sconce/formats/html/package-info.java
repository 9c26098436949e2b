/** Finds the tags in rendered HTML. */
@NullMarked
package dev.sconce.formats.html;

import org.jspecify.annotations.NullMarked;
