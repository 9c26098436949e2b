package dev.sconce.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.internal.output.CssFile;
import dev.sconce.compiler.internal.output.Outputs;
import dev.sconce.compiler.internal.pipeline.BuildOutcome;
import dev.sconce.compiler.internal.unused.UnusedClasses;
import dev.sconce.runtime.Manifest;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The result of compiling some stylesheets. Immutable.
 *
 * <p>If it did not succeed there is no output, and asking for any throws a {@link
 * DiagnosticException} with the errors.
 */
public final class Compilation {
  private final BuildOutcome built;
  private final Outputs outputs;

  Compilation(Outputs outputs) {
    this.built = outputs.built();
    this.outputs = outputs;
  }

  /** Whether there was no error. There may be warnings. */
  public boolean succeeded() {
    return built.succeeded();
  }

  /** Every error and warning. */
  public List<Diagnostic> diagnostics() {
    return built.diagnostics().stream().map(Diagnostic::from).toList();
  }

  /** Every file that was read or looked for: what a watcher must watch. */
  public Set<Path> inputs() {
    return Collections.unmodifiableSet(built.inputs());
  }

  /** The bundle: the global sheets, then every module. */
  public String css() {
    return outputs().bundle().text();
  }

  /**
   * The part of the bundle that comes from these modules and global sheets, by their keys in the
   * manifest. Their dependencies are not included.
   */
  public String css(Set<String> keys) {
    return new CssFile(
            outputs().built().sheets().stream()
                .filter(sheet -> keys.contains(sheet.entry().key()))
                .toList())
        .text();
  }

  /** The source map of {@link #css()}, as JSON. It holds the sources' text. */
  public String sourceMap() {
    return new String(outputs().bundle().sourceMap(built), UTF_8);
  }

  /** How many modules were compiled, apart from those of libraries. */
  public int moduleCount() {
    return built.javaClasses().size();
  }

  /** The generated names of every module. */
  public Manifest manifest() {
    return outputs().manifest();
  }

  /**
   * The files that the CSS refers to, by their path from it: {@code assets/logo-0z8k2m1q7c.svg}.
   */
  public Map<String, byte[]> assets() {
    return outputs().assets();
  }

  /**
   * The classes of constants, by their path under a source root: {@code styles/CardStyles.java}.
   */
  public Map<String, String> javaSources() {
    Map<String, String> sources = new LinkedHashMap<>();
    outputs().javaSources().forEach((path, source) -> sources.put(path, new String(source, UTF_8)));
    return sources;
  }

  /**
   * A warning for each class that nothing uses. The classes of libraries are left out.
   *
   * @param used classes that are known to be used, as {@code module.class}, where {@code *} stands
   *     for any text
   * @param sources folders whose Java sources and scripts are searched for more
   */
  public List<Diagnostic> unusedClasses(Collection<String> used, Collection<Path> sources) {
    return new UnusedClasses(outputs().built(), used, sources)
        .warnings().stream().map(Diagnostic::from).toList();
  }

  private Outputs outputs() {
    if (!succeeded()) {
      throw new DiagnosticException(diagnostics().stream().filter(Diagnostic::isError).toList());
    }
    return outputs;
  }
}
