/** Renders the pages of a site, for both the generator and the server. Not an API. */
@NullMarked
package dev.sconce.thymeleaf.internal.site;

import org.jspecify.annotations.NullMarked;
