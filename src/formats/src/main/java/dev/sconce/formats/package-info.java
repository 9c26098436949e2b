/** The formats that one module of Sconce writes and another reads. Not an API for users. */
@NullMarked
package dev.sconce.formats;

import org.jspecify.annotations.NullMarked;
