package dev.sconce.check.internal.walk;

import dev.sconce.formats.library.Keys;
import dev.sconce.support.SourceFile;
import dev.sconce.thymeleaf.internal.check.TemplateCheck;
import dev.sconce.thymeleaf.internal.template.Prop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The components that tags can name. Their own faults are left to the dialect's check. */
public final class ComponentFiles {
  /** A component. A library's template is not walked, since the user cannot mend it. */
  record Entry(SourceFile file, boolean isOwn, List<Prop> props) {}

  private final Map<String, SourceFile> files;
  private final Map<String, Optional<Entry>> byTag = new HashMap<>();

  /** The templates of the application's components and of its libraries', by key. */
  public ComponentFiles(Map<String, SourceFile> files) {
    this.files = files;
  }

  /** The component that a tag's name means after {@code sc:}. */
  Optional<Entry> find(String name) {
    return byTag.computeIfAbsent(
        name,
        unused -> {
          List<String> keys = Keys.components(name, "", files.keySet());
          return keys.size() == 1 ? Optional.of(entry(keys.get(0))) : Optional.empty();
        });
  }

  List<Entry> own() {
    return files.keySet().stream()
        .filter(key -> Keys.library(key).isEmpty())
        .map(this::entry)
        .toList();
  }

  private Entry entry(String key) {
    SourceFile file = Objects.requireNonNull(files.get(key));
    return new Entry(file, Keys.library(key).isEmpty(), TemplateCheck.propsOf(key, file.text()));
  }
}
