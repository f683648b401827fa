package io.github.trisphere.core.internal.flow;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.support.Angles;

/**
 * The coordinate w = ln(δ / (2π − δ)) on the strip between two lines of synchrony. It keeps the
 * relative precision of δ near both lines, where δ can dip to e⁻¹⁰⁰ and come back, and the mirror
 * image δ → 2π − δ is w → −w.
 */
public final class LogChart {
  private LogChart() {}

  /** Returns w for any phase difference that is not a whole number of turns. */
  public static double level(double difference) {
    double gap = Angles.centred(difference);
    double size = Math.abs(gap);
    double level = Math.log(size) - Math.log(TURN - size);
    return gap > 0 ? level : -level;
  }

  /** Returns the |w| beyond which δ is within a gap of synchrony; infinity for a gap of 0. */
  public static double depth(double gap) {
    return gap > 0 ? -level(gap) : Double.POSITIVE_INFINITY;
  }

  /** Returns the whole number m for which 2πm ≤ δ &lt; 2π(m + 1), even for δ = −1e-300. */
  public static double strip(double difference) {
    double turns = Math.rint(difference / TURN);
    return Angles.centred(difference) < 0 ? turns - 1 : turns;
  }

  /** Returns the distance from δ to the nearer line of synchrony. */
  public static double gap(double level) {
    double ratio = Math.exp(-Math.abs(level));
    return TURN * ratio / (1 + ratio);
  }

  /** Returns δ less the nearer line of synchrony, which no underflow takes to zero. */
  public static double lag(double level) {
    return Math.copySign(Math.max(Double.MIN_VALUE, gap(level)), 0 - level);
  }

  /** Returns δ in the given strip. */
  public static double difference(double level, double strip) {
    return level > 0 ? TURN * (strip + 1) - gap(level) : TURN * strip + gap(level);
  }
}
