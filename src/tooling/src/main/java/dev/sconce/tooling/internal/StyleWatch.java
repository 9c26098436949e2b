package dev.sconce.tooling.internal;

import dev.sconce.compiler.Compilation;
import dev.sconce.compiler.StyleCompiler;
import dev.sconce.compiler.StyleSettings;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.settings.SettingsLayers;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Compiles a styles folder again after each change. */
public final class StyleWatch {
  private final Path folder;
  private final Path out;
  private final SettingsLayers layers;
  private final Function<StyleCompiler, Compilation> first;
  private final Consumer<Compilation> rebuilt;
  private final Consumer<List<Fault>> badSettings;

  /**
   * A watch that has not begun.
   *
   * @param first runs and reports a compiler's first build, which may be long
   * @param rebuilt receives each later build
   * @param badSettings receives the faults of the settings file, after which the watch waits for
   *     that to change
   */
  public StyleWatch(
      Path folder,
      Path out,
      SettingsLayers layers,
      Function<StyleCompiler, Compilation> first,
      Consumer<Compilation> rebuilt,
      Consumer<List<Fault>> badSettings) {
    this.folder = folder;
    this.out = out;
    this.layers = layers;
    this.first = first;
    this.rebuilt = rebuilt;
    this.badSettings = badSettings;
  }

  /** Runs until the thread is interrupted. The settings must be valid at its start. */
  public void run() throws InterruptedException {
    try (Watcher watcher = new Watcher(out)) {
      for (Settings settings = layers.resolve(Settings.DEFAULTS);
          ;
          settings = awaitValid(watcher)) {
        compileUntilSettingsChange(settings, watcher);
      }
    }
  }

  private void compileUntilSettingsChange(Settings settings, Watcher watcher)
      throws InterruptedException {
    List<Path> folders = new ArrayList<>(settings.get(Setting.MODULE_PATHS));
    folders.addAll(settings.get(Setting.JAVA_PATHS));
    folders.add(folder);
    try (StyleCompiler compiler = new StyleCompiler(StyleSettings.of(settings))) {
      Set<Path> changes = Set.of();
      do {
        Set<Path> known = changes;
        changes =
            watcher.awaitChangesTo(
                folders, List.of(layers.file()), () -> compile(compiler, known).inputs());
      } while (!changes.contains(layers.file()));
    }
  }

  private Compilation compile(StyleCompiler compiler, Set<Path> changes) {
    if (changes.isEmpty()) {
      Compilation styles = first.apply(compiler);
      if (styles.succeeded()) {
        compiler.warmUp(folder, out);
      }
      return styles;
    }
    Compilation styles = compiler.rebuild(folder, out, changes);
    rebuilt.accept(styles);
    return styles;
  }

  private Settings awaitValid(Watcher watcher) throws InterruptedException {
    while (true) {
      try {
        return layers.resolve(Settings.DEFAULTS);
      } catch (FaultException e) {
        badSettings.accept(e.faults());
        watcher.awaitChangesTo(List.of(), List.of(layers.file()), Set::of);
      }
    }
  }
}
