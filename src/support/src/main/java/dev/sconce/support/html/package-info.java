/** Finds the tags in rendered HTML. */
@NullMarked
package dev.sconce.support.html;

import org.jspecify.annotations.NullMarked;
