package io.github.trisphere.core;

import static io.github.trisphere.core.internal.balance.MobilityEntries.PLANAR;
import static io.github.trisphere.core.internal.balance.MobilityEntries.SPATIAL;

import io.github.trisphere.core.internal.balance.MobilityEntries;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;

/**
 * The matrix that a {@link Mobility} fills, with the positions and radii that it depends on, all in
 * the user's units. A workspace for one thread. Every setter writes the transposed entries too.
 *
 * <p>For a planar swimmer, rows and columns 0 to 5 are x and y of the left bead, the right bead and
 * the body. Row and column 6 are the body's spin and the torque that it exerts on the fluid, both
 * about +z, that is anticlockwise. In space, for an orbit that is not flat or in any surroundings,
 * each of those four has x, y and z, which makes 12. The spin takes part only if it is given a
 * mobility; otherwise the body turns without drag.
 *
 * <p>Only {@link #set} and {@link #setSpinCoupling} are bound to the plane. A mobility that is
 * written with the other setters serves in both.
 */
public final class MobilityMatrix {
  private static final int SPIN = 9;

  private final MobilityEntries matrix;
  private final double[] entries;
  private final double[] positions;
  private final boolean spatial;

  private MobilityMatrix(MobilityEntries matrix) {
    this.matrix = matrix;
    entries = matrix.entries;
    positions = matrix.positions;
    spatial = matrix.spatial;
  }

  /** A mobility as the force balance takes it. */
  record Source(Mobility mobility) implements MobilityEntries.Source {
    @Override
    public Runnable writer(MobilityEntries entries) {
      MobilityMatrix view = new MobilityMatrix(entries);
      return () -> mobility.fill(view);
    }

