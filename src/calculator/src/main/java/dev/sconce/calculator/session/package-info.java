/**
 * The entry point of the module: {@link RpnCalculator}, {@link PocketCalculator} and {@link
 * LineCalculator}, all immutable.
 */
@NullMarked
package dev.sconce.calculator.session;

import org.jspecify.annotations.NullMarked;
