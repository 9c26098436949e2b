package dev.sconce.compiler.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.scope.Exports;
import dev.sconce.formats.library.ClassPath;
import dev.sconce.formats.library.ClassPath.Mount;
import dev.sconce.formats.library.Keys;
import dev.sconce.formats.library.Library;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.NameKind;
import dev.sconce.runtime.StyleModule;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The compiled sheets of the libraries on a class path. They join a build as CSS that is already
 * scoped, under keys that begin with their library's name.
 */
public final class Libraries {
  private final ClassPath classPath;
  private final Map<Path, LibrarySheet> byPath = new LinkedHashMap<>();
  private final Map<String, LibrarySheet> byKey = new LinkedHashMap<>();
  private final List<Fault> faults = new ArrayList<>();

  /** A library's sheet, with what the library's manifest says of it. */
  record LibrarySheet(SheetEntry entry, Mount library, Exports exports, List<String> uses) {
    Path manifest() {
      return library.folder().resolve(StyleFiles.MANIFEST);
    }
  }

  public Libraries(ClassPath classPath) {
    this.classPath = classPath;
    faults.addAll(classPath.faults());
    classPath.libraries().forEach(this::read);
    byPath.values().forEach(this::requireUses);
  }

  private void read(Library library, Mount mount) {
    try {
      Manifest manifest =
          Manifest.read(Files.newInputStream(mount.folder().resolve(StyleFiles.MANIFEST)));
      manifest
          .globals()
          .forEach(
              (key, sheet) -> {
                if (library.owns(key)) {
                  SheetEntry entry =
                      new SheetEntry(
                          mount.folder().resolve(sheet),
                          library.qualify(key),
                          SheetEntry.Scoping.NONE);
                  byPath.put(entry.path(), new LibrarySheet(entry, mount, Exports.NONE, List.of()));
                }
              });
      manifest.modules().values().stream()
          .filter(module -> library.owns(module.key()))
          .forEach(module -> add(library, mount, module));
    } catch (IOException e) {
      faults.add(ClassPath.unreadable(mount.entry(), e));
    }
  }

  private void add(Library library, Mount mount, StyleModule module) {
    Map<NameKind, Map<String, String>> names = new EnumMap<>(NameKind.class);
    Stream.of(NameKind.values()).forEach(kind -> names.put(kind, module.names(kind)));
    SheetEntry entry =
        new SheetEntry(
            mount.folder().resolve(module.sheet()),
            library.qualify(module.key()),
            SheetEntry.Scoping.BY_LIBRARY);
    LibrarySheet part =
        new LibrarySheet(
            entry,
            mount,
            new Exports(names, module.values()),
            module.uses().stream().map(library::qualify).toList());
    byPath.put(entry.path(), part);
    byKey.put(entry.key(), part);
  }

  private void requireUses(LibrarySheet part) {
    for (String key : part.uses) {
      if (!byKey.containsKey(key)) {
        faults.add(
            Fault.error(
                FaultCode.LIBRARY,
                part.library.entry(),
                "Its module %s needs %s, which is not on the class path."
                    .formatted(part.entry.key(), key),
                "Add that library, in a version that has the module."));
      }
    }
  }

  public ClassPath classPath() {
    return classPath;
  }

  List<Fault> faults() {
    return faults;
  }

  Stream<SheetEntry> entries() {
    return byPath.values().stream().map(LibrarySheet::entry);
  }

  @Nullable LibrarySheet at(Path sheet) {
    return byPath.get(sheet);
  }

  /** The sheets that {@code part} refers to. */
  List<Path> usedBy(LibrarySheet part) {
    return part.uses.stream()
        .map(byKey::get)
        .filter(Objects::nonNull)
        .map(used -> used.entry.path())
        .toList();
  }

  /**
   * The sheet of the module that an address means, or null.
   *
   * @throws FaultException if it could mean several
   */
  @Nullable Path module(Token address) {
    String name = address.value().replaceFirst("^~", "");
    String reference = name.substring(0, name.length() - StyleFiles.suffixLength(name));
    List<LibrarySheet> parts =
        Keys.matches(reference, "", byKey.keySet()).stream()
            .map(key -> requireNonNull(byKey.get(key)))
            .toList();
    if (parts.size() > 1) {
      throw new FaultException(
          address
              .span()
              .error(
                  FaultCode.AMBIGUOUS_LIBRARY,
                  "Both %s and %s have a module \"%s\"."
                      .formatted(
                          FileNames.absolute(parts.get(0).library.entry()),
                          FileNames.absolute(parts.get(1).library.entry()),
                          reference),
                  "Write \"%s\" or \"%s\"."
                      .formatted(parts.get(0).entry.key(), parts.get(1).entry.key())));
    }
    return parts.isEmpty() ? null : parts.get(0).entry.path();
  }
}
