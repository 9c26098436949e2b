package dev.sconce.cli.internal;

import dev.sconce.support.app.Interpreter;
import dev.sconce.support.app.Interpreter.Reply;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

@Command(
    name = "calc",
    description = {
      "Calculates to 34 digits.",
      "Without an expression, each line of input gives a line of output: the result, or \"error: \" and the reason."
    })
final class CalcCommand implements Callable<Integer> {
  /** Far more than the calculator accepts. The rest of a line is skipped, not held in memory. */
  private static final int KEPT_LENGTH = 65_536;

  @Spec private CommandSpec command;

  @Option(names = "--rpn", description = "Reads reverse Polish notation, as in \"3 4 + 2 *\".")
  private boolean rpn;

  @Option(names = "--degrees", description = "Starts with angles in degrees, not radians.")
  private boolean degrees;

  @Parameters(
      paramLabel = "EXPRESSION",
      description = "Such as \"2^10 / 3\". Quote it from the shell.")
  private List<String> words = new ArrayList<>();

  private CalcCommand() {}

  static CommandSpec create() {
    CommandSpec spec = CommandSpec.forAnnotatedObject(new CalcCommand());
    // An expression may start with a minus sign.
    spec.parser()
        .unmatchedOptionsArePositionalParams(true)
        .posixClusteredShortOptionsAllowed(false);
    return spec;
  }

  @Override
  public Integer call() throws IOException {
    List<String> unknown = words.stream().filter(word -> word.matches("--[a-z]{3}.*")).toList();
    if (!unknown.isEmpty()) {
      throw new UnmatchedArgumentException(command.commandLine(), unknown);
    }
    Function<String, Reply> calculator =
        ServiceLoader.load(Interpreter.class)
            .findFirst()
            .orElseThrow(() -> new AssertionError("the jar holds a calculator"))
            .start(rpn ? "rpn" : "infix");
    if (degrees && calculator.apply("degrees").failed()) {
      throw new AssertionError("the calculator knows degrees");
    }
    boolean succeeded =
        words.isEmpty() ? answerInput(calculator) : answer(calculator, String.join(" ", words));
    return succeeded ? Main.OK : Main.FAULTY_INPUT;
  }

  private boolean answer(Function<String, Reply> calculator, String expression) {
    Reply reply = calculator.apply(expression);
    if (!reply.failed()) {
      command.commandLine().getOut().println(reply.text());
      return true;
    }
    PrintWriter err = command.commandLine().getErr();
    err.println("error: " + reply.text());
    if (reply.column() > 0) {
      err.println("  " + expression.replaceAll("\\p{Cc}", " "));
      err.println(" ".repeat(reply.column() + 1) + "^");
    }
    return false;
  }

  private boolean answerInput(Function<String, Reply> calculator) throws IOException {
    Reader in = new BufferedReader(new InputStreamReader(System.in, Terminal.inputCharset()));
    PrintWriter out = command.commandLine().getOut();
    boolean succeeded = true;
    // Writing fails once the pipe's reader, such as head, has exited.
    for (String line; !out.checkError() && (line = readLine(in)) != null; ) {
      Reply reply = calculator.apply(line);
      out.println(reply.failed() ? "error: " + reply.text() : reply.text());
      succeeded &= !reply.failed();
    }
    return succeeded;
  }

  private static @Nullable String readLine(Reader in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        return line.isEmpty() ? null : line.toString();
      }
      if (line.length() < KEPT_LENGTH) {
        line.append((char) c);
      }
    }
    return line.toString();
  }
}
