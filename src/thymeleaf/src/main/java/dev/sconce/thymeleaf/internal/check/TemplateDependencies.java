package dev.sconce.thymeleaf.internal.check;

import java.util.SortedSet;

/**
 * All that a template can show, through fragments and components, in any branch.
 *
 * @param templates itself and those that it can insert
 * @param modules their keys, without the modules that those {@code use}
 * @param scripts the keys of islands' scripts, and {@code scripts/…} for each {@code sc:script};
 *     without what those import
 */
public record TemplateDependencies(
    SortedSet<String> templates, SortedSet<String> modules, SortedSet<String> scripts) {}
