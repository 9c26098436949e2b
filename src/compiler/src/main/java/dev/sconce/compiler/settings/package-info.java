/**
 * The compiler's settings by name. It is the entry point for Sconce's modules that gather them, and
 * may change in any release.
 */
@NullMarked
package dev.sconce.compiler.settings;

import org.jspecify.annotations.NullMarked;
