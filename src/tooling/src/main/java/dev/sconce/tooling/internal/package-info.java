/** A project: its layout and settings, and how it is built, published, watched and previewed. */
@NullMarked
package dev.sconce.tooling.internal;

import org.jspecify.annotations.NullMarked;
