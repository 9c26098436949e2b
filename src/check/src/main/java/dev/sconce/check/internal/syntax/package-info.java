/** One syntax tree for Spring's expressions and OGNL's, read by their own parsers. Not an API. */
@NullMarked
package dev.sconce.check.internal.syntax;

import org.jspecify.annotations.NullMarked;
