package dev.sconce.cli.internal;

import dev.sconce.compiler.Compilation;
import dev.sconce.compiler.StyleCompiler;
import dev.sconce.compiler.StyleSettings;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.settings.SettingsLayers;
import dev.sconce.compiler.tool.Diagnostics;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.tooling.internal.StyleWatch;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code sconce styles}. */
final class StylesCommand implements Callable<Integer> {
  final CommandSpec command = CommandSpec.wrapWithoutInspection(this);

  private final PositionalParamSpec folder =
      PositionalParamSpec.builder()
          .type(Path.class)
          .paramLabel("DIR")
          .index("0")
          .arity("1")
          .required(true)
          .description("The folder that holds the modules.")
          .build();

  private final OptionSpec out =
      OptionSpec.builder("--out")
          .type(Path.class)
          .paramLabel("OUT")
          .required(true)
          .description("The folder to write to.")
          .build();

  private final OptionSpec settings =
      OptionSpec.builder("--settings")
          .type(Path.class)
          .paramLabel("FILE")
          .description("A TOML file of settings, which flags override. Default: DIR/styles.toml.")
          .build();

  private final OptionSpec watch =
      OptionSpec.builder("--watch")
          .type(boolean.class)
          .initialValue(false)
          .description("Keep running, and compile again when a file changes.")
          .build();

  StylesCommand() {
    command
        .usageMessage()
        .description("Compiles style modules to CSS, a manifest and Java constants.")
        .abbreviateSynopsis(true)
        .sortOptions(false);
    SettingOptions.addTo(command.add(folder).add(out).add(settings).add(watch));
  }

  @Override
  public Integer call() throws InterruptedException {
    Settings flags = SettingOptions.given(command);
    Path settingsFile = settings.getValue();
    SettingsLayers layers =
        settingsFile == null
            ? SettingsLayers.of(folder.getValue(), flags, List.of())
            : new SettingsLayers(Settings.DEFAULTS, settingsFile, flags, List.of());
    if (settingsFile != null && !Files.exists(settingsFile)) {
      throw SourceFile.unreadable(settingsFile, "it does not exist");
    } else if (watch.<Boolean>getValue()) {
      new StyleWatch(
              folder.getValue(),
              out.getValue(),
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
      styles = compiler.build(folder.getValue(), out.getValue(), progress);
    }
    report(styles);
    return styles;
  }

  private void report(Compilation styles) {
    PrintWriter err = command.commandLine().getErr();
    Reporter.report(command, styles.diagnostics().stream().map(Diagnostics::toFault).toList());
    if (styles.succeeded()) {
      int count = styles.moduleCount();
      String place = FileNames.shorten(FileNames.absolute(out.getValue()));
      err.println(
          "Compiled " + count + (count == 1 ? " module" : " modules") + " to " + place + ".");
    }
  }
}
