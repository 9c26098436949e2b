import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.session.LineCalculator;
import dev.sconce.calculator.session.PocketCalculator;
import dev.sconce.calculator.session.RpnCalculator;
import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.StateToken;
import dev.sconce.showcase.internal.PageState;
import dev.sconce.showcase.internal.RpnApp;
import dev.sconce.showcase.internal.ScientificApp;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * Times the calculator: {@code java -cp src/cli/target/sconce.jar src/bench/CalculatorBench.java}.
 */
public final class CalculatorBench {
  private static final double LIMIT_MILLIS = 50;
  private static final List<String> HOSTILE =
      List.of(
          "9^9^9^9",
          "1e999999999 + 1",
          "sin(1e100000)",
          "1000000!",
          "3248!",
          "sin(9e999)",
          "9e9999 mod 7e-9999",
          "(".repeat(Limits.LINE_LENGTH),
          fullLine("3231!"),
          fullLine("sin 9e999"),
          fullLine("7^.3"),
          fullLine("asin.7"));

  /** Takes every result, so that the compiler cannot drop the work. */
  private static volatile int sink;

  public static void main(String[] args) {
    // Loads the classes, which is the JVM's cost and not a line's.
    reply("sin(1) + 2^0.5");
    double slowest = 0;
    System.out.printf("%-28s %9s %9s%n", "line", "first ms", "warm ms");
    for (String line : HOSTILE) {
      double first = micros(() -> reply(line), 1) / 1000;
      double warm = micros(() -> reply(line), 51) / 1000;
      String label = line.length() > 24 ? line.substring(0, 24) + "..." : line;
      System.out.printf("%-28s %9.2f %9.2f%n", label, first, warm);
      slowest = Math.max(slowest, first);
    }
    System.out.printf("%n%-28s %9s%n", "restore, key, save", "median us");
    keys();
    System.exit(slowest > LIMIT_MILLIS ? 1 : 0);
  }

  private static void keys() {
    RpnCalculator rpn = RpnCalculator.EMPTY.submit("1 2 3 4 5");
    PocketCalculator pocket = PocketCalculator.EMPTY;
    for (int i = 0; i < Limits.HISTORY; i++) {
      rpn = rpn.submit("7 /");
      pocket = pocket.press("divide").press("7").press("add").press("1").press("equals");
    }
    List<String> fields = pocket.save();
    List<String> stack = rpn.save();
    for (String key : List.of("7", "add", "sin")) {
      print("RPN " + key, () -> RpnCalculator.restore(stack).press(key).save().size());
      print("pocket " + key, () -> PocketCalculator.restore(fields).press(key).save().size());
    }
    page("RPN add, with token and view", new RpnApp(), PageState.of(rpn));
    page("pocket add, likewise", new ScientificApp(), PageState.of(pocket));
  }

  private static <M> void page(String label, App<M> app, M model) {
    String token = StateToken.encode(app, model);
    Event add = new Event("key", "add");
    print(
        label,
        () -> {
          M next = app.update(StateToken.decode(app, token), add).model();
          return StateToken.encode(app, next).length() + app.view(next).size();
        });
  }

  private static void print(String label, IntSupplier key) {
    System.out.printf("%-28s %9.1f%n", label, micros(key, 50_001));
  }

  private static String fullLine(String term) {
    return (term + "+").repeat((Limits.LINE_LENGTH - 1) / (term.length() + 1)) + "0";
  }

  private static int reply(String line) {
    try {
      return LineCalculator.start(false).submit(line).reply().length();
    } catch (CalculatorException refusal) {
      return refusal.column();
    }
  }

  private static double micros(IntSupplier task, int runs) {
    long[] times = new long[runs];
    for (int i = 0; i < runs; i++) {
      long start = System.nanoTime();
      sink = task.getAsInt();
      times[i] = System.nanoTime() - start;
    }
    Arrays.sort(times);
    return times[runs / 2] / 1000.0;
  }
}
