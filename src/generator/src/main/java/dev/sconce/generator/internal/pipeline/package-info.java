/**
 * Runs a build: {@code SiteReader} reads a site, {@code SiteCheck} renders and checks it, and
 * {@code SiteWriter} writes it. Not an API.
 */
@NullMarked
package dev.sconce.generator.internal.pipeline;

import org.jspecify.annotations.NullMarked;
