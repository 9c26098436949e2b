/** The compiler's settings by name. It is the entry point for the modules that gather them. */
@NullMarked
package dev.sconce.compiler.internal.settings;

import org.jspecify.annotations.NullMarked;
