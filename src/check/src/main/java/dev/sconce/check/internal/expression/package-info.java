/**
 * Infers the types of a template's expressions, and reports the names that they get wrong. Not an
 * API.
 */
@NullMarked
package dev.sconce.check.internal.expression;

import org.jspecify.annotations.NullMarked;
