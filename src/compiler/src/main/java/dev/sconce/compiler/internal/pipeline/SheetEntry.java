package dev.sconce.compiler.internal.pipeline;

import dev.sconce.compiler.internal.engine.Stylesheet;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.support.FileNames;
import java.nio.file.Path;
import java.text.Normalizer;

/** A stylesheet to compile, and its key: its path under the styles folder, without the suffix. */
public record SheetEntry(Path path, String key, Scoping scoping) {
  /** How a sheet is scoped. */
  public enum Scoping {
    /** A global sheet. */
    NONE,
    /** {@code *.module.*}: its names are replaced. */
    BY_NAME,
    /** {@code *.scoped.*}: its selectors gain a class. */
    BY_CLASS,
    /** A library's module, which its own build has scoped. */
    BY_LIBRARY
  }

  /**
   * A module. A file that another module refers to may lack the suffix, and then its key is its
   * whole path.
   */
  static SheetEntry module(Path path, String relative) {
    int end = relative.length() - StyleFiles.suffixLength(relative);
    // macOS may use another Unicode normal form for file names than Linux and Windows do.
    String key = FileNames.normalize(relative.substring(0, end), Normalizer.Form.NFC);
    return new SheetEntry(
        path, key, relative.startsWith(".scoped.", end) ? Scoping.BY_CLASS : Scoping.BY_NAME);
  }

  public boolean isGlobal() {
    return scoping == Scoping.NONE;
  }

  /** Whether this build scopes it, and so gives it constants. */
  public boolean isOwnModule() {
    return scoping == Scoping.BY_NAME || scoping == Scoping.BY_CLASS;
  }

  boolean isSass() {
    return Stylesheet.Syntax.of(path) != Stylesheet.Syntax.CSS;
  }
}
