/** A style library's layout on the class path, and the keys of what it holds. */
@NullMarked
package dev.sconce.formats.library;

import org.jspecify.annotations.NullMarked;
