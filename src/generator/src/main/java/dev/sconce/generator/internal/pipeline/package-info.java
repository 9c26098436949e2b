/** Takes a site from its sources to its files. Not an API. */
@NullMarked
package dev.sconce.generator.internal.pipeline;

import org.jspecify.annotations.NullMarked;
