package dev.sconce.support;

import java.nio.file.Path;
import java.util.List;

/** Sconce's cache folder, which all of a user's projects share. */
public final class UserCache {
  private UserCache() {}

  /** It may not exist yet, and may not be writable. */
  public static Path folder() {
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      String folder = System.getenv(variable);
      if (folder != null && !folder.isEmpty()) {
        return FileNames.of(folder).resolve("sconce");
      }
    }
    return FileNames.of(System.getProperty("user.home")).resolve(".cache").resolve("sconce");
  }
}
