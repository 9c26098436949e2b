package dev.sconce.e2e;

import java.util.List;

/** Calls that the build warns of, with arguments whose results are exact and so must agree. */
public final class ExactCalls extends JdkProbe {
  public ExactCalls() {
    super(
        "exact",
        List.of(
            g -> Math.log10(Double.parseDouble("1e" + g.below(23))),
            g -> Math.cbrt(cube(g.below(200) - 100)),
            g ->
                g.numbers().stream().mapToInt(n -> n).average()
                    + " "
                    + g.numbers().stream().max(Integer::compare)));
  }
}
