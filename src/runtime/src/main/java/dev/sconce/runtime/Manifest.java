package dev.sconce.runtime;

import dev.sconce.runtime.internal.NameSearch;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The contents of {@code manifest.json}: every module's generated names. Immutable.
 *
 * <pre>{@code
 * Manifest manifest = Manifest.read(Files.newInputStream(out.resolve("manifest.json")));
 * String primary = manifest.module("button").className("primary");
 * }</pre>
 */
public final class Manifest {
  private final String fingerprint;
  private final Map<String, String> globals;
  private final Map<String, StyleModule> modules;

  /** A manifest of {@code modules}, given in the order of their CSS in the bundle. */
  public Manifest(String fingerprint, Collection<StyleModule> modules) {
    this(fingerprint, Map.of(), modules);
  }

  /** A manifest that has {@link #globals()} too. */
  public Manifest(
      String fingerprint, Map<String, String> globals, Collection<StyleModule> modules) {
    Map<String, StyleModule> byKey = new LinkedHashMap<>();
    modules.forEach(module -> byKey.put(module.key(), module));
    this.fingerprint = fingerprint;
    this.globals = Collections.unmodifiableMap(new LinkedHashMap<>(globals));
    this.modules = Collections.unmodifiableMap(byKey);
  }

  /**
   * Reads a manifest written by this or any earlier release, and closes the stream.
   *
   * @throws IOException if the stream holds no manifest, or one from a later release
   */
  public static Manifest read(InputStream json) throws IOException {
    return ManifestJson.read(json);
  }

  /** The text of {@code manifest.json}. */
  public String toJson() {
    return ManifestJson.write(this);
  }

  /** A short text that changes whenever {@code bundle.css} does, for use in its URL. */
  public String fingerprint() {
    return fingerprint;
  }

  /** The file beside the manifest that holds each global sheet's CSS, in the bundle's order. */
  public Map<String, String> globals() {
    return globals;
  }

  /**
   * The modules by key, in the order of their CSS in the bundle. A library's key begins with its
   * group and artifact: {@code com.acme:ui:box}.
   */
  public Map<String, StyleModule> modules() {
    return modules;
  }

  /**
   * The module with this key. That of a library may be cut to {@code ui:box} or {@code box}, if no
   * other module then matches.
   *
   * @throws IllegalArgumentException naming the nearest key, if there is no such module
   */
  public StyleModule module(String key) {
    List<String> keys = NameSearch.matches(key, modules.keySet());
    if (keys.size() > 1) {
      throw new IllegalArgumentException(
          "Several libraries have a module \"%s\". Write one of: %s."
              .formatted(key, String.join(", ", keys)));
    }
    StyleModule module = keys.isEmpty() ? null : modules.get(keys.get(0));
    if (module == null) {
      throw new IllegalArgumentException(
          "There is no style module \"%s\". %s"
              .formatted(key, NameSearch.hint(key, modules.keySet())));
    }
    return module;
  }
}
