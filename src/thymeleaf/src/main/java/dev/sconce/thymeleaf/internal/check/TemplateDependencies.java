package dev.sconce.thymeleaf.internal.check;

import java.util.Map;
import java.util.Set;
import java.util.SortedSet;

/**
 * All that a template can show, through fragments and components, in any branch.
 *
 * @param templates itself and those that it can insert
 * @param modules their keys, without the modules that those {@code use}
 * @param scripts the paths of those that load with the page, without what they import
 * @param laterScripts the paths of those whose islands wait for their moment
 * @param directives the values of their {@code sc:} attributes, by name without the prefix
 * @param names the words in their expressions, among which are all the variables that they read
 * @param parsed false if one is malformed, so that any of these sets may lack something
 */
public record TemplateDependencies(
    SortedSet<String> templates,
    SortedSet<String> modules,
    SortedSet<String> scripts,
    SortedSet<String> laterScripts,
    Map<String, Set<String>> directives,
    Set<String> names,
    boolean parsed) {}
