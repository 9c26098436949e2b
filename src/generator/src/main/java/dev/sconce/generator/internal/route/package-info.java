/** Resolves and matches the URLs and paths of a site. Not an API. */
@NullMarked
package dev.sconce.generator.internal.route;

import org.jspecify.annotations.NullMarked;
