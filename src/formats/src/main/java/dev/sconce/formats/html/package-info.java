/** Finds the tags and links in rendered HTML, and makes the slugs that links use. */
@NullMarked
package dev.sconce.formats.html;

import org.jspecify.annotations.NullMarked;
