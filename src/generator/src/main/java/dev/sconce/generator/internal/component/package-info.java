/** Finds the templates and scripts of components, in a project and in its libraries. Not an API. */
@NullMarked
package dev.sconce.generator.internal.component;

import org.jspecify.annotations.NullMarked;
