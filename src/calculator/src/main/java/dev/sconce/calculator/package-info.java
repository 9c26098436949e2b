/**
 * The showcase's calculators. Not a public API. Each package uses only those before it: {@code
 * number}, {@code machine}, {@code text}, {@code session}.
 *
 * <p>The same classes run on the JVM and as WebAssembly, and must agree digit for digit. So nothing
 * here uses I/O, reflection, regular expressions, format strings, locales, floating point or {@code
 * BigDecimal}, or relies on the exception from a bad index or a division by zero.
 */
@NullMarked
package dev.sconce.calculator;

import org.jspecify.annotations.NullMarked;
