package dev.sconce.cli.internal;

import dev.sconce.support.FileNames;
import dev.sconce.tooling.internal.Starter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "new", description = "Makes a small working site, with a pom.xml.")
final class NewCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "The folder to make it in. No file is overwritten.")
  private Path folder;

  @Override
  public Integer call() {
    Starter.create(folder);
    String place = FileNames.shorten(FileNames.absolute(folder)).replaceAll("\\p{Cc}", "?");
    command
        .commandLine()
        .getErr()
        .println(
            "Made a site in "
                + place
                + ". To see it, run \"sconce dev\" or \"mvn sconce:dev\" there.");
    return Reporter.report(command, List.of());
  }
}
