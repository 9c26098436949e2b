/** Gives images their size and, on request, smaller copies. Not an API. */
@NullMarked
package dev.sconce.generator.internal.image;

import org.jspecify.annotations.NullMarked;
