/** Collects the faults of a build, and locates them in the user's files. Not an API. */
@NullMarked
package dev.sconce.generator.internal.report;

import org.jspecify.annotations.NullMarked;
