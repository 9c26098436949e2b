/**
 * What all of Sconce's modules share: faults, text and paths, hashing, JSON and class loaders.
 * Nothing in this module is an API for users.
 */
@NullMarked
package dev.sconce.support;

import org.jspecify.annotations.NullMarked;
