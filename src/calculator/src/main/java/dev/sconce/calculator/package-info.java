/**
 * The showcase's calculators. The entry point is the package {@code session}, whose calculators
 * expose types of {@code machine} and {@code number}. It may change in any release.
 *
 * <p>Each package uses only those before it: {@code number}, {@code machine}, {@code
 * internal.text}, {@code session}.
 *
 * <p>The same classes run on the JVM and as WebAssembly, and must agree digit for digit. So nothing
 * here uses I/O, reflection, regular expressions, format strings, locales, floating point or {@code
 * BigDecimal}, or relies on the exception from a bad index or a division by zero.
 */
@NullMarked
package dev.sconce.calculator;

import org.jspecify.annotations.NullMarked;
