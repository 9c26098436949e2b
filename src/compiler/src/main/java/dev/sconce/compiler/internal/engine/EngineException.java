package dev.sconce.compiler.internal.engine;

/** A Sass engine gave no response. */
public final class EngineException extends Exception {
  /** What went wrong. */
  public enum Reason {
    /** The engine has no binary for this platform. */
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
