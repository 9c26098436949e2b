/**
 * Reads what a Spring application gives its templates from its class files and resources, without
 * loading or running it. Not an API.
 */
@NullMarked
package dev.sconce.check.internal.spring;

import org.jspecify.annotations.NullMarked;
