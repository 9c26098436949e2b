package dev.sconce.support;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/**
 * What was known when Sconce was built. It is not read from a jar's manifest, which is lost when
 * jars are merged and hidden on the module path.
 *
 * @param issues the address of the form for a new issue, or empty
 */
public record Release(String version, String issues) {
  /**
   * This build. The property {@code sconce.issues} or the variable {@code SCONCE_ISSUES} overrides
   * the address of the issue form.
   */
  public static Release current() {
    Properties built = new Properties();
    try (InputStream in = Release.class.getResourceAsStream("release.properties")) {
      if (in != null) {
        built.load(in);
      }
    } catch (IOException e) {
      // A fault must be reported even from a damaged jar.
    }
    String issues = System.getenv().getOrDefault("SCONCE_ISSUES", built.getProperty("issues", ""));
    return new Release(
        built.getProperty("version", "of unknown version"),
        System.getProperty("sconce.issues", issues));
  }
}
