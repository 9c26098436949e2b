/** Finds apps and runs their events, alike on a server and in WebAssembly. */
@NullMarked
package dev.sconce.support.app;

import org.jspecify.annotations.NullMarked;
