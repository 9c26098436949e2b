/** A build's output files: their contents, writing them to disk, and the build cache. */
@NullMarked
package dev.sconce.compiler.internal.output;

import org.jspecify.annotations.NullMarked;
