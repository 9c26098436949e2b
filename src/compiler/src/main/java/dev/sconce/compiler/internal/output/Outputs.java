package dev.sconce.compiler.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.internal.constants.ConstantsClass;
import dev.sconce.compiler.internal.pipeline.BuildOutcome;
import dev.sconce.compiler.internal.pipeline.Sheet;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Setting.SourceMaps;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.runtime.Manifest;
import dev.sconce.support.Hashes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The contents of a successful build's files, computed lazily. Thread-safe. */
public final class Outputs {

  private final BuildOutcome built;
  private Map<Sheet, ModuleFiles> bySheet;
  private @Nullable List<ModuleFiles> sheets;
  private @Nullable CssFile bundle;
  private @Nullable Manifest manifest;

  public Outputs(BuildOutcome built) {
    this(built, null);
  }

  /** Outputs that reuse the files of {@code previous} for unchanged sheets. */
  Outputs(BuildOutcome built, @Nullable Outputs previous) {
    this.built = built;
    this.bySheet = previous == null ? Map.of() : previous.bySheet();
  }

  private synchronized Map<Sheet, ModuleFiles> bySheet() {
    return bySheet;
  }

  public BuildOutcome built() {
    return built;
  }

  public synchronized CssFile bundle() {
    if (bundle == null) {
      bundle = new CssFile(built.sheets());
    }
    return bundle;
  }

  public synchronized Manifest manifest() {
    if (manifest == null) {
      manifest =
          new Manifest(
              Hashes.fingerprint(bundle().text().getBytes(UTF_8)),
              globals(),
              modules().stream().map(module -> module.entry).toList());
    }
    return manifest;
  }

  private Map<String, String> globals() {
    Map<String, String> globals = new LinkedHashMap<>();
    sheets().stream()
        .filter(files -> files.sheet.entry().isGlobal())
        .forEach(files -> globals.put(files.entry.key(), files.entry.sheet()));
    return globals;
  }

  private List<ModuleFiles> modules() {
    return sheets().stream().filter(files -> !files.sheet.entry().isGlobal()).toList();
  }

  private synchronized List<ModuleFiles> sheets() {
    if (sheets == null) {
      Map<Sheet, ModuleFiles> known = bySheet;
      bySheet = new HashMap<>();
      sheets = new ArrayList<>();
      for (Sheet sheet : built.sheets()) {
        ModuleFiles files = known.get(sheet);
        if (files == null) {
          List<String> uses = new ArrayList<>();
          sheet.uses().forEach(path -> uses.add(built.project().module(path).key()));
          files = new ModuleFiles(sheet, uses);
        }
        bySheet.put(sheet, files);
        sheets.add(files);
      }
    }
    return sheets;
  }

  public Map<String, byte[]> assets() {
    Map<String, byte[]> assets = new TreeMap<>();
    for (Sheet sheet : built.sheets()) {
      sheet
          .assets()
          .forEach(
              (name, file) ->
                  assets.computeIfAbsent(name, key -> built.snapshot().bytes(file).clone()));
    }
    return assets;
  }

  /** The Java sources in UTF-8, by their path under a source root. */
  public Map<String, byte[]> javaSources() {
    Map<String, ConstantsClass> classes = built.javaClasses();
    Map<String, byte[]> sources = new LinkedHashMap<>();
    for (ModuleFiles module : modules()) {
      ConstantsClass type = classes.get(module.entry.key());
      if (type != null) {
        String path = type.path();
        sources.put(path, module.java(type, path));
      }
    }
    return sources;
  }

  /** Every file, by its path in the output. */
  Map<String, byte[]> files() {
    SourceMaps maps = built.project().settings().get(Setting.SOURCE_MAPS);
    CssFile whole = bundle();
    CompletableFuture<Map<String, byte[]>> bundled =
        Workspace.inBackground(() -> cssFiles(StyleFiles.BUNDLE, whole, maps != SourceMaps.NONE));
    Map<String, byte[]> files = new LinkedHashMap<>(assets());
    for (ModuleFiles module : sheets()) {
      if (maps == SourceMaps.ALL) {
        files.putAll(cssFiles(module.entry.sheet(), module.css, true));
      } else {
        files.put(module.entry.sheet(), module.cssBytes);
      }
    }

    javaSources().forEach((path, source) -> files.put(StyleFiles.JAVA + path, source));
    byte[] json = manifest().toJson().getBytes(UTF_8);
    files.putAll(bundled.join());
    files.put(StyleFiles.MANIFEST, json);
    return files;
  }

  private Map<String, byte[]> cssFiles(String name, CssFile css, boolean mapped) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    if (mapped) {
      files.put(name + ".map", css.sourceMap(built));
    }
    String link = mapped ? "/*# sourceMappingURL=" + name + ".map */\n" : "";
    files.put(name, (css.text() + link).getBytes(UTF_8));
    return files;
  }
}
