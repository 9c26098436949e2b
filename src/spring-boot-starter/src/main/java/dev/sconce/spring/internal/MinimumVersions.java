package dev.sconce.spring.internal;

import com.fasterxml.jackson.core.json.PackageVersion;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.thymeleaf.Thymeleaf;

/**
 * Stops an application whose libraries are too old, before a missing class or method does. It runs
 * ahead of all beans, and uses only what Spring Boot 2 has too.
 */
public final class MinimumVersions
    implements ApplicationContextInitializer<ConfigurableApplicationContext> {
  private static final Pattern VERSION = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})");

  @Override
  public void initialize(ConfigurableApplicationContext context) {
    require("Spring Boot", SpringBootVersion.getVersion(), 3, 1);
    require("Thymeleaf", Thymeleaf.getVersion(), 3, 1);
    require("Jackson", PackageVersion.VERSION.toString(), 2, 15);
  }

  /** A repackaged library may not know its version, and is then given the benefit of the doubt. */
  static void require(String library, @Nullable String found, int major, int minor) {
    Matcher version = VERSION.matcher(found == null ? "" : found);
    if (!version.lookingAt()) {
      return;
    }
    int foundMajor = Integer.parseInt(version.group(1));
    if (foundMajor < major || (foundMajor == major && Integer.parseInt(version.group(2)) < minor)) {
      throw new SetUpException(
          "Sconce needs %s %s.%s or later, and this application has %s. Upgrade it."
              .formatted(library, major, minor, found));
    }
  }
}
