package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.Angles.TURN;

/**
 * Counts the slips of δ on the section. The record is cut into rises and falls wherever δ turns
 * back by ¾ of a turn, and a rise or fall of x turns holds ⌊x + ¼⌋ slips. No level of δ is special,
 * so jitter about any locked state counts for nothing.
 *
 * <p>Three quarters are enough since a slip moves the section by half a beat of each flagellum,
 * which makes one slip look shorter than 2π and the next longer.
 */
final class SlipCounter {
  private static final double SHORTEST = 0.75 * TURN;

  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  /** +1 in a rise, −1 in a fall, 0 before either. */
  private int direction;

  private long forward;
  private long backward;

  void add(double delta) {
    low = Math.min(low, delta);
    high = Math.max(high, delta);
    if (direction <= 0 && delta - low >= SHORTEST) {
      backward = backward();
      direction = 1;
      high = delta;
    } else if (direction >= 0 && high - delta >= SHORTEST) {
      forward = forward();
      direction = -1;
      low = delta;
    }
  }

  long forward() {
    return forward + (direction > 0 ? inThisSwing() : 0);
  }

  long backward() {
    return backward + (direction < 0 ? inThisSwing() : 0);
  }

  private long inThisSwing() {
    return 1 + (long) ((high - low - SHORTEST) / TURN);
  }
}
