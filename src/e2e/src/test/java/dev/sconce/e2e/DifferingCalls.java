package dev.sconce.e2e;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Calls that can give another answer in WebAssembly, and that the build warns of. */
public final class DifferingCalls extends JdkProbe {
  public DifferingCalls() {
    super(
        "differing",
        List.of(
            g -> Math.ulp(g.real()) + " " + Math.nextUp(g.real()),
            g -> Math.IEEEremainder(g.real(), g.real()),
            g -> Math.sin(g.real()),
            g -> Math.cos(g.real()),
            g -> Math.tan(g.real()),
            g -> Math.exp(g.real()),
            g -> Math.log(g.real()),
            g -> Math.log10(g.real()),
            g -> Math.pow(g.real(), g.real()),
            g -> Math.atan2(g.real(), g.real()),
            g -> Math.hypot(g.real(), g.real()),
            g -> Math.sinh(g.real()) + " " + Math.expm1(g.real()),
            g -> Float.floatToIntBits(Float.parseFloat(g.numeral())),
            g -> new Random(g.bits()).nextGaussian(),
            g -> new Random(g.bits()).nextLong(1, 1000),
            g -> new Random(g.bits()).ints(3, 0, 8).sum(),
            g -> new BigInteger(70, new Random(g.bits())),
            g -> g.numbers().stream().mapToDouble(n -> n / 10.0).sum(),
            g -> new HashSet<>(g.numbers()),
            g -> String.format(Locale.GERMANY, "%.2f", g.real()),
            g -> new BigInteger(g.numeral()).mod(BigInteger.valueOf(g.integer())).doubleValue(),
            g ->
                BigDecimal.valueOf(g.integer(), g.below(4))
                    .divide(BigDecimal.valueOf(g.integer()), MathContext.DECIMAL32),
            g -> new DecimalFormat(g.pick("0.00", "#,##0.#")).format(g.real())));
  }
}
