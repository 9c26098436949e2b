package dev.sconce.check.internal.type;

import dev.sconce.support.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a type as a user writes it in Java, such as {@code List<com.example.Owner>}. */
public record TypeNames(ClassIndex classes) {
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}_$.]+|\\[]|\\S");

  private static final Map<String, String> PRIMITIVES =
      Map.of(
          "boolean",
          "Boolean",
          "byte",
          "Byte",
          "char",
          "Character",
          "short",
          "Short",
          "int",
          "Integer",
          "long",
          "Long",
          "float",
          "Float",
          "double",
          "Double");

  /** A type. A class that does not exist is unknown, and its name goes to {@code missing}. */
  public Type read(String text, Consumer<String> missing) {
    Deque<String> tokens =
        TOKEN
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
    Type type = read(tokens, missing);
    if (!tokens.isEmpty()) {
      missing.accept(text);
    }
    return type;
  }

  private Type read(Deque<String> tokens, Consumer<String> missing) {
    String name = tokens.isEmpty() ? "" : tokens.pop();
    if (name.equals("?")) {
      return skip(tokens, "extends")
          ? read(tokens, missing)
          : new Type.Unknown("a wildcard has no bound");
    }
    List<Type> arguments = new ArrayList<>();
    if (skip(tokens, "<")) {
      do {
        arguments.add(read(tokens, missing));
      } while (skip(tokens, ","));
      skip(tokens, ">");
    }
    Optional<String> found = find(name).or(() -> classes.resolve("java.util." + name));
    if (found.isEmpty()) {
      missing.accept(name);
    }
    Type type =
        found
            .map(known -> Type.of(known, arguments.toArray(Type[]::new)))
            .orElse(new Type.Unknown("a stated class does not exist"));
    while (skip(tokens, "[]")) {
      type = new Type.ArrayOf(type);
    }
    return type;
  }

  private static boolean skip(Deque<String> tokens, String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  /** A class or a primitive, by its name in class files. */
  public Optional<String> find(String name) {
    return classes.resolve(PRIMITIVES.getOrDefault(name, name));
  }

  /** A sentence that offers the class that a missing one was meant to be. */
  public String hint(String name) {
    List<String> own =
        classes.own().stream()
            .flatMap(files -> files.classNames().stream())
            .map(known -> known.replace('/', '.').replace('$', '.'))
            .toList();
    // Whole names share so much that any two are near, so the last parts must be near too.
    return own.stream()
        .filter(known -> Spelling.nearest(last(name), List.of(last(known))).isPresent())
        .collect(
            Collectors.collectingAndThen(
                Collectors.toList(),
                near -> Spelling.nearest(name, near).or(() -> near.stream().findFirst())))
        .map("Did you mean \"%s\"?"::formatted)
        .orElse("Give the whole name of a class on the application's class path.");
  }

  private static String last(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
