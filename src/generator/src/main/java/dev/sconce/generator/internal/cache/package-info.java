/** Keeps results between builds: parsed files in memory, and slow results on disk. Not an API. */
@NullMarked
package dev.sconce.generator.internal.cache;

import org.jspecify.annotations.NullMarked;
