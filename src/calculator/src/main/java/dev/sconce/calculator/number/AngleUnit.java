package dev.sconce.calculator.number;

/** What angles are measured in. */
public enum AngleUnit {
  /** 360 to a turn. */
  DEGREES,
  /** 2π to a turn. */
  RADIANS
}
