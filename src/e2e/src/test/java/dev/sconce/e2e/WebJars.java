package dev.sconce.e2e;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/** Reads the files of the npm packages among the tests' dependencies. */
final class WebJars {
  private WebJars() {}

  static byte[] read(String artifact, String file) throws IOException {
    Properties pom = new Properties();
    try (InputStream in = open("maven/org.webjars.npm/" + artifact + "/pom.properties")) {
      pom.load(in);
    }
    String folder = "resources/webjars/" + artifact + "/" + pom.getProperty("version");
    try (InputStream in = open(folder + "/" + file)) {
      return in.readAllBytes();
    }
  }

  private static InputStream open(String path) {
    return WebJars.class.getResourceAsStream("/META-INF/" + path);
  }
}
