package dev.sconce.formats.library;

import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.internal.NameSearch;
import dev.sconce.support.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds modules, components and scripts by name. The key of each is a path, after {@code
 * group:artifact:} if it is a library's.
 */
public final class Keys {
  /**
   * The prefix of a component's key in its template's name. No template resolver is asked for such
   * a name.
   */
  public static final String COMPONENT = "sconce:";

  /** The one class of a scoped file. */
  public static final String SCOPE_CLASS = "scope";

  /**
   * The prefix of the key of a module in a site's folder of components. Templates may leave it out.
   */
  public static final String IN_SITE = "components/";

  /** The name of Sconce's own library of components. */
  public static final String KIT = "dev.sconce:sconce-kit";

  private Keys() {}

  /** The name of the template that {@code reference} means: it may have a slash or a suffix. */
  public static String template(String reference) {
    return reference.replaceAll("^/|\\.html$", "");
  }

  /** The library of a key; empty for the application. */
  public static String library(String key) {
    return key.substring(0, Math.max(0, key.lastIndexOf(':')));
  }

  /** A key without its library. */
  public static String path(String key) {
    return key.substring(key.lastIndexOf(':') + 1);
  }

  /** The keys that a file of {@code library} can mean by {@code reference}: its own come first. */
  public static List<String> matches(String reference, String library, Collection<String> keys) {
    if (library.isEmpty()) {
      return NameSearch.matches(reference, keys);
    }
    String own = library + ":" + reference;
    return keys.contains(own)
        ? List.of(own)
        : NameSearch.matches(reference, keys.stream().filter(key -> key.contains(":")).toList());
  }

  /**
   * The components that a tag's name can mean. It may leave out folders, or give them with dots.
   */
  public static List<String> components(String name, String library, Collection<String> keys) {
    String qualifier = library(name);
    String path = path(name).replace('.', '/');
    List<String> found =
        keys.stream()
            .filter(key -> ("/" + path(key).toLowerCase(Locale.ROOT)).endsWith("/" + path))
            .filter(key -> library.isEmpty() || key.contains(":"))
            .filter(
                key ->
                    qualifier.isEmpty()
                        || (":" + library(key).toLowerCase(Locale.ROOT)).endsWith(":" + qualifier))
            .sorted()
            .toList();
    found = preferring(found, key -> library(key).equals(library));
    // The kit comes last, so that a new component in it cannot shadow one that a project has.
    found = preferring(found, key -> !library(key).equals(KIT));
    boolean oneOwner = found.stream().map(Keys::library).distinct().count() == 1;
    return oneOwner ? preferring(found, key -> path(key).equalsIgnoreCase(path)) : found;
  }

  private static List<String> preferring(List<String> keys, Predicate<String> better) {
    return keys.stream().anyMatch(better) ? keys.stream().filter(better).toList() : keys;
  }

  /** The key of a component's own style module, or empty. */
  public static String moduleOf(String component, Manifest manifest) {
    return Stream.of(IN_SITE + component, component)
        .filter(manifest.modules()::containsKey)
        .findFirst()
        .orElse("");
  }

  /**
   * A hint for a reference that matches none of {@code keys}, which names libraries only if the
   * reference does.
   */
  public static String hint(String reference, Collection<String> keys) {
    return Spelling.hint(
        reference,
        reference.contains(":") ? keys : keys.stream().map(Keys::path).distinct().toList());
  }
}
