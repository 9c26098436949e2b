package dev.sconce.calculator;

/** The bounds that keep every operation quick and every saved state small. */
public final class Limits {
  /** Significant digits in a number, typed or calculated. */
  public static final int DIGITS = 34;

  /** The largest power of ten in a number's scientific form, and the negative of the smallest. */
  public static final int EXPONENT = 9999;

  /** The power of ten from which an angle in radians is refused. */
  public static final int RADIANS_EXPONENT = 1000;

  /** Characters in a number that is being keyed in. */
  public static final int ENTRY_LENGTH = 48;

  /** Characters in a typed line. */
  public static final int LINE_LENGTH = 500;

  /** Characters typed on a keyboard with no other key between them. */
  public static final int TYPED_LENGTH = 200;

  /** Brackets, signs, functions and powers nested in a typed line. */
  public static final int NESTING = 32;

  /** Numbers on the stack. */
  public static final int DEPTH = 100;

  /** Variables that hold a value. */
  public static final int VARIABLES = 32;

  /** Characters in a variable's name. */
  public static final int NAME_LENGTH = 16;

  /** Steps that can be undone. Older ones are forgotten. */
  public static final int HISTORY = 50;

  /** Characters that undo and redo may take up in a state token. Older steps are forgotten. */
  public static final int HISTORY_SIZE = 28_000;

  /** Pending operators and brackets on the pocket calculator. */
  public static final int PENDING = 24;

  /** Lines on the tape. Older ones are forgotten. */
  public static final int TAPE = 20;

  /** Characters of an expression on the tape, and so of any field of a saved state. */
  public static final int FIELD_LENGTH = 120;

  /** Fields in a saved state. */
  public static final int FIELDS = HISTORY_SIZE + 1000;

  private Limits() {}
}
