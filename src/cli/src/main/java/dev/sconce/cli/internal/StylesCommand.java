package dev.sconce.cli.internal;

import dev.sconce.compiler.Compilation;
import dev.sconce.compiler.Diagnostic;
import dev.sconce.compiler.StyleCompiler;
import dev.sconce.compiler.StyleSettings;
import dev.sconce.compiler.internal.settings.Settings;
import dev.sconce.compiler.internal.settings.SettingsLayers;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.tooling.internal.StyleWatch;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "styles",
    description = "Compiles style modules to CSS, a manifest and Java constants.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class StylesCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "The folder that holds the modules.")
  private Path folder;

  @Option(
      names = "--out",
      paramLabel = "OUT",
      required = true,
      description = "The folder to write to.")
  private Path out;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "A TOML file of settings, which flags override. Default: DIR/styles.toml.")
  private @Nullable Path settingsFile;

  @Option(names = "--watch", description = "Keep running, and compile again when a file changes.")
  private boolean watch;

  private StylesCommand() {}

  static CommandSpec create() {
    CommandSpec command = CommandSpec.forAnnotatedObject(new StylesCommand());
    SettingOptions.addTo(command);
    return command;
  }

  @Override
  public Integer call() throws InterruptedException {
    Settings flags = SettingOptions.given(command);
    SettingsLayers layers =
        settingsFile == null
            ? SettingsLayers.of(folder, flags, List.of())
            : new SettingsLayers(Settings.DEFAULTS, settingsFile, flags, List.of());
    if (settingsFile != null && !Files.exists(settingsFile)) {
      throw SourceFile.unreadable(settingsFile, "it does not exist");
    } else if (watch) {
      new StyleWatch(
              folder,
              out,
              layers,
              this::build,
              this::report,
              faults -> Reporter.report(command, faults))
          .run();
    }
    try (StyleCompiler compiler =
        new StyleCompiler(StyleSettings.of(layers.resolve(Settings.DEFAULTS)))) {
      return build(compiler).succeeded() ? Main.OK : Main.FAULTY_INPUT;
    }
  }

  private Compilation build(StyleCompiler compiler) {
    Compilation styles;
    try (ProgressLine progress = ProgressLine.start(command.commandLine().getErr(), "Compiling")) {
      styles = compiler.build(folder, out, progress);
    }
    report(styles);
    return styles;
  }

  private void report(Compilation styles) {
    PrintWriter err = command.commandLine().getErr();
    Reporter.report(command, styles.diagnostics().stream().map(Diagnostic::toFault).toList());
    if (styles.succeeded()) {
      int count = styles.moduleCount();
      String place = FileNames.shorten(FileNames.absolute(out));
      err.println(
          "Compiled " + count + (count == 1 ? " module" : " modules") + " to " + place + ".");
    }
  }
}
