/** Finds a site's pages, their routes and the variables that they are rendered with. Not an API. */
@NullMarked
package dev.sconce.generator.internal.page;

import org.jspecify.annotations.NullMarked;
