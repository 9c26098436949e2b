/** The format of a built site, which the generator writes and the server reads. */
@NullMarked
package dev.sconce.support.site;

import org.jspecify.annotations.NullMarked;
