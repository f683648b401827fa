package io.github.trisphere.core.internal.motion;

import io.github.trisphere.core.internal.support.Angles;

/**
 * The places in a row of numbers that holds a time and a state, in the user's units. Trajectories
 * are stored in this order, so it is fixed. A row may end after the orientation, and what it leaves
 * out is then zero.
 */
public final class Row {
  public static final int TIME = 0;
  public static final int PHASE = 1;
  public static final int DIFFERENCE = 2;
  public static final int X = 3;
  public static final int Y = 4;

  /** θ; with an attitude, it need only be within half a turn of the heading. */
  public static final int ORIENTATION = 5;

  /** The digits of δ that are lost beside a whole turn. */
  public static final int REMAINDER = 6;

  public static final int Z = 7;

  /** A quaternion, or four zeros if θ is the whole attitude. */
  public static final int ATTITUDE = 8;

  /** The steering's variables, to the end of the row. */
  public static final int VARIABLES = 12;

  private Row() {}

  /** Tells whether a row's attitude is more than a turn about the lab's z axis. */
  public static boolean isTilted(double[] row) {
    return row[ATTITUDE + 1] != 0 || row[ATTITUDE + 2] != 0;
  }

  /** Returns the remainder for a δ that is, more exactly, a lag from a whole number of turns. */
  public static double remainder(double difference, double lag) {
    return Math.abs(lag) < 1e-4 ? lag - Angles.centred(difference) : 0;
  }
}
