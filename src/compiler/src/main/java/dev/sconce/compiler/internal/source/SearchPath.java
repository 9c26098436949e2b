package dev.sconce.compiler.internal.source;

import dev.sconce.formats.library.ClassPath.Mount;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where an address is looked up: beside the file that holds it, under an alias, in folders, in
 * libraries, and last in packages.
 *
 * @param aliases the folder or file that each name stands for at the start of an address
 */
public record SearchPath(
    List<Path> folders, Map<String, Path> aliases, Collection<Mount> libraries, Packages packages) {

  public SearchPath(List<Path> folders, Map<String, Path> aliases, Collection<Mount> libraries) {
    this(folders, aliases, libraries, new Packages(folders, libraries));
  }

  /** Whether the address starts with webpack's {@code ~} or Vite's customary {@code @/}. */
  public static boolean isAlias(String address) {
    return address.startsWith("~") || address.startsWith("@/");
  }

  /** Resolves a candidate path to a file, or to null if there is none. */
  public interface Resolver {
    @Nullable Path resolve(Path candidate);
  }

  /** Resolves an address with the first suffix that gives a file, or else in a package. */
  public @Nullable Path stylesheet(
      Path from, String address, Packages.Wanted wanted, List<String> suffixes, Inputs inputs) {
    for (String suffix : suffixes) {
      Path found = find(from, address + suffix, inputs::existing);
      if (found != null) {
        return found;
      }
    }
    Resolver withSuffix =
        path ->
            suffixes.stream()
                .map(
                    suffix ->
                        at(FileNames.folder(path), FileNames.name(path) + suffix, inputs::existing))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    Path aliased = aliased(address, withSuffix);
    return aliased != null ? aliased : packages.find(from, address, wanted, inputs, withSuffix);
  }

  /** Resolves an address relative to {@code from}, or else as {@link #find} does. */
  public @Nullable Path find(Path from, String address, Resolver resolver) {
    // In webpack, "~./a" is "./a".
    String name =
        address.startsWith("~./") || address.startsWith("~../") ? address.substring(1) : address;
    Path beside = at(FileNames.folder(from), name, resolver);
    return beside != null || address.startsWith("./") || address.startsWith("../")
        ? beside
        : find(address, resolver);
  }

  /**
   * The file that the address leads to under an alias, in the first folder that has one, or in a
   * library.
   *
   * @throws FaultException if two libraries have one
   */
  public @Nullable Path find(String address, Resolver resolver) {
    Path aliased = aliased(address, resolver);
    if (aliased != null || address.startsWith(Packages.SCHEME)) {
      return aliased;
    }
    String name = isAlias(address) ? address.replaceFirst("^(~/?|@/)", "") : address;
    for (Path folder : folders) {
      Path found = at(folder, name, resolver);
      if (found != null) {
        return found;
      }
    }
    Map<Path, Mount> offers = new LinkedHashMap<>();
    for (Mount library : libraries) {
      if (name.startsWith(library.prefix()) && !name.startsWith("/")) {
        Path found = at(library.styles(), name.substring(library.prefix().length()), resolver);
        if (found != null) {
          offers.put(found, library);
        }
      }
    }
    if (offers.size() > 1) {
      throw offeredTwice(name, List.copyOf(offers.values()));
    }
    return offers.isEmpty() ? null : offers.keySet().iterator().next();
  }

  /** The file under the longest alias that the address starts with, after any {@code ~}. */
  private @Nullable Path aliased(String address, Resolver resolver) {
    for (String name :
        address.startsWith("~") ? List.of(address, address.substring(1)) : List.of(address)) {
      for (String alias : FileNames.prefixes(name)) {
        Path target = aliases.get(alias);
        if (target != null) {
          return at(target, "." + name.substring(alias.length()), resolver);
        }
      }
    }
    return null;
  }

  private static FaultException offeredTwice(String name, List<Mount> libraries) {
    return new FaultException(
        Fault.error(
            FaultCode.AMBIGUOUS_LIBRARY,
            libraries.get(0).entry(),
            "\"%s\" is offered by both %s and %s."
                .formatted(
                    name,
                    FileNames.absolute(libraries.get(0).entry()),
                    FileNames.absolute(libraries.get(1).entry())),
            "Exclude one of them from the dependencies, or have each keep its Sass in a folder of its own name."));
  }

  /** The file that {@code name} means in one folder. */
  public static @Nullable Path at(Path folder, String name, Resolver resolver) {
    Path candidate;
    try {
      candidate = FileNames.resolve(folder, name);
    } catch (IllegalArgumentException noFileCanHaveSuchAName) {
      return null;
    }
    return resolver.resolve(candidate);
  }
}
