package dev.sconce.check.internal.type;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;

/** The classes of an application, its dependencies and the JDK. None is loaded. Not thread-safe. */
public final class ClassIndex implements AutoCloseable {
  /** The offset of the low byte of a class file's major version. */
  private static final int VERSION = 7;

  private static final int CLASS_TAG = 7;
  private static final int NAME_AND_TYPE_TAG = 12;

  private final List<ClassFiles> own;
  private final List<ClassFiles> all = new ArrayList<>();
  private final Map<String, Optional<ClassNode>> declarations = new HashMap<>();
  private final Map<String, Optional<ClassNode>> withCode = new HashMap<>();
  private final Map<ClassFiles, Map<String, List<String>>> directSubtypes = new HashMap<>();
  private final List<ClassFiles> jdk = ClassFiles.ofJdk();

  /** An index of the application's {@code own} class folders, and of the jars that it uses. */
  public ClassIndex(List<Path> own, List<Path> dependencies) {
    Stream.concat(own.stream(), dependencies.stream()).map(ClassFiles::new).forEach(all::add);
    this.own = List.copyOf(all.subList(0, own.size()));
  }

  /** The application's own class folders. */
  public List<ClassFiles> own() {
    return own;
  }

  /** The whole class path in its order, without the JDK. */
  public List<ClassFiles> all() {
    return all;
  }

  /** A class's members and annotations; empty if it is missing or damaged. */
  public Optional<ClassNode> find(String name) {
    return declarations.computeIfAbsent(
        name, unused -> parse(name, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG));
  }

  /** The same, with its methods' code, lines and local variables. */
  public Optional<ClassNode> code(String name) {
    return withCode.computeIfAbsent(name, unused -> parse(name, ClassReader.SKIP_FRAMES));
  }

  /** Whether a class is the application's own. */
  public boolean isOwn(String name) {
    return own.stream().anyMatch(files -> files.read(name + ".class") != null);
  }

  /** Whether the class path itself has a class, and not only the JDK or Sconce. */
  public boolean has(String name) {
    return all.stream().anyMatch(files -> files.read(name + ".class") != null);
  }

  /** The class that Java's source calls {@code a.b.Outer.Inner}, by its name in class files. */
  public Optional<String> resolve(String sourceName) {
    String name = sourceName.replace('.', '/');
    while (find(name).isEmpty()) {
      int slash = name.lastIndexOf('/');
      if (slash < 0) {
        return sourceName.contains(".") ? Optional.empty() : resolve("java.lang." + sourceName);
      }
      name = name.substring(0, slash) + "$" + name.substring(slash + 1);
    }
    return Optional.of(name);
  }

  /** Whether a class's code uses this text as a constant. */
  public boolean hasConstant(String name, String text) {
    return code(name).stream()
        .flatMap(type -> type.methods.stream())
        .flatMap(method -> Stream.of(method.instructions.toArray()))
        .anyMatch(step -> step instanceof LdcInsnNode constant && text.equals(constant.cst));
  }

  /** The names of the classes, fields and methods that a class refers to. No code is parsed. */
  public Set<String> references(String name) {
    Set<String> names = new LinkedHashSet<>();
    ClassReader reader = reader(read(name));
    if (reader != null) {
      char[] buffer = new char[reader.getMaxStringLength()];
      for (int i = 1; i < reader.getItemCount(); i++) {
        int offset = reader.getItem(i);
        int tag = offset == 0 ? 0 : reader.readByte(offset - 1);
        if (tag == CLASS_TAG || tag == NAME_AND_TYPE_TAG) {
          names.add(reader.readUTF8(offset, buffer));
        }
      }
    }
    return names;
  }

  /** The subtypes of a class among the application's own classes. */
  public Set<String> ownSubtypes(String name) {
    return subtypes(name, own);
  }

  /**
   * All subtypes of a class. For a library's class this reads every jar once, so ask only where the
   * answer decides a report.
   */
  public Set<String> subtypes(String name) {
    if (find(name).filter(type -> (type.access & Opcodes.ACC_FINAL) != 0).isPresent()) {
      return Set.of();
    } else if (isOwn(name)) {
      return ownSubtypes(name);
    }
    return subtypes(
        name, name.startsWith("java/") ? Stream.concat(all.stream(), jdk.stream()).toList() : all);
  }

  /** The subtypes of a class in some folders and jars. */
  public Set<String> subtypes(String name, List<ClassFiles> places) {
    Set<String> found = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(name));
    while (!waiting.isEmpty()) {
      String parent = waiting.pop();
      for (ClassFiles files : places) {
        directSubtypes
            .computeIfAbsent(files, ClassIndex::readSubtypes)
            .getOrDefault(parent, List.of())
            .stream()
            .filter(found::add)
            .forEach(waiting::add);
      }
    }
    return found;
  }

  private static Map<String, List<String>> readSubtypes(ClassFiles files) {
    Map<String, List<String>> subtypes = new HashMap<>();
    for (String name : files.classNames()) {
      ClassReader reader = reader(files.read(name + ".class"));
      if (reader != null) {
        Stream.concat(Stream.ofNullable(reader.getSuperName()), Stream.of(reader.getInterfaces()))
            .forEach(
                parent -> subtypes.computeIfAbsent(parent, first -> new ArrayList<>()).add(name));
      }
    }
    return subtypes;
  }

  private Optional<ClassNode> parse(String name, int flags) {
    ClassReader reader = reader(read(name));
    if (reader == null) {
      return Optional.empty();
    }
    ClassNode node = new ClassNode();
    try {
      reader.accept(node, flags);
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      return Optional.empty();
    }
    return Optional.of(node);
  }

  private static @Nullable ClassReader reader(byte @Nullable [] bytes) {
    if (bytes == null) {
      return null;
    }
    try {
      // ASM refuses a version that it does not know, though it can read all that is needed here.
      bytes[VERSION] = (byte) Math.min(bytes[VERSION], Opcodes.V17);
      return new ClassReader(bytes);
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      return null;
    }
  }

  private byte @Nullable [] read(String name) {
    String file = name + ".class";
    for (ClassFiles files : name.startsWith("java/") ? List.<ClassFiles>of() : all) {
      byte[] bytes = files.read(file);
      if (bytes != null) {
        return bytes;
      }
    }
    // A site has no class path, and its templates run on Sconce's own Thymeleaf.
    ClassLoader loader =
        name.startsWith("org/thymeleaf/")
            ? ClassIndex.class.getClassLoader()
            : ClassLoader.getPlatformClassLoader();
    try (InputStream in = loader.getResourceAsStream(file)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    all.forEach(ClassFiles::close);
  }
}
