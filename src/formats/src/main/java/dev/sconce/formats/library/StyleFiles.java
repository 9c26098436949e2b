package dev.sconce.formats.library;

import java.util.List;

/** The names of the files that the style compiler reads and writes. */
public final class StyleFiles {
  /** The settings in a styles folder, which every front end reads by default. */
  public static final String SETTINGS = "styles.toml";

  public static final String BUNDLE = "bundle.css";
  public static final String MANIFEST = "manifest.json";

  /** The source root of the constants, in the output. */
  public static final String JAVA = "java/";

  public static final List<String> MODULE_SUFFIXES =
      List.of(".module.scss", ".module.sass", ".module.css");
  private static final List<String> SCOPED_SUFFIXES =
      List.of(".scoped.scss", ".scoped.sass", ".scoped.css");

  private StyleFiles() {}

  /** The length of the suffix that makes a file of this name a module, or 0. */
  public static int suffixLength(String name) {
    int start = name.lastIndexOf('.', name.lastIndexOf('.') - 1);
    String suffix = start < 0 ? "" : name.substring(start);
    return MODULE_SUFFIXES.contains(suffix) || SCOPED_SUFFIXES.contains(suffix)
        ? suffix.length()
        : 0;
  }
}
