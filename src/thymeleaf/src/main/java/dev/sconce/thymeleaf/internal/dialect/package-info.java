/** Puts all directives and the expression object together as one dialect. */
@NullMarked
package dev.sconce.thymeleaf.internal.dialect;

import org.jspecify.annotations.NullMarked;
