/** Goes through templates as a render would, with types in place of values. Not an API. */
@NullMarked
package dev.sconce.check.internal.walk;

import org.jspecify.annotations.NullMarked;
