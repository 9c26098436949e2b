package dev.sconce.check.internal.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.check.internal.model.Application;
import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.type.ClassIndex;
import dev.sconce.check.internal.type.Hierarchy;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** A small application that a test compiles and reads. */
final class Sample {
  private static final String HEADER =
      """
      import jakarta.servlet.*;
      import jakarta.servlet.http.*;
      import java.lang.annotation.*;
      import java.util.*;
      import java.util.stream.*;
      import org.springframework.beans.factory.annotation.*;
      import org.springframework.context.*;
      import org.springframework.context.annotation.*;
      import org.springframework.context.support.*;
      import org.springframework.http.*;
      import org.springframework.stereotype.*;
      import org.springframework.ui.*;
      import org.springframework.web.bind.annotation.*;
      import org.springframework.web.servlet.*;
      import org.springframework.web.servlet.config.annotation.*;
      import org.springframework.web.servlet.mvc.support.*;
      import org.springframework.web.servlet.view.*;
      """
          .replace('\n', ' ');

  /** Classes that any sample may use. */
  private static final String DOMAIN =
      """
      class Owner { String name; Pet pet() { return null; } }
      class Pet {}
      class Cat extends Pet {}
      record Visit(List<Pet> pets) {}
      interface Page<T> { List<T> getContent(); }
      interface Store<T, I> { Optional<T> findById(I id); Page<T> page(); <S extends T> S save(S s); }
      interface Owners extends Store<Owner, Integer> { String name(); void fill(Model model); }
      """;

  private final Path folder;
  private String packageName = "shop.web";
  private final List<Path> jars = new ArrayList<>();

  Sample(Path folder) {
    this.folder = folder;
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        jars.add(Path.of(entry));
      }
    }
  }

  Path classes() {
    return folder.resolve("classes");
  }

  Sample resource(String name, String text) {
    return resource(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Sample resource(String name, byte[] bytes) {
    write(classes().resolve(name), bytes);
    return this;
  }

  /** Adds a jar with these files and their folders. */
  Sample jar(Map<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Map<String, byte[]> entries = new TreeMap<>(files);
    for (String name : files.keySet()) {
      for (int at = name.indexOf('/'); at >= 0; at = name.indexOf('/', at + 1)) {
        entries.put(name.substring(0, at + 1), new byte[0]);
      }
    }
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Path jar = folder.resolve("library" + jars.size() + ".jar");
    write(jar, bytes.toByteArray());
    jars.add(jar);
    return this;
  }

  Sample inPackage(String name) {
    packageName = name;
    return this;
  }

  Sample withoutSpring() {
    jars.removeIf(jar -> jar.getFileName().toString().startsWith("thymeleaf-spring"));
    return this;
  }

  /** Compiles classes, with javac's options. The first line of the source is line 1. */
  Sample compile(String source, String options) {
    return compile(source, options, List.of());
  }

  /** The same, with more source files. */
  Sample compile(String source, String options, Collection<Path> more) {
    Path file = folder.resolve("java/shop/web/Shop.java");
    write(
        file,
        ("package " + packageName + ";" + HEADER + source + DOMAIN)
            .getBytes(StandardCharsets.UTF_8));
    List<String> arguments = new ArrayList<>(List.of(options.split(" ")));
    String classPath =
        jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    arguments.addAll(
        List.of("-proc:none", "-cp", classPath, "-d", classes().toString(), file.toString()));
    more.forEach(other -> arguments.add(other.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    return this;
  }

  Application read(String source) {
    return compile(source, "-g").read();
  }

  Application read() {
    try (ClassIndex index = new ClassIndex(List.of(classes()), jars)) {
      return ApplicationReader.read(new Hierarchy(index), List.of(folder.resolve("java")));
    }
  }

  ApplicationReader.Templates templates() {
    try (ClassIndex index = new ClassIndex(List.of(classes()), List.of())) {
      return ApplicationReader.templates(index);
    }
  }

  /** Each view that code names, as in {@code edit {owner=Owner} open optional}. */
  static List<String> views(Application application) {
    return application.views().stream()
        .filter(view -> !view.open().contains("Spring Boot"))
        .map(
            view ->
                view.name()
                    + " "
                    + types(view.model())
                    + (view.open().isEmpty() ? "" : " open")
                    + (view.required() ? "" : " optional"))
        .toList();
  }

  static Map<String, String> types(Map<String, Supplied> values) {
    Map<String, String> types = new TreeMap<>();
    values.forEach((name, value) -> types.put(name, value.type().toString()));
    return types;
  }

  private static void write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
