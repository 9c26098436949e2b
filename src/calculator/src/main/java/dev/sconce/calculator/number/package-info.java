/** Decimal numbers of 34 digits and their functions, on nothing but {@code BigInteger}. */
@NullMarked
package dev.sconce.calculator.number;

import org.jspecify.annotations.NullMarked;
