package io.github.trisphere.analysis;

import java.io.Serializable;

/** The count, mean and sum of squared deviations of some numbers, as a value that can be pooled. */
record Moments(long count, double mean, double squares) implements Serializable {
  static final Moments NONE = new Moments(0, 0, 0);

  Moments plus(double value) {
    return plus(new Moments(1, value, 0));
  }

  Moments plus(Moments other) {
    if (other.count == 0) {
      return this;
    }
    double share = other.count / (double) (count + other.count);
    double offset = other.mean - mean;
    return new Moments(
        count + other.count,
        mean + share * offset,
        squares + other.squares + count * share * offset * offset);
  }

  double variance() {
    return squares / (double) (count - 1);
  }
}
