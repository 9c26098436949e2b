/** The showcase's admin screen: a shop's lamps, which can be searched, sorted and edited. */
@NullMarked
package dev.sconce.showcase.internal.admin;

import org.jspecify.annotations.NullMarked;
