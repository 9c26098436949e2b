/** Reads literal colours and converts between colour spaces, by CSS Color Levels 4 and 5. */
@NullMarked
package dev.sconce.compiler.internal.color;

import org.jspecify.annotations.NullMarked;
