/** What the runtime shares with the module {@code support}. Not an API. */
@NullMarked
package dev.sconce.runtime.internal;

import org.jspecify.annotations.NullMarked;
