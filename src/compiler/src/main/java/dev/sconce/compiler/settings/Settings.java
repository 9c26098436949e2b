package dev.sconce.compiler.settings;

import dev.sconce.runtime.NameKind;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The values that were given to some of the {@link Setting}s. The rest have their defaults.
 * Immutable.
 */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Map.of());

  /** The setting that makes each kind of name local. Classes always are. */
  public static final Map<NameKind, Setting<Boolean>> SCOPES =
      Map.of(
          NameKind.ID,
          Setting.SCOPE_IDS,
          NameKind.KEYFRAMES,
          Setting.SCOPE_KEYFRAMES,
          NameKind.CONTAINER,
          Setting.SCOPE_CONTAINERS,
          NameKind.COUNTER_STYLE,
          Setting.SCOPE_COUNTER_STYLES,
          NameKind.VIEW_TRANSITION,
          Setting.SCOPE_VIEW_TRANSITIONS,
          NameKind.CUSTOM_PROPERTY,
          Setting.SCOPE_CUSTOM_PROPERTIES);

  private final Map<Setting<?>, Object> given;

  private Settings(Map<Setting<?>, Object> given) {
    this.given = given;
  }

  @SuppressWarnings("unchecked") // Only with() adds a value, and that is of its setting's type.
  public <T> T get(Setting<T> setting) {
    return (T) given.getOrDefault(setting, setting.initial());
  }

  /**
   * These settings with one more value. A path must be absolute and normal.
   *
   * @throws IllegalArgumentException with the rule that the value breaks
   */
  public <T> Settings with(Setting<T> setting, T value) {
    setting.validate(value);
    return overriddenBy(new Settings(Map.of(setting, value)));
  }

  /**
   * As above, but parses the user's text. Only a list takes several texts. Relative paths are
   * resolved against {@code base}.
   */
  public <T> Settings with(Setting<T> setting, List<String> texts, Path base) {
    return with(setting, setting.parse(texts, base));
  }

  /** These settings with more paths at the end of a list. */
  public Settings adding(Setting<List<Path>> setting, List<Path> more) {
    return with(setting, Stream.concat(get(setting).stream(), more.stream()).distinct().toList());
  }

  /** These settings, with the values that were given to {@code other} in place of their own. */
  public Settings overriddenBy(Settings other) {
    Map<Setting<?>, Object> all = new HashMap<>(given);
    all.putAll(other.given);
    return new Settings(all);
  }

  /** The kinds of name that are local unless a module says otherwise. */
  public Set<NameKind> scoped() {
    Set<NameKind> kinds = EnumSet.allOf(NameKind.class);
    kinds.removeIf(kind -> SCOPES.containsKey(kind) && !get(SCOPES.get(kind)));
    return kinds;
  }

  /**
   * A text that changes whenever a setting that affects the output does. {@code label} converts
   * paths to text.
   */
  public String signature(Function<Path, String> label) {
    StringBuilder text = new StringBuilder();
    for (Setting<?> setting : Setting.all()) {
      if (setting.shapesOutput()) {
        append(text.append('\n').append(setting.key()), get(setting), label);
      }
    }
    return text.toString();
  }

  private static void append(StringBuilder text, Object value, Function<Path, String> label) {
    if (value instanceof Collection<?> items) {
      items.forEach(item -> append(text, item, label));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((name, item) -> append(text, List.of(name, item), label));
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(item -> append(text, item, label));
    } else {
      String item = value instanceof Path path ? label.apply(path) : value.toString();
      text.append(' ').append(item.length()).append(':').append(item);
    }
  }
}
