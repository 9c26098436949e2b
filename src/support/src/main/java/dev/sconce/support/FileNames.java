package dev.sconce.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Turns paths into text and back, the same way under any locale.
 *
 * <p>Under the POSIX locale the JDK cannot encode a name that is not ASCII. A {@link Path} still
 * holds the right bytes, and so does its URI, so such names go through the URI.
 */
public final class FileNames {
  private static final Path WORKING_FOLDER = workingFolder();

  private FileNames() {}

  private static Path workingFolder() {
    Path folder = Path.of("").toAbsolutePath();
    try {
      return Files.isDirectory(folder) ? folder : Files.readSymbolicLink(Path.of("/proc/self/cwd"));
    } catch (IOException e) {
      return folder;
    }
  }

  /** The absolute path that a user means by {@code text}. */
  public static Path of(String text) {
    return resolve(WORKING_FOLDER, text);
  }

  /** The path made absolute, without {@code .} and {@code ..} parts. */
  public static Path normal(Path path) {
    return (isLocal(path) ? WORKING_FOLDER.resolve(path) : path.toAbsolutePath()).normalize();
  }

  /** Resolves {@code name}, which may be absolute or hold slashes, against an absolute folder. */
  public static Path resolve(Path folder, String name) {
    if (isAscii(name) || !isLocal(folder) || File.separatorChar != '/') {
      return folder.resolve(name).normalize();
    }
    String base = name.startsWith("/") ? "file://" : folder.toUri() + "/";
    return Path.of(URI.create(base.replaceFirst("(?<=[^:/])//$", "/") + encode(name))).normalize();
  }

  /** The absolute path as text; {@code lib.jar!/entry} for a file in a jar. */
  public static String absolute(Path path) {
    Path normal = normal(path);
    String text = normal.toString();
    if (!isLocal(path)) {
      return path.getFileSystem() + "!" + text;
    }
    if (isAscii(text) || File.separatorChar != '/') {
      return text;
    }
    return normal.toUri().getPath().replaceFirst("/$", "");
  }

  /** The relative path from {@code folder} to {@code file}, with forward slashes on any system. */
  public static String relative(Path folder, Path file) {
    if (!Objects.equals(folder.getRoot(), file.getRoot())) {
      return absolute(file);
    }
    boolean inside = file.startsWith(folder) && file.getNameCount() > folder.getNameCount();
    Path relative =
        inside ? file.subpath(folder.getNameCount(), file.getNameCount()) : folder.relativize(file);
    String text = relative.toString();
    if (isAscii(text) || !isLocal(file) || File.separatorChar != '/') {
      return text.replace(file.getFileSystem().getSeparator(), "/");
    }
    List<String> names = List.of(absolute(file).split("/"));
    int up =
        (int)
            IntStream.range(0, relative.getNameCount())
                .filter(i -> relative.getName(i).toString().equals(".."))
                .count();
    int down = relative.getNameCount() - up;
    return "../".repeat(up) + String.join("/", names.subList(names.size() - down, names.size()));
  }

  /** The file's own name. */
  public static String name(Path file) {
    return relative(folder(file), file);
  }

  /** The folder that holds an absolute path; the root for the root. */
  public static Path folder(Path file) {
    return Objects.requireNonNullElse(file.getParent(), file);
  }

  /** An absolute name made relative to the working folder, if it is inside. */
  public static String shorten(String absolute) {
    String prefix = absolute(WORKING_FOLDER) + File.separator;
    return absolute.startsWith(prefix) ? absolute.substring(prefix.length()) : absolute;
  }

  /** The path with everything percent-encoded that a URL could misread. */
  public static String encode(String path) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  /** The path of a URL without its percent-encoding. A stray {@code %} stands for itself. */
  public static String decode(String path) {
    if (path.indexOf('%') < 0) {
      return path;
    }
    return URLDecoder.decode(
        path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  /** The name in a Unicode normal form, without loading the tables for a name in ASCII. */
  public static String normalize(String name, Normalizer.Form form) {
    return isAscii(name) ? name : Normalizer.normalize(name, form);
  }

  /** A key that is equal for all names that Windows or macOS treats as the same file. */
  public static String fold(String name) {
    return normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** A path with slashes and then its folders, the longest first: {@code a/b/c, a/b, a}. */
  public static List<String> prefixes(String path) {
    List<String> prefixes = new ArrayList<>();
    for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
      prefixes.add(path.substring(0, end));
    }
    return prefixes;
  }

  /** Whether the path is on the machine's own file system, not in a jar. */
  public static boolean isLocal(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault());
  }

  /** Why a file could not be read or written, in plain words. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "it does not exist";
    } else if (e instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (e instanceof FileAlreadyExistsException taken) {
      return "the file " + taken.getFile() + " is in the way";
    } else if (e instanceof FileSystemException fault && fault.getReason() != null) {
      return fault.getReason().toLowerCase(Locale.ROOT);
    }
    return String.valueOf(e.getMessage());
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
