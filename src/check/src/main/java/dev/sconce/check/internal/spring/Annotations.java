package dev.sconce.check.internal.spring;

import static java.util.Objects.requireNonNullElse;

import dev.sconce.check.internal.type.Hierarchy;
import dev.sconce.check.internal.type.Type.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;

/** Finds annotations as Spring does, through composed ones and on supertypes. */
final class Annotations {
  static final String WEB = "org/springframework/web/bind/annotation/";

  /** An annotation's attributes. Those of a composed annotation override those that it wraps. */
  record Found(Map<String, Object> attributes) {
    /** The strings and class names that any of these attributes hold. */
    List<String> texts(String... names) {
      return Stream.of(names)
          .flatMap(name -> Stream.ofNullable(attributes.get(name)))
          .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
          .map(
              v -> v instanceof org.objectweb.asm.Type type ? type.getInternalName() : v.toString())
          .filter(text -> !text.isEmpty())
          .toList();
    }

    /** The same for paths, among which an empty one counts. */
    List<String> paths() {
      List<String> paths = new ArrayList<>(texts("value", "path", "urlPatterns"));
      if (paths.isEmpty()
          || attributes.values().stream().anyMatch(v -> v instanceof List<?> l && l.contains(""))) {
        paths.add("");
      }
      return paths;
    }
  }

  private final Hierarchy types;

  Annotations(Hierarchy types) {
    this.types = types;
  }

  /** An annotation of a class or of one of its supertypes. */
  Optional<Found> inherited(String owner, String name) {
    return types.supertypes(new Instance(owner, List.of())).keySet().stream()
        .flatMap(type -> types.classes().find(type).stream())
        .flatMap(type -> find(type.visibleAnnotations, name).stream())
        .findFirst();
  }

  Optional<Found> find(@Nullable List<AnnotationNode> among, String name) {
    return among == null ? Optional.empty() : find(among, name, new HashSet<>());
  }

  private Optional<Found> find(List<AnnotationNode> among, String name, Set<String> seen) {
    for (AnnotationNode annotation : among) {
      String type = annotation.desc.substring(1, annotation.desc.length() - 1);
      if (type.startsWith("java/") || type.startsWith("kotlin/") || !seen.add(type)) {
        continue;
      }
      Optional<Found> found =
          type.equals(name)
              ? Optional.of(new Found(new HashMap<>()))
              : types
                  .classes()
                  .find(type)
                  .map(node -> node.visibleAnnotations)
                  .flatMap(meta -> find(meta, name, seen));
      if (found.isPresent()) {
        List<Object> values = requireNonNullElse(annotation.values, List.of());
        for (int i = 0; i < values.size(); i += 2) {
          found.get().attributes().put((String) values.get(i), values.get(i + 1));
        }
        return found;
      }
    }
    return Optional.empty();
  }
}
