/** Links ES modules, joins those that are loaded together, and gives them fingerprints. */
@NullMarked
package dev.sconce.scripts;

import org.jspecify.annotations.NullMarked;
