package io.github.trisphere.analysis;

import java.io.Serializable;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One value from each axis of a {@link Sweep}: the parameters of one cell. */
public final class GridPoint implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The axes. */
  private final Lattice lattice;

  /** The cell's number. */
  private final int cell;

  GridPoint(Lattice lattice, int cell) {
    this.lattice = lattice;
    this.cell = cell;
  }

  /**
   * Returns the value of a parameter.
   *
   * @param name the name of its axis
   * @return the value
   * @throws IllegalArgumentException if there is no such axis, which ends the whole sweep
   */
  public double get(String name) {
    int a = lattice.find(name);
    return lattice.axes().get(a).value(lattice.index(cell, a));
  }

  /**
   * Returns the value of a whole-numbered parameter.
   *
   * @param name the name of its axis
   * @return the value
   * @throws IllegalArgumentException if there is no such axis or its values are not all integers,
   *     which ends the whole sweep
   */
  public int getInt(String name) {
    int a = lattice.find(name);
    Axis axis = lattice.axes().get(a);
    if (!axis.isInteger()) {
      throw new AxisMisuseException(axis + ", but must be integers for getInt; use get");
    }
    return (int) axis.value(lattice.index(cell, a));
  }

  /**
   * Returns this point's position along an axis.
   *
   * @param name the name of the axis
   * @return the position, from 0
   */
  public int index(String name) {
    return lattice.index(cell, lattice.find(name));
  }

  /**
   * Returns the number of this point's cell, which can seed a random stream of its own.
   *
   * @return the number, counted from 0 with the last axis running fastest
   */
  public int number() {
    return cell;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GridPoint point
        && cell == point.cell
        && lattice.axes().equals(point.lattice.axes());
  }

  @Override
  public int hashCode() {
    return cell;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    for (int a = 0; a < lattice.axes().size(); a++) {
      Axis axis = lattice.axes().get(a);
      text.add(axis.name() + " = " + axis.label(lattice.index(cell, a)));
    }
    return text.toString();
  }
}
