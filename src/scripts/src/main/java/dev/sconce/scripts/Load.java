package dev.sconce.scripts;

import java.util.Set;

/**
 * The scripts that one kind of page names, by their paths, without what those import.
 *
 * @param later the islands that load lazily, such as when they become visible
 */
public record Load(Set<String> atOnce, Set<String> later) {}
