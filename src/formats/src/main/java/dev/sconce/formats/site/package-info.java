/** The format of a built site, which the generator writes and the server reads. */
@NullMarked
package dev.sconce.formats.site;

import org.jspecify.annotations.NullMarked;
