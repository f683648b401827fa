package io.github.trisphere.core.internal.balance;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A mobility matrix and the spheres that it is for, in the user's units. For one thread.
 *
 * <p>Its rows are the velocities of the left bead, the right bead and the body, and then the body's
 * spin. In space each of the four has x, y and z. In the plane a velocity has x and y, and the spin
 * has z.
 */
public final class MobilityEntries {
  /** The number of rows in the plane, and in space. */
  public static final int PLANAR = 7;

  public static final int SPATIAL = 12;

  /** The row in space of each row in the plane, and the reverse, with −1 for none. */
  private static final int[] TO_SPACE = {0, 1, 3, 4, 6, 7, 11};

  private static final int[] TO_PLANE = {0, 1, -1, 2, 3, -1, 4, 5, -1, -1, -1, 6};

  /** A mobility; its text names it in errors. */
  public interface Source extends Serializable {
    /** Returns what writes the entries into a matrix. */
    Runnable writer(MobilityEntries matrix);

    /** Returns the same fluid above a wall, and refuses one that cannot have it. */
    Source nearWall();
  }

  public final boolean spatial;

  /** The number of rows. */
  public final int size;

  /** Row after row. */
  public final double[] entries;

  /** x, y and z of each sphere. */
  public final double[] positions = new double[9];

  public final double[] radii = new double[3];

  public MobilityEntries(boolean spatial) {
    this.spatial = spatial;
    size = spatial ? SPATIAL : PLANAR;
    entries = new double[size * size];
  }

  /** Clears the entries, and has them written anew. */
  public void refill(Runnable writer) {
    Arrays.fill(entries, 0);
    writer.run();
  }

  /** Tells whether the body resists turning. */
  public boolean hasBodyRotation() {
    return entries[entries.length - 1] != 0;
  }

  /** Returns the number of rows that take part. */
  public int rows() {
    return hasBodyRotation() ? size : spatial ? 9 : 6;
  }

  /** Returns this matrix's row for a row in space, or −1 if it has none. */
  public int row(int inSpace) {
    return spatial ? inSpace : TO_PLANE[inSpace];
  }

  /** Returns the row in space for one of this matrix. */
  int inSpace(int row) {
    return spatial ? row : TO_SPACE[row];
  }

  /** Writes the matrix as one in space, where a row that takes no part stands by itself. */
  void embed(double[] space) {
    Arrays.fill(space, 0);
    for (int i = 0; i < SPATIAL; i++) {
      space[i * (SPATIAL + 1)] = 1;
    }
    int rows = rows();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < rows; j++) {
        space[inSpace(i) * SPATIAL + inSpace(j)] = entries[i * size + j];
      }
    }
  }

  /** Turns the spheres about the origin by a matrix, and then moves them. */
  void move(double[] turn, double x, double y, double z) {
    for (int i = 0; i < positions.length; i += 3) {
      rotate(turn, positions, i);
      positions[i] += x;
      positions[i + 1] += y;
      positions[i + 2] += z;
    }
  }

  /** Turns the vector at an index by a matrix. */
  static void rotate(double[] turn, double[] v, int i) {
    double x = v[i];
    double y = v[i + 1];
    double z = v[i + 2];
    v[i] = turn[0] * x + turn[1] * y + turn[2] * z;
    v[i + 1] = turn[3] * x + turn[4] * y + turn[5] * z;
    v[i + 2] = turn[6] * x + turn[7] * y + turn[8] * z;
  }
}
