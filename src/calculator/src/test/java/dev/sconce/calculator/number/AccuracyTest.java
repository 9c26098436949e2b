package dev.sconce.calculator.number;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.sconce.calculator.internal.text.Postfix;
import dev.sconce.calculator.machine.Machine;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AccuracyTest {
  private static final MathContext ROUNDED = MathContext.DECIMAL128;
  private static final MathContext WIDE = new MathContext(70);

  private final Random random = new Random(1);

  @Test
  void everyFunctionAgreesWithPythonInAllDigits() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/cases.txt"));
    assertThat(lines).hasSizeGreaterThan(1000);
    for (String line : lines.subList(1, lines.size())) {
      String[] parts = line.split(" \\| ", -1);
      check(parts[0], new BigDecimal(parts[1]));
    }
  }

  @Test
  void theFourOperationsAndTheOrderAgreeWithBigDecimal() {
    for (int i = 0; i < 10_000; i++) {
      BigDecimal x = number(-20, 20);
      BigDecimal y = number(-20, 20);
      check(x + " " + y + " +", x.add(y));
      check(x + " " + y + " -", x.subtract(y));
      check(x + " " + y + " *", x.multiply(y));
      check(x + " " + y + " /", x.divide(y, ROUNDED));
      check(x + " " + y + " gt", x.compareTo(y) > 0 ? BigDecimal.ONE : BigDecimal.ZERO);
    }
  }

  @Test
  void theFunctionsAgreeWithBigMath() {
    for (int i = 0; i < 100; i++) {
      BigDecimal x = number(-3, 1);
      BigDecimal size = number(-9, 9).abs();
      BigDecimal ratio = number(-5, -1);
      check(size + " sqrt", BigDecimalMath.sqrt(size, WIDE));
      BigDecimal n = BigDecimal.valueOf(2L * random.nextInt(1, 50) + 1);
      check("-" + size + " " + n + " root", BigDecimalMath.root(size, n, WIDE).negate());
      check(size + " cbrt", BigDecimalMath.root(size, BigDecimal.valueOf(3), WIDE));
      check(size + " ln", BigDecimalMath.log(size, WIDE));
      check(size + " " + x + " ^", BigDecimalMath.pow(size, x, WIDE));
      check(x + " exp", BigDecimalMath.exp(x, WIDE));
      check(x + " sin", BigDecimalMath.sin(x, WIDE));
      check(x + " cos", BigDecimalMath.cos(x, WIDE));
      check(x + " atan", BigDecimalMath.atan(x, WIDE));
      check(ratio + " asin", BigDecimalMath.asin(ratio, WIDE));
    }
  }

  @Test
  void theConstantsAgreeWithBigMath() {
    BigDecimal two = BigDecimal.valueOf(2);
    check("pi", BigDecimalMath.pi(WIDE));
    check("tau", BigDecimalMath.pi(WIDE).multiply(two));
    check("e", BigDecimalMath.e(WIDE));
    check("phi", BigDecimal.valueOf(5).sqrt(WIDE).add(BigDecimal.ONE).divide(two, WIDE));
  }

  @Test
  void everyUsualWayToWriteAMultipleOfPiGivesTheValueThatDegreesDo() {
    for (int n = -50; n <= 50; n++) {
      for (int d : new int[] {1, 2, 3, 4, 6}) {
        if (BigInteger.valueOf(n).gcd(BigInteger.valueOf(d)).intValue() == 1) {
          BigDecimal exact = run("deg " + n * 180 / d + " sin");
          check(n + " pi * " + d + " / sin", exact);
          check("pi " + d + " / " + n + " * sin", exact);
          check(n + " " + d + " / pi * sin", exact);
          check(n * 180 / d + " pi * 180 / sin", exact);
        }
      }
    }
  }

  /** Runs of nines and zeros, and a last 5, bring out carries and ties. */
  private BigDecimal number(int low, int high) {
    String alphabet = List.of("0123456789", "09", "05", "9").get(random.nextInt(4));
    StringBuilder text =
        new StringBuilder(random.nextBoolean() ? "-" : "")
            .append(random.nextInt(1, 10))
            .append('.');
    for (int left = random.nextBoolean() ? 33 : random.nextInt(34); left > 0; left--) {
      text.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return new BigDecimal(text + "e" + random.nextInt(low, high + 1));
  }

  private static void check(String line, BigDecimal exact) {
    assertThat(run(line)).as(line).isEqualByComparingTo(exact.round(ROUNDED));
  }

  private static BigDecimal run(String line) {
    return new BigDecimal(Postfix.run(line, Machine.EMPTY).stack().level(1).toString());
  }
}
