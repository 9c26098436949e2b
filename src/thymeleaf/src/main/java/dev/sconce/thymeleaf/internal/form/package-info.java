/**
 * Spring's form binding on a component's tag. Spring's own processors do the binding: this package
 * finds the controls for them, and gives the component the field's id and errors.
 */
@NullMarked
package dev.sconce.thymeleaf.internal.form;

import org.jspecify.annotations.NullMarked;
