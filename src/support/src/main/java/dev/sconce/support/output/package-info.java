/** Writes the files of a build into a folder that may hold files of the user too. */
@NullMarked
package dev.sconce.support.output;

import org.jspecify.annotations.NullMarked;
