package dev.sconce.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calls that give the same answer in WebAssembly, and that the build does not warn of. */
// Each operand is drawn anew, and ordinal() is among the calls under test.
@SuppressWarnings({"IdentityBinaryExpression", "EnumOrdinal"})
public final class AgreeingCalls extends JdkProbe {
  public AgreeingCalls() {
    super(
        "agreeing",
        List.of(
            g -> Math.round(g.real()),
            g -> Math.round((float) g.real()),
            g -> Math.rint(g.real()),
            g -> Math.floor(g.real()) + " " + Math.ceil(g.real()),
            g -> Math.abs(g.real()) + " " + Math.signum(g.real()),
            g -> Math.max(g.real(), g.real()) + " " + Math.min(g.real(), g.real()),
            g -> Math.sqrt(g.real()),
            g -> Math.toRadians(g.real()) + " " + Math.toDegrees(g.real()),
            g ->
                Math.floorDiv(g.integer(), g.integer())
                    + " "
                    + Math.floorMod(g.integer(), g.integer()),
            g -> Math.addExact(g.integer(), g.integer()),
            g -> Math.multiplyExact(g.wide(), g.wide()),
            g -> Math.toIntExact(g.wide()),
            g -> Math.copySign(g.real(), g.real()),
            g -> g.integer() / g.integer() + " " + g.integer() % g.integer(),
            g -> g.wide() / g.wide() + " " + g.wide() % g.wide(),
            g ->
                g.real() % g.real()
                    + " "
                    + Float.floatToIntBits((float) g.real() % (float) g.real()),
            g -> (int) g.real() + " " + (long) g.real(),
            g -> (byte) g.integer() + " " + (short) g.integer() + " " + (int) (char) g.integer(),
            g -> (g.integer() << g.below(70)) + " " + (g.wide() >>> g.below(70)),
            g -> Double.toString(g.real()),
            g -> Double.doubleToLongBits(Double.parseDouble(g.numeral())),
            g ->
                Double.doubleToLongBits(
                    Double.parseDouble(g.below(100000) + "." + g.below(100000))),
            g -> Double.compare(g.real(), g.real()) + " " + Double.hashCode(g.real()),
            g -> Integer.parseInt(g.numeral()),
            g -> Long.parseLong(g.numeral()),
            g ->
                Integer.toString(g.integer(), 2 + g.below(35))
                    + Integer.toHexString(g.integer())
                    + Integer.toBinaryString(g.integer()),
            g -> Long.toString(g.wide(), 2 + g.below(35)) + Long.toHexString(g.wide()),
            g ->
                Integer.bitCount(g.integer())
                    + " "
                    + Long.numberOfLeadingZeros(g.wide())
                    + " "
                    + Long.hashCode(g.wide()),
            g -> Boolean.parseBoolean(g.pick("true", "TRUE", "yes", "")),
            g ->
                String.format(
                    Locale.ROOT,
                    g.pick(
                        "%.2f",
                        "%f", "%.0f", "%,.1f", "%10.3f", "%-9.1f|", "%+.2f", "%08.2f", "%(,.2f"),
                    g.real()),
            g -> String.format(Locale.ROOT, g.pick("%e", "%.0e", "%12.2E"), g.real()),
            g ->
                String.format(
                    Locale.ROOT, g.pick("%d", "%,d", "%05d", "%-6d|", "%+d", "%(d"), g.wide()),
            g -> String.format(Locale.ROOT, g.pick("%x", "%08X", "%o"), g.integer()),
            g -> String.format(Locale.ROOT, g.pick("%x", "%08X", "%o"), g.wide()),
            g ->
                g.pick("%s %s", "%2$s %1$s %<s", "%8s|%-8s|", "%.2s %S", "%b %s%%", "%s %s %s")
                    .formatted(g.text(), g.text()),
            g ->
                List.of(
                    g.text()
                        .split(g.pick("", ",", " ", "\\s+", "\\s*,\\s*", "(?=a)"), g.below(5) - 1)),
            g -> g.text().toUpperCase(Locale.ROOT),
            g -> g.text().toLowerCase(Locale.ROOT),
            g ->
                g.text().equalsIgnoreCase(g.text())
                    + " "
                    + Integer.signum(g.text().compareToIgnoreCase(g.text())),
            g -> g.text().compareTo(g.text()) + " " + g.text().hashCode(),
            g ->
                g.text().trim()
                    + "|"
                    + g.text().strip()
                    + "|"
                    + g.text().stripLeading()
                    + "|"
                    + g.text().isBlank(),
            g -> g.text().substring(g.below(5) - 1, g.below(8)),
            g -> g.text().charAt(g.below(8) - 1) + 0,
            g ->
                g.text().indexOf(g.pick("a", "", ","), g.below(9) - 2)
                    + " "
                    + g.text().lastIndexOf(g.pick("a", "", ",")),
            g -> g.text().replace(g.pick("a", "", ", "), g.text()),
            g -> g.text().repeat(g.below(4) - 1),
            g -> g.text().chars().sum() + " " + g.text().codePoints().count(),
            g -> String.join(g.text(), g.text(), g.text()),
            g ->
                Arrays.toString(g.text().getBytes(UTF_8))
                    + new String(g.text().getBytes(UTF_8), UTF_8),
            g -> new StringBuilder(g.text()).reverse(),
            g -> new StringBuilder(g.text()).insert(g.below(4), "x").deleteCharAt(g.below(4)),
            g -> new StringBuilder(g.text()).replace(g.below(3), g.below(9), "x"),
            g ->
                g.text()
                    .replaceAll(
                        g.pick("\\s+", "[^a-z]", "(a)|(b)", "\\d*", "^.", "\\w+$", "(?i)b"),
                        g.pick("", "<$0>")),
            g -> g.text().matches(g.pick(".*", "[a-z, ]+", "\\p{L}+", "\\S*", "(?s).{2,5}")),
            g ->
                g.text()
                    .chars()
                    .map(
                        c ->
                            (Character.isLetter(c) ? 1 : 0)
                                + (Character.isDigit(c) ? 2 : 0)
                                + (Character.isWhitespace(c) ? 4 : 0)
                                + (Character.isUpperCase(c) ? 8 : 0))
                    .boxed()
                    .toList(),
            g -> URLEncoder.encode(g.text(), UTF_8),
            g -> Base64.getEncoder().encodeToString(g.text().getBytes(UTF_8)),
            g -> new Random(g.bits()).nextInt(g.integer()),
            g -> new Random(g.bits()).nextInt(1 + g.below(100)),
            g ->
                new Random(g.bits()).nextInt()
                    + " "
                    + new Random(g.bits()).nextLong()
                    + " "
                    + new Random(g.bits()).nextDouble()
                    + " "
                    + new Random(g.bits()).nextBoolean(),
            g -> new Random(g.bits()).nextInt(1, 7),
            g -> new Random(g.bits()).nextInt(3, 3 + (1 << g.below(30))),
            g -> new Random(g.bits()).nextInt(g.integer(), g.integer()),
            g -> new Random(g.bits()).nextInt((int) g.bits(), (int) g.bits()),
            g -> Float.floatToIntBits(new Random(g.bits()).nextFloat()),
            g -> {
              RandomGenerator random = new Random(g.bits());
              return random.nextInt(8) + " " + random.nextInt(0, 8) + " " + random.nextBoolean();
            },
            g -> {
              Random random = new Random();
              random.setSeed(g.bits());
              return random.nextLong();
            },
            g -> shuffled(g.numbers(), new Random(g.bits())),
            g ->
                g.numbers().stream()
                    .sorted(Comparator.comparing(n -> n % 3))
                    .distinct()
                    .skip(1)
                    .toList(),
            g ->
                g.numbers().stream()
                    .collect(
                        Collectors.groupingBy(n -> n % 3, TreeMap::new, Collectors.counting())),
            g -> g.numbers().subList(g.below(3), g.below(6)),
            g -> g.numbers().get(g.below(9) - 1) + " " + g.numbers().hashCode(),
            g ->
                new TreeSet<>(g.numbers()).headSet(g.below(50))
                    + " "
                    + new LinkedHashSet<>(g.numbers()),
            g ->
                new ArrayDeque<>(g.numbers()).removeLast()
                    + " "
                    + new PriorityQueue<>(g.numbers()).poll(),
            g -> g.numbers().stream().mapToInt(n -> n % 5).distinct().skip(1).boxed().toList(),
            g ->
                g.numbers().stream()
                    .filter(n -> n > 20)
                    .limit(g.below(4))
                    .flatMap(n -> Stream.of(n, n + 1))
                    .toList(),
            g ->
                Objects.hash(g.text(), g.integer())
                    + " "
                    + Optional.of(g.text()).filter(t -> t.length() > 3),
            g ->
                new Point(g.integer(), g.text())
                    + " "
                    + new Point(1, "a").equals(new Point(g.below(2), "a")),
            g -> Suit.valueOf(g.pick("HEARTS", "SPADES", "none")).ordinal(),
            g ->
                BigInteger.valueOf(g.wide())
                    .pow(g.below(5))
                    .divide(BigInteger.valueOf(g.wide()))
                    .gcd(BigInteger.valueOf(g.wide())),
            g ->
                LocalDate.ofEpochDay(g.below(40000)).plusMonths(g.below(30))
                    + " "
                    + LocalDate.ofEpochDay(g.below(40000)).getDayOfWeek(),
            g -> Duration.ofMillis(g.integer()).plusMinutes(g.below(99))));
  }
}
