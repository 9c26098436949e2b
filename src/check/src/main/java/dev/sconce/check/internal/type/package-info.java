/** The types of values, read from class files without loading them. Not an API. */
@NullMarked
package dev.sconce.check.internal.type;

import org.jspecify.annotations.NullMarked;
