package dev.sconce.thymeleaf.internal.check;

import java.util.Map;
import java.util.Set;
import java.util.SortedSet;

/**
 * Everything that a template can render, through fragments and components, in any branch.
 *
 * @param templates the template itself and those that it can insert
 * @param modules the keys of their style modules, without the modules that those {@code use}
 * @param scripts the paths of the scripts that load with the page, without their imports
 * @param laterScripts the paths of the scripts of lazily loaded islands
 * @param directives the values of their {@code sc:} attributes, by name without the prefix
 * @param names the identifiers in their expressions, which include every variable that they read
 * @param parsed false if a template is malformed, in which case these sets may be incomplete
 */
public record TemplateDependencies(
    SortedSet<String> templates,
    SortedSet<String> modules,
    SortedSet<String> scripts,
    SortedSet<String> laterScripts,
    Map<String, Set<String>> directives,
    Set<String> names,
    boolean parsed) {}