    @Override
    public Source nearWall() {
      String rule =
          "one that can have a wall: RotnePrager with body rotation, or your own with nearWall()";
      return new Source(
          mobility.nearWall().orElseThrow(() -> Checks.invalid("mobility", this, rule)));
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
   * @return the matrix in the lab frame; in space unless the orbit is flat and the state planar
   */
  public static MobilityMatrix of(Mobility mobility, Geometry geometry, State state) {
    boolean flat = Checks.notNull("geometry", geometry).orbit().isFlat();
    MobilityEntries matrix =
        new MobilityEntries(!Checks.notNull("state", state).isPlanar() || !flat);
    MobilityMatrix view = new MobilityMatrix(matrix);
    for (Bead bead : Bead.values()) {
      Vector3 position = geometry.position(bead, state);
      matrix.positions[3 * index(bead)] = position.x();
      matrix.positions[3 * index(bead) + 1] = position.y();
      matrix.positions[3 * index(bead) + 2] = position.z();
      matrix.radii[index(bead)] = geometry.radius(bead, state);
    }
    Checks.notNull("mobility", mobility).fill(view);
    return view;
  }

  private static int index(Bead bead) {
    // Comparisons, unlike ordinal(), fold to a constant when the caller names the bead.
    return bead == Bead.LEFT ? 0 : bead == Bead.RIGHT ? 1 : 2;
  }

  /**
   * Returns a coordinate of a bead's centre.
   *
   * @param bead the bead
   * @return its x
   */
  public double x(Bead bead) {
    return positions[3 * index(bead)];
  }

  /**
   * Returns a coordinate of a bead's centre.
   *
   * @param bead the bead
   * @return its y
   */
  public double y(Bead bead) {
    return positions[3 * index(bead) + 1];
  }

  /**
   * Returns a coordinate of a bead's centre.
   *
   * @param bead the bead
   * @return its z; 0 in the plane
   */
  public double z(Bead bead) {
    return positions[3 * index(bead) + 2];
  }

  /**
   * Returns a bead's present radius. The two flagellar beads differ if their size changes along the
   * orbit.
   *
   * @param bead the bead
   * @return its radius
   */
  public double radius(Bead bead) {
    return matrix.radii[index(bead)];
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
    double dz = z(first) - z(second);
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  /**
   * Sets a bead's response to its own force, the same in every direction.
   *
   * @param bead the bead
   * @param mobility velocity per force
   */
  public void setSelf(Bead bead, double mobility) {
    putBlock(index(bead), index(bead), mobility, 0, 0, 0, 0);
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
    double dz = z(first) - z(second);
    double excess = (along - across) / (dx * dx + dy * dy + dz * dz);
    putBlock(index(first), index(second), across, excess, dx, dy, dz);
  }

  /** Writes even·I + excess·r r between two of the four groups of rows. */
  private void putBlock(int a, int b, double even, double excess, double x, double y, double z) {
    int size = spatial ? SPATIAL : PLANAR;
    int i = spatial ? 3 * a : 2 * a;
    int j = spatial ? 3 * b : 2 * b;
    put(size, i, j, even + excess * x * x);
    put(size, i, j + 1, excess * x * y);
    put(size, i + 1, j, excess * x * y);
    put(size, i + 1, j + 1, even + excess * y * y);
    if (spatial) {
      put(size, i, j + 2, excess * x * z);
      put(size, i + 2, j, excess * x * z);
      put(size, i + 1, j + 2, excess * y * z);
      put(size, i + 2, j + 1, excess * y * z);
      put(size, i + 2, j + 2, even + excess * z * z);
    }
  }

  /**
   * Makes the body resist turning, alike about every axis. It spins with the scaffold.
   *
   * @param mobility spin per torque, positive
   */
  public void setBodySpin(double mobility) {
    if (spatial) {
      putBlock(3, 3, mobility, 0, 0, 0, 0);
    } else {
      entries[PLANAR * PLANAR - 1] = mobility;
    }
  }

  /**
   * Lets the body's torque T carry a flagellar bead round at the velocity {@code swirl}·T × r̂,
   * where r̂ is the direction from the body to the bead.
   *
   * @param bead a flagellar bead
   * @param swirl speed per torque; 1/(8πηr²) in water
   */
  public void setSwirl(Bead bead, double swirl) {
    if (bead == Bead.BODY) {
      throw Checks.invalid("bead", bead, "LEFT or RIGHT");
    }
    double scale = swirl / distance(bead, Bead.BODY);
    double dx = scale * (x(bead) - x(Bead.BODY));
    double dy = scale * (y(bead) - y(Bead.BODY));
    if (!spatial) {
      setSpinCoupling(bead, -dy, dx);
      return;
    }
    double dz = scale * (z(bead) - z(Bead.BODY));
    int i = 3 * index(bead);
    put(SPATIAL, i, SPIN + 1, dz);
    put(SPATIAL, i, SPIN + 2, -dy);
    put(SPATIAL, i + 1, SPIN, -dz);
    put(SPATIAL, i + 1, SPIN + 2, dx);
    put(SPATIAL, i + 2, SPIN, dy);
    put(SPATIAL, i + 2, SPIN + 1, -dx);
  }

  /**
   * Adds to any entry between two translations. Axes are 0, 1 and 2 for x, y and z, and in the
   * plane an entry with z is left out.
   *
   * @param first the bead that moves
   * @param firstAxis the component of its velocity
   * @param second the bead that pushes; it may be the same
   * @param secondAxis the component of its force
   * @param value what is added to the entry, and to its transpose if that is another
   */
  public void add(Bead first, int firstAxis, Bead second, int secondAxis, double value) {
    add(3 * index(first) + axis(firstAxis), 3 * index(second) + axis(secondAxis), value);
  }

  /**
   * Adds to any entry between a translation and the body's spin, with axes as in {@link #add}.
   *
   * @param bead the bead that moves
   * @param axis the component of its velocity
   * @param torqueAxis the component of the body's torque; in the plane only z counts
   * @param value what is added to the entry and to its transpose
   */
  public void addSpinCoupling(Bead bead, int axis, int torqueAxis, double value) {
    add(3 * index(bead) + axis(axis), SPIN + axis(torqueAxis), value);
  }

  /**
   * Adds to any entry between the body's spin and its torque, with axes as in {@link #add}.
   *
   * @param spinAxis the component of the spin; in the plane only z counts
   * @param torqueAxis the component of the torque
   * @param value what is added to the entry, and to its transpose if that is another
   */
  public void addBodySpin(int spinAxis, int torqueAxis, double value) {
    add(SPIN + axis(spinAxis), SPIN + axis(torqueAxis), value);
  }

  private static int axis(int axis) {
    if (axis < 0 || axis > 2) {
      throw Checks.invalid("axis", axis, "0, 1 or 2");
    }
    return axis;
  }

  private void add(int rowInSpace, int columnInSpace, double value) {
    int row = matrix.row(rowInSpace);
    int column = matrix.row(columnInSpace);
    if (row >= 0 && column >= 0) {
      put(matrix.size, row, column, entries[row * matrix.size + column] + value);
    }
  }

  /**
   * Couples a bead's translation with the body's spin, in the plane only.
   *
   * @param bead the bead
   * @param x its x velocity per unit of the body's anticlockwise torque
   * @param y its y velocity per unit of that torque
   * @throws IllegalArgumentException in space
   */
  public void setSpinCoupling(Bead bead, double x, double y) {
    requirePlanar("setSpinCoupling", "setSwirl or addSpinCoupling");
    put(PLANAR, 2 * index(bead), PLANAR - 1, x);
    put(PLANAR, 2 * index(bead) + 1, PLANAR - 1, y);
  }

  /**
   * Sets any one entry, and its transpose, in the plane only.
   *
   * @param row 0 to 6
   * @param column 0 to 6
   * @param value the entry
   * @throws IllegalArgumentException in space
   */
  public void set(int row, int column, double value) {
    requirePlanar("set", "setSelf, setPair, setBodySpin and setSwirl, or add for any one entry");
    if (row < 0 || row >= PLANAR || column < 0 || column >= PLANAR) {
      throw Checks.invalid("row, column", row + ", " + column, "from 0 to " + (PLANAR - 1));
    }
    put(PLANAR, row, column, value);
  }

  private void requirePlanar(String setter, String instead) {
    if (spatial) {
      throw new IllegalArgumentException(
          Text.format(
              "The mobility calls MobilityMatrix.%s, which is planar, but must not for a swimmer in"
                  + " space: use %s",
              setter, instead));
    }
  }

  private void put(int size, int row, int column, double value) {
    entries[row * size + column] = value;
    entries[column * size + row] = value;
  }

  /** {@return whether the body resists turning} */
  public boolean hasBodyRotation() {
    return matrix.hasBodyRotation();
  }

  /** {@return whether the matrix is that of a planar swimmer, with no rows for z} */
  public boolean isPlanar() {
    return !spatial;
  }

  /**
   * Returns a copy of the entries.
   *
   * @return 7 × 7 in the plane and 12 × 12 in space; 6 × 6 and 9 × 9 if the body turns without drag
   */
  public double[][] toArray() {
    double[][] rows = new double[matrix.rows()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOfRange(entries, i * matrix.size, i * matrix.size + rows.length);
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
