/** One build: finds the sheets, takes each through the passes, and checks them as a whole. */
@NullMarked
package dev.sconce.compiler.internal.pipeline;

import org.jspecify.annotations.NullMarked;
