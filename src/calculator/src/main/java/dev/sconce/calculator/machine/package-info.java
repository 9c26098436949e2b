/** The stack machine, and the one table of operations. */
@NullMarked
package dev.sconce.calculator.machine;

import org.jspecify.annotations.NullMarked;
