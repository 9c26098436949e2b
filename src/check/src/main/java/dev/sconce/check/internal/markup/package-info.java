/** Templates as trees of tags, read by Thymeleaf's own parsers. Not an API. */
@NullMarked
package dev.sconce.check.internal.markup;

import org.jspecify.annotations.NullMarked;
