/** Links ES modules into one fingerprinted folder. */
@NullMarked
package dev.sconce.support.script;

import org.jspecify.annotations.NullMarked;
