/** Checks templates without rendering them, and finds their dependencies. Not an API. */
@NullMarked
package dev.sconce.thymeleaf.internal.check;

import org.jspecify.annotations.NullMarked;
