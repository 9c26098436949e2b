package dev.sconce.compiler.internal.color;

import java.util.function.DoubleUnaryOperator;

/** A colour's three numbers in some space. One that was written as {@code none} is NaN. */
record Channels(double first, double second, double third) {
  double get(int index) {
    return index == 0 ? first : index == 1 ? second : third;
  }

  Channels with(int index, double value) {
    return new Channels(
        index == 0 ? value : first, index == 1 ? value : second, index == 2 ? value : third);
  }

  Channels map(DoubleUnaryOperator change) {
    return new Channels(
        change.applyAsDouble(first), change.applyAsDouble(second), change.applyAsDouble(third));
  }

  double dot(Channels other) {
    return first * other.first + second * other.second + third * other.third;
  }

  double min() {
    return Math.min(first, Math.min(second, third));
  }

  double max() {
    return Math.max(first, Math.max(second, third));
  }
}
