package dev.sconce.compiler.internal.scope;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.Hashes;

/** The one place where a scoped name is made. It depends on no path, platform or line ending. */
public final class Namer {
  private static final int LETTERS = 26;

  private final String pattern;
  private final String stem;
  private final int hashLength;
  private final String moduleHash;

  /** A namer for the module {@code key}, whose CSS before scoping is {@code css}. */
  public Namer(Settings settings, String key, String css) {
    pattern = settings.get(Setting.SHORT_NAMES) ? "[hash]" : settings.get(Setting.PATTERN);
    stem = key.substring(key.lastIndexOf('/') + 1);
    String seed =
        settings.get(Setting.SALT)
            + '\0'
            + key
            + (settings.get(Setting.HASH_CONTENT) ? '\0' + css : "");
    hashLength = settings.get(Setting.HASH_LENGTH);
    moduleHash = hash(seed, Hashes.MAX_LENGTH);
  }

  String generate(NameKind kind, String name) {
    if (kind == NameKind.CUSTOM_PROPERTY) {
      return "--" + generate(NameKind.CLASS, name.substring(2));
    }
    // Without [name] in the pattern, only the hash can tell a module's names apart.
    String hash =
        pattern.contains("[name]")
            ? moduleHash.substring(0, hashLength)
            : hash(moduleHash + name, hashLength);
    StringBuilder generated = new StringBuilder();
    int at = 0;
    for (int open = pattern.indexOf('['); open >= 0; open = pattern.indexOf('[', at)) {
      generated.append(pattern, at, open);
      generated.append(
          pattern.startsWith("[name]", open)
              ? name
              : pattern.startsWith("[hash]", open) ? hash : stem);
      at = pattern.indexOf(']', open) + 1;
    }
    generated.append(pattern, at, pattern.length());
    // White space would split the name in a class attribute.
    for (int i = 0; i < generated.length(); i++) {
      if (generated.charAt(i) <= ' ') {
        generated.setCharAt(i, '_');
      }
    }
    return generated.toString();
  }

  /** A hash that starts with a letter, so that it can start a name. */
  private static String hash(String text, int length) {
    long bits = Hashes.sha256(text);
    char letter = (char) ('a' + Long.remainderUnsigned(bits, LETTERS));
    return letter + Hashes.base36(Long.divideUnsigned(bits, LETTERS), length - 1);
  }
}
