/** The attributes that apply style modules. */
@NullMarked
package dev.sconce.thymeleaf.internal.style;

import org.jspecify.annotations.NullMarked;
