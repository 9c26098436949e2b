/** Keeps results between runs, and hands back only those that are whole and current. */
@NullMarked
package dev.sconce.support.cache;

import org.jspecify.annotations.NullMarked;
