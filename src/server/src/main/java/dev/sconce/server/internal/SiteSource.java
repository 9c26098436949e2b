package dev.sconce.server.internal;

import dev.sconce.formats.site.BuiltSite;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a built site is read from. */
public sealed interface SiteSource {
  /** The folder of a jar that holds its site. */
  String IN_JAR = "sconce-site/";

  BuiltSite index() throws IOException;

  /** Opens a file that the index lists. */
  InputStream open(String file) throws IOException;

  default byte[] bytes(String file) throws IOException {
    try (InputStream in = open(file)) {
      return in.readAllBytes();
    }
  }

  /** The output of a build. */
  record Folder(Path folder) implements SiteSource {
    @Override
    public BuiltSite index() throws IOException {
      if (!BuiltSite.isAt(folder)) {
        throw new FaultException(
            FaultCode.NO_SITE,
            folder + " holds no built site.",
            "Give the output of sconce build.");
      }
      return BuiltSite.read(folder);
    }

    @Override
    public InputStream open(String file) throws IOException {
      Path root = folder.toRealPath();
      Path path = FileNames.resolve(root, file);
      if (!Files.isRegularFile(path) || !path.toRealPath().startsWith(root)) {
        throw new FaultException(
            FaultCode.UNREADABLE,
            path + " is missing or links out of the site.",
            "Build the site again.");
      }
      if (!Files.isReadable(path)) {
        throw new FaultException(
            FaultCode.UNREADABLE, path + " cannot be read.", "Check its permissions.");
      }
      return Files.newInputStream(path);
    }
  }

  /** {@link #IN_JAR} on a class path, which messages call {@code name}. */
  record Resources(ClassLoader loader, String name) implements SiteSource {
    @Override
    public BuiltSite index() throws IOException {
      if (loader.getResource(IN_JAR + BuiltSite.INDEX) == null) {
        throw new FaultException(
            FaultCode.NO_SITE,
            name + " holds no built site.",
            "Have the site goal write it to target/classes/" + IN_JAR + ".");
      }
      boolean hasPages = loader.getResource(IN_JAR + BuiltSite.PAGES) != null;
      return BuiltSite.parse(
          IN_JAR, bytes(BuiltSite.INDEX), hasPages ? bytes(BuiltSite.PAGES) : null);
    }

    @Override
    public InputStream open(String file) throws IOException {
      InputStream in = loader.getResourceAsStream(IN_JAR + file);
      if (in == null) {
        throw new FaultException(
            FaultCode.UNREADABLE,
            name + " lacks " + IN_JAR + file + ".",
            "See that packaging leaves out no file of the site.");
      }
      return in;
    }
  }
}
