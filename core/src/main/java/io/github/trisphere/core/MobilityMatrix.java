package io.github.trisphere.core;

import static io.github.trisphere.core.internal.balance.MobilityEntries.SIZE;
import static io.github.trisphere.core.internal.balance.MobilityEntries.SPIN;

import io.github.trisphere.core.internal.balance.MobilityEntries;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;

/**
 * The matrix that a {@link Mobility} fills, with the positions and radii that it depends on, all in
 * the user's units. A workspace for one thread.
 *
 * <p>Rows and columns 0 to 5 are x and y of the left bead, the right bead and the body. Row and
 * column 6 are the body's spin and the torque that it exerts on the fluid, both about +z, that is
 * anticlockwise. They take part only if {@link #setBodySpin} is called; otherwise the body turns
 * without drag. Every setter writes the transposed entries too.
 */
public final class MobilityMatrix {
  private final MobilityEntries matrix;
  private final Geometry geometry;

  private MobilityMatrix(Geometry geometry, MobilityEntries matrix) {
    this.geometry = geometry;
    this.matrix = matrix;
  }

  /** A mobility as the force balance takes it. */
  record Source(Geometry geometry, Mobility mobility) implements MobilityEntries.Source {
    @Override
    public Runnable writer(MobilityEntries entries) {
      MobilityMatrix view = new MobilityMatrix(geometry, entries);
      return () -> mobility.fill(view);
    }

    @Override
    public String toString() {
      return Text.describe(mobility);
    }
  }

  /**
   * Evaluates a mobility, for inspection.
   *
   * @param mobility the mobility
   * @param geometry the swimmer's shape
   * @param state the swimmer's state
   * @return the matrix in the lab frame
   */
  public static MobilityMatrix of(Mobility mobility, Geometry geometry, State state) {
    MobilityEntries matrix = new MobilityEntries();
    MobilityMatrix view = new MobilityMatrix(Checks.notNull("geometry", geometry), matrix);
    for (Bead bead : Bead.values()) {
      Vector3 position = geometry.position(bead, Checks.notNull("state", state));
      matrix.positions[row(bead)] = position.x();
      matrix.positions[row(bead) + 1] = position.y();
    }
    Checks.notNull("mobility", mobility).fill(view);
    return view;
  }

  private static int row(Bead bead) {
    // Comparisons, unlike ordinal(), fold to a constant when the caller names the bead.
    return bead == Bead.LEFT ? 0 : bead == Bead.RIGHT ? 2 : 4;
  }

  /**
   * Returns a coordinate of a bead's centre.
   *
   * @param bead the bead
   * @return its x
   */
  public double x(Bead bead) {
    return matrix.positions[row(bead)];
  }

  /**
   * Returns a coordinate of a bead's centre.
   *
   * @param bead the bead
   * @return its y
   */
  public double y(Bead bead) {
    return matrix.positions[row(bead) + 1];
  }

  /**
   * Returns a bead's radius.
   *
   * @param bead the bead
   * @return its radius
   */
  public double radius(Bead bead) {
    return geometry.radius(bead);
  }

  /**
   * Returns the distance between two beads' centres.
   *
   * @param first one bead
   * @param second another
   * @return the distance
   */
  public double distance(Bead first, Bead second) {
    double dx = x(first) - x(second);
    double dy = y(first) - y(second);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /**
   * Sets a bead's response to its own force, the same in every direction.
   *
   * @param bead the bead
   * @param mobility velocity per force
   */
  public void setSelf(Bead bead, double mobility) {
    int i = row(bead);
    put(i, i, mobility);
    put(i, i + 1, 0);
    put(i + 1, i + 1, mobility);
  }

  /**
   * Couples two beads by {@code along}·r̂r̂ + {@code across}·(I − r̂r̂), where r̂ is the direction
   * from one to the other.
   *
   * @param first one bead
   * @param second another
   * @param along velocity per force along the line of their centres
   * @param across velocity per force across that line
   */
  public void setPair(Bead first, Bead second, double along, double across) {
    if (first == second) {
      throw Checks.invalid("second", second, "another bead than first; use setSelf for one bead");
    }
    double dx = x(first) - x(second);
    double dy = y(first) - y(second);
    double excess = (along - across) / (dx * dx + dy * dy);
    int i = row(first);
    int j = row(second);
    put(i, j, across + excess * dx * dx);
    put(i, j + 1, excess * dx * dy);
    put(i + 1, j, excess * dx * dy);
    put(i + 1, j + 1, across + excess * dy * dy);
  }

  /**
   * Makes the body resist turning. It spins with the scaffold.
   *
   * @param mobility spin per torque, positive
   */
  public void setBodySpin(double mobility) {
    put(SPIN, SPIN, mobility);
  }

  /**
   * Couples a bead's translation with the body's spin.
   *
   * @param bead the bead
   * @param x its x velocity per unit of the body's anticlockwise torque
   * @param y its y velocity per unit of that torque
   */
  public void setSpinCoupling(Bead bead, double x, double y) {
    put(row(bead), SPIN, x);
    put(row(bead) + 1, SPIN, y);
  }

  /**
   * Sets any one entry, and its transpose.
   *
   * @param row 0 to 6
   * @param column 0 to 6
   * @param value the entry
   */
  public void set(int row, int column, double value) {
    if (row < 0 || row > SPIN || column < 0 || column > SPIN) {
      throw Checks.invalid("row, column", row + ", " + column, "from 0 to " + SPIN);
    }
    put(row, column, value);
  }

  private void put(int row, int column, double value) {
    matrix.entries[row * SIZE + column] = value;
    matrix.entries[column * SIZE + row] = value;
  }

  /** {@return whether the body resists turning} */
  public boolean hasBodyRotation() {
    return matrix.hasBodyRotation();
  }

  /** {@return a copy of the entries: 7 × 7 if the body resists turning, and otherwise 6 × 6} */
  public double[][] toArray() {
    int size = hasBodyRotation() ? SIZE : SPIN;
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = Arrays.copyOfRange(matrix.entries, i * SIZE, i * SIZE + size);
    }
    return rows;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("MobilityMatrix");
    for (double[] row : toArray()) {
      text.append('\n');
      for (double entry : row) {
        text.append(Text.format("%12s", Text.number(entry, 4)));
      }
    }
    return text.toString();
  }
}
