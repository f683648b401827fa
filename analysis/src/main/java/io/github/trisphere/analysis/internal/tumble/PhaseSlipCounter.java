package io.github.trisphere.analysis.internal.tumble;

import static io.github.trisphere.core.internal.support.Angles.TURN;

/**
 * Counts the slips of δ on the section: its arrivals at a multiple of 2π other than the last.
 *
 * <p>A rule on the size of a swing would not do: δ can jump from one side of synchrony to the other
 * by most of a turn, with neither flagellum gaining a beat.
 */
final class PhaseSlipCounter {
  /** In turns. Less than one, since δ may near synchrony from one side and never pass it. */
  private static final double REACH = 0.9;

  private boolean started;
  private long level;
  long total;
  long net;

  void add(double delta) {
    double turns = delta / TURN;
    if (!started) {
      level = Math.round(turns);
      started = true;
    }
    double offset = turns - (double) level;
    long passed = (long) (Math.abs(offset) + 1 - REACH);
    long signed = offset > 0 ? passed : -passed;
    total += passed;
    net += signed;
    level += signed;
  }
}
