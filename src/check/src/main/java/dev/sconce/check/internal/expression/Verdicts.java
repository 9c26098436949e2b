package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.support.Fault;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What all the renders found. An element may be reached by several, and a condition may keep some
 * of them from it. So a fault under a condition stands only if no render found that name right.
 */
public final class Verdicts {
  /** One expression in braces: the nth that its attribute evaluates. */
  private record Position(TagAttribute attribute, int ordinal) {}

  /**
   * An expression that was reached.
   *
   * @param reason why it could not be checked; empty if it was
   */
  public record Outcome(TagAttribute attribute, String text, String reason) {
    @Override
    public String toString() {
      String shown = attribute.value().strip().replaceAll("[\\s\\p{Cc}]+", " ");
      return "%s: %s is not checked, because %s."
          .formatted(
              attribute.find(text, 0).place(),
              text.contains(Literal.COMPUTED) ? shown : text.replaceAll("[\\s\\p{Cc}]+", " "),
              reason);
    }
  }

  private record Finding(Fault fault, List<Object> excuses) {}

  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<Object> passed = new HashSet<>();
  private final Set<Object> reportedOnce = new HashSet<>();
  private final Map<Position, Outcome> outcomes = new LinkedHashMap<>();

  /** Notes a fault, which is withdrawn if one of the {@code excuses} is ever {@link #pass}ed. */
  public void report(Fault fault, Object... excuses) {
    findings.add(new Finding(fault, List.of(excuses)));
  }

  public void pass(Object key) {
    passed.add(key);
  }

  /** Whether this is the first time that a subject comes up. */
  boolean isFirst(Object subject) {
    return reportedOnce.add(subject);
  }

  /** An expression counts as checked if any render checked it. */
  void count(TagAttribute attribute, int ordinal, String text, String reason) {
    outcomes.merge(
        new Position(attribute, ordinal),
        new Outcome(attribute, text, reason),
        (first, later) -> later.reason().isEmpty() ? later : first);
  }

  public List<Fault> faults() {
    return findings.stream()
        .filter(finding -> finding.excuses().stream().noneMatch(passed::contains))
        .map(Finding::fault)
        .toList();
  }

  public List<Outcome> outcomes() {
    return List.copyOf(outcomes.values());
  }
}
