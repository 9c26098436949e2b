/** A parsed template with the components that it declares and calls, and the state of a render. */
@NullMarked
package dev.sconce.thymeleaf.internal.template;

import org.jspecify.annotations.NullMarked;
