/** What Sconce's own tools need beside the public API. It may change in any release. */
@NullMarked
package dev.sconce.compiler.tool;

import org.jspecify.annotations.NullMarked;
