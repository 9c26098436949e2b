package dev.sconce.e2e;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.condition.OS;

/**
 * A local Maven repository that holds this build's artifacts. It takes all else from the user's own
 * repository where it can, and never writes to that.
 */
final class Repository {
  static final String VERSION = System.getProperty("sconce.version");

  private static final Path FOLDER = Path.of("target/repository").toAbsolutePath();
  private static final Path SETTINGS = FOLDER.resolve("settings.xml");
  private static boolean installed;

  private Repository() {}

  static synchronized Path folder() throws IOException {
    if (!installed) {
      installAll();
      installed = true;
    }
    return FOLDER;
  }

  /** A call of the Maven that runs these tests, tuned for short runs. */
  static ProcessBuilder maven() throws IOException {
    Path folder = folder();
    String program = OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn";
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("maven.home"), "bin", program).toString(),
            "--batch-mode",
            "--no-transfer-progress",
            "--global-settings=" + SETTINGS,
            "-Dmaven.repo.local=" + folder);
    command.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().remove("MAVEN_PROJECTBASEDIR");
    return command;
  }

  private static void installAll() throws IOException {
    install(Checkout.ROOT, "sconce-parent");
    for (Path module : Checkout.modules()) {
      install(module, "sconce-" + module.getFileName());
    }
    Files.copy(
        Checkout.JAR,
        FOLDER.resolve(
            "dev/sconce/sconce-cli/%s/sconce-cli-%s-all.jar".formatted(VERSION, VERSION)),
        StandardCopyOption.REPLACE_EXISTING);
    String cache =
        """
        <id>cache</id><url>%s</url>
        <releases><checksumPolicy>ignore</checksumPolicy></releases>
        <snapshots><enabled>false</enabled></snapshots>
        """
            .formatted(Path.of(System.getProperty("user.repository")).toUri());
    Files.writeString(
        SETTINGS,
        """
        <settings>
          <profiles><profile>
            <id>cache</id>
            <repositories><repository>%s</repository></repositories>
            <pluginRepositories><pluginRepository>%s</pluginRepository></pluginRepositories>
          </profile></profiles>
          <activeProfiles><activeProfile>cache</activeProfile></activeProfiles>
        </settings>
        """
            .formatted(cache, cache));
  }

  private static void install(Path module, String artifact) throws IOException {
    Path folder = Files.createDirectories(FOLDER.resolve("dev/sconce/" + artifact + "/" + VERSION));
    String name = artifact + "-" + VERSION;
    Files.copy(
        module.resolve("pom.xml"),
        folder.resolve(name + ".pom"),
        StandardCopyOption.REPLACE_EXISTING);
    Path jar = module.resolve("target/" + name + ".jar");
    if (Files.exists(jar)) {
      Files.copy(jar, folder.resolve(name + ".jar"), StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
