package dev.sconce.generator.internal.asset;

import dev.sconce.scripts.ScriptFolder;
import java.util.Map;
import java.util.TreeMap;

/** Names the generated files, whose paths have a content hash so that browsers can cache them. */
public final class SiteAssets {
  /** The output folder of all generated assets. */
  public static final String FOLDER = "assets/";

  private SiteAssets() {}

  /** The path of a file in a fingerprinted folder of its own: {@code stem-HASH/name}. */
  public static String fingerprinted(String stem, String name, byte[] content) {
    return ScriptFolder.of(stem, new TreeMap<>(Map.of(name, content))).name() + name;
  }
}
