package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweep.AxisMisuseException;
import io.github.trisphere.analysis.internal.sweep.AxisValues;
import io.github.trisphere.analysis.internal.sweep.GridShape;
import java.io.Serializable;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One value from each axis of a {@link Sweep}: the parameters of one cell. */
public final class GridPoint implements Serializable {
  private static final long serialVersionUID = 2L;

  /** The axes. */
  private final GridShape shape;

  /** The cell's number. */
  private final int cell;

  GridPoint(GridShape shape, int cell) {
    this.shape = shape;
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
    int a = shape.find(name);
    return shape.axes().get(a).value(shape.index(cell, a));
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
    int a = shape.find(name);
    AxisValues axis = shape.axes().get(a);
    if (!axis.integer()) {
      throw new AxisMisuseException(axis + ", but must be integers for getInt; use get");
    }
    return (int) axis.value(shape.index(cell, a));
  }

  /**
   * Returns this point's position along an axis.
   *
   * @param name the name of the axis
   * @return the position, from 0
   */
  public int index(String name) {
    return shape.index(cell, shape.find(name));
  }

  /**
   * Returns the number of this point's cell.
   *
   * @return the number, counted from 0 with the last axis running fastest
   */
  public int number() {
    return cell;
  }

  /**
   * Returns a seed for this cell's own random numbers. It comes from the seed of the sweep and the
   * values of the parameters alone, so it stays the same when an axis is widened or refined.
   *
   * @return the seed, as for {@code Simulation.withSeed}
   * @throws IllegalArgumentException without {@link Sweep#withSeed}, which ends the whole sweep
   * @since 0.3.0
   */
  public long seed() {
    return shape.seedOf(cell);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GridPoint point
        && cell == point.cell
        && shape.axes().equals(point.shape.axes());
  }

  @Override
  public int hashCode() {
    return cell;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    for (int a = 0; a < shape.axes().size(); a++) {
      AxisValues axis = shape.axes().get(a);
      text.add(axis.name() + " = " + axis.label(shape.index(cell, a)));
    }
    return text.toString();
  }
}
