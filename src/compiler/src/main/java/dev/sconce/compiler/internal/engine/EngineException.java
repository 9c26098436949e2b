package dev.sconce.compiler.internal.engine;

/** An engine gave no answer. */
public final class EngineException extends Exception {
  /** What went wrong. */
  public enum Reason {
    /** There is no build of it for this platform. */
    UNAVAILABLE,
    CANNOT_START,
    DIED,
    TIMED_OUT
  }

  private final Reason reason;

  EngineException(Reason reason, String detail) {
    super(detail);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
