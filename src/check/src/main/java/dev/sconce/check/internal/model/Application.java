package dev.sconce.check.internal.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that an application gives its templates.
 *
 * @param spring whether expressions are Spring's, and not OGNL
 * @param variables those that any view may have, as from an interceptor, a filter or a redirect
 * @param beans those that were seen, by name. There may be others
 * @param otherTemplates whether a resolver may find templates that the check was not given
 * @param messages null if they cannot be known
 * @param paths null if they cannot be known
 */
public record Application(
    boolean spring,
    List<View> views,
    Map<String, Supplied> variables,
    Map<String, Supplied> beans,
    boolean otherTemplates,
    @Nullable MessageKeys messages,
    @Nullable ServedPaths paths) {}
