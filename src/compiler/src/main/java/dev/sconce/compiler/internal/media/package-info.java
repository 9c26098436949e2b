/** Media queries as logic: custom media queries, and the syntax that older browsers read. */
@NullMarked
package dev.sconce.compiler.internal.media;

import org.jspecify.annotations.NullMarked;
