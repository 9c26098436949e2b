package dev.sconce.compiler;

import dev.sconce.compiler.internal.engine.SassPool;
import dev.sconce.compiler.internal.output.Outputs;
import dev.sconce.compiler.internal.output.Workspace;
import dev.sconce.compiler.internal.pipeline.Build;
import dev.sconce.compiler.internal.pipeline.Libraries;
import dev.sconce.compiler.internal.pipeline.StyleProject;
import dev.sconce.compiler.internal.source.SourceSnapshot;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.formats.library.ClassPath;
import dev.sconce.support.FileNames;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Compiles style modules.
 *
 * <pre>{@code
 * try (StyleCompiler compiler = new StyleCompiler()) {
 *   Compilation styles = compiler.compile(Path.of("styles"));
 *   styles.diagnostics().forEach(System.err::println);
 *   String css = styles.css();
 *   String primary = styles.manifest().module("button").className("primary");
 * }
 * }</pre>
 *
 * <p>It is thread-safe. Until it is closed it keeps Sass running and remembers each folder's
 * sheets, so compiling a folder again costs only what changed. Faults in the input are returned as
 * diagnostics, never thrown.
 */
public final class StyleCompiler implements AutoCloseable {
  private final Settings settings;
  private final SassPool sass;
  private final Libraries libraries;
  private final Map<Path, Workspace> workspaces = new ConcurrentHashMap<>();
  private volatile boolean closed;

  /** A compiler with the default settings. */
  public StyleCompiler() {
    this(StyleSettings.builder().build());
  }

  /** A compiler with these settings. Sass is not started until a file needs it. */
  public StyleCompiler(StyleSettings settings) {
    this.settings = settings.values();
    this.libraries = new Libraries(new ClassPath(settings.classPaths()));
    this.sass = SassPool.of(this.settings);
  }

  /** Compiles a folder with the default settings, in a compiler that is closed afterwards. */
  public static Compilation compileOnce(Path folder) {
    try (StyleCompiler compiler = new StyleCompiler()) {
      return compiler.compile(folder);
    }
  }

  /**
   * Compiles SCSS as the module {@code key} of the working folder, with the default settings, in a
   * compiler that is closed afterwards.
   */
  public static Compilation compileOnce(String key, String scss) {
    try (StyleCompiler compiler = new StyleCompiler()) {
      return compiler.compile(FileNames.of(""), FileNames.of(key + ".module.scss"), scss);
    }
  }

  /** Compiles the global sheets and every module under {@code folder}. It writes nothing. */
  public Compilation compile(Path folder) {
    return new Compilation(workspace(folder).compile(Build.NO_PROGRESS));
  }

  /**
   * Compiles {@code source} as if it were in {@code file}, which need not exist. The file's name
   * gives the syntax and the key: {@code card.module.scss} is the module {@code card}. A name with
   * no module suffix makes it a global sheet. What it loads is looked up from the file's folder.
   */
  public Compilation compile(Path file, String source) {
    return compile(FileNames.folder(FileNames.normal(file)), file, source);
  }

  private Compilation compile(Path folder, Path file, String source) {
    Path path = FileNames.normal(file);
    SourceSnapshot snapshot = new SourceSnapshot();
    snapshot.overlay(path, source);
    Build build = new Build(project(folder), snapshot, new HashMap<>(), sass);
    return new Compilation(new Outputs(build.one(path)));
  }

  /**
   * Compiles {@code folder} into {@code out}: the bundle, a sheet a module, assets, {@code java/},
   * the manifest, and a cache for the next run. After an error, {@code out} is as it was.
   */
  public Compilation build(Path folder, Path out) {
    return build(folder, out, Progress.NONE);
  }

  /** As {@link #build(Path, Path)}, and reports each finished stylesheet to {@code progress}. */
  public Compilation build(Path folder, Path out, Progress progress) {
    return new Compilation(workspace(folder).build(FileNames.normal(out), progress::update));
  }

  /**
   * As {@link #build(Path, Path)}, for a watcher that knows every file that has changed since the
   * last build. If those were only edited, no other file is read again.
   */
  public Compilation rebuild(Path folder, Path out, Set<Path> changed) {
    return new Compilation(workspace(folder).rebuild(FileNames.normal(out), changed));
  }

  /**
   * Gets ready for a {@link #rebuild} after a {@link #build}, and changes no output. A build that
   * found everything in the cache has not started Sass, which the first edit would otherwise wait
   * for.
   */
  public void warmUp(Path folder, Path out) {
    workspace(folder).warmUp(FileNames.normal(out));
  }

  private StyleProject project(Path folder) {
    if (closed) {
      throw new IllegalStateException("This StyleCompiler is closed.");
    }
    return new StyleProject(FileNames.normal(folder), settings, libraries);
  }

  private Workspace workspace(Path folder) {
    StyleProject project = project(folder);
    return workspaces.computeIfAbsent(project.root(), root -> new Workspace(project, sass));
  }

  /** Ends the Sass processes, and brings the caches of {@link #build} up to date. */
  @Override
  public void close() {
    closed = true;
    sass.close();
    workspaces.values().forEach(Workspace::saveCache);
    libraries.classPath().close();
  }
}
