/** The entry point for the annotation processor. */
@NullMarked
package dev.sconce.compiler.internal.inline;

import org.jspecify.annotations.NullMarked;
