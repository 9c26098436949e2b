package dev.sconce.scripts;

import java.util.Set;

/**
 * The scripts that one kind of page names, by their paths, without what those import.
 *
 * @param later islands that wait for their moment
 */
public record Load(Set<String> atOnce, Set<String> later) {}
