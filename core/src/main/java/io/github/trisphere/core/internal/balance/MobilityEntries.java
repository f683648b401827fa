package io.github.trisphere.core.internal.balance;

import java.io.Serializable;
import java.util.Arrays;

/** A mobility matrix and the positions that it is for, in the user's units. For one thread. */
public final class MobilityEntries {
  public static final int SIZE = 7;
  public static final int SPIN = 6;

  /** A mobility; its text names it in errors. */
  public interface Source extends Serializable {
    /** Returns what writes the entries into a matrix. */
    Runnable writer(MobilityEntries matrix);
  }

  /** Row after row. */
  public final double[] entries = new double[SIZE * SIZE];

  /** The beads' coordinates, in the order of the rows. */
  public final double[] positions = new double[6];

  /** Clears the entries, and has them written anew. */
  public void refill(Runnable writer) {
    Arrays.fill(entries, 0);
    writer.run();
  }

  /** Tells whether the body resists turning. */
  public boolean hasBodyRotation() {
    return entries[SPIN * SIZE + SPIN] != 0;
  }
}
