package dev.sconce.e2e;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded colours in every syntax that Sconce lowers. */
final class RandomColors {
  private final Random random;

  RandomColors(long seed) {
    random = new Random(seed);
  }

  List<String> list(int count) {
    return IntStream.range(0, count).mapToObj(i -> i % 3 == 0 ? mix() : single()).toList();
  }

  private String single() {
    String alpha = oneOf("", "", " / 0.6", " / 25%") + ")";
    return oneOf(
        "#%08x".formatted(random.nextInt()),
        "rgb(%s %s%% %s".formatted(upTo(255), upTo(100), upTo(255)) + alpha,
        "hsl(%s %s%% %s".formatted(hue(), upTo(100), upTo(100)) + alpha,
        "hwb(%s %s%% %s%%".formatted(hue(), upTo(70), upTo(70)) + alpha,
        "lab(%s%% %s -%s%%".formatted(upTo(100), upTo(60), upTo(50)) + alpha,
        "lch(%s %s %s".formatted(upTo(100), upTo(80), hue()) + alpha,
        "oklab(%s -%s %s%%".formatted(upTo(1), upTo(0.2), upTo(40)) + alpha,
        "oklch(%s%% %s %s".formatted(upTo(100), upTo(0.3), hue()) + alpha,
        "color(%s %s %s %s"
                .formatted(
                    oneOf("srgb", "srgb-linear", "display-p3", "xyz", "xyz-d50"),
                    upTo(1),
                    upTo(1),
                    upTo(1))
            + alpha);
  }

  private String mix() {
    String method =
        oneOf(
            oneOf("srgb", "srgb-linear", "lab", "oklab", "xyz"),
            oneOf("hsl", "hwb", "lch", "oklch")
                + oneOf("", " longer hue", " increasing hue", " decreasing hue"));
    return "color-mix(in %s, %s%s, %s%s)"
        .formatted(
            method,
            single(),
            oneOf("", " 30%"),
            oneOf("", "20% ", "90% "),
            oneOf(single(), single(), "white", "transparent", "teal"));
  }

  private String hue() {
    return oneOf(upTo(360), "-" + upTo(720) + "deg", upTo(1) + "turn", upTo(6) + "rad");
  }

  private String upTo(double limit) {
    return String.format(Locale.ROOT, "%.3f", random.nextDouble() * limit);
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
