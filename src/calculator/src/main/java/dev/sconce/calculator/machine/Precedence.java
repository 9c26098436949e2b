package dev.sconce.calculator.machine;

/** The precedence of infix, from the loosest to the tightest. */
public enum Precedence {
  /** {@code a < b}. */
  COMPARISON,
  /** {@code a + b}. */
  SUM,
  /** {@code a × b}. */
  PRODUCT,
  /** {@code -a}. */
  SIGN,
  /** {@code a ^ b}, the only one that groups from the right. */
  POWER,
  /** {@code a!}. */
  POSTFIX,
  /** A number, a name, a call or a bracket. */
  ATOM;

  /** Whether this binds less tightly than {@code other}. */
  public boolean isLooserThan(Precedence other) {
    return compareTo(other) < 0;
  }
}
