package io.github.trisphere.colony.internal.model;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Quaternions;
import java.io.Serializable;
import java.util.Arrays;

/** The origin and the axes of a cilium or a body, in the frame that holds it. Immutable. */
public final class Frame implements Serializable {
  private static final long serialVersionUID = 1;

  /** The numbers that a frame takes in a row: x, y, z and a quaternion. */
  public static final int WIDTH = 7;

  public static final Frame HOME = new Frame(Vector3.ZERO, new double[] {1, 0, 0, 0});

  public final Vector3 origin;
  private final double[] attitude;
  private final double[] matrix = new double[9];

  private Frame(Vector3 origin, double[] attitude) {
    this.origin = origin;
    this.attitude = attitude;
    Quaternions.toMatrix(attitude, 0, matrix);
  }

  public static Frame read(double[] row, int at) {
    return new Frame(
        Vector3.of(row[at], row[at + 1], row[at + 2]), Arrays.copyOfRange(row, at + 3, at + WIDTH));
  }

  public void write(double[] row, int at) {
    row[at] = origin.x();
    row[at + 1] = origin.y();
    row[at + 2] = origin.z();
    System.arraycopy(attitude, 0, row, at + 3, 4);
  }

  public Frame at(String name, Vector3 position) {
    return new Frame(Checks.finite(name, position), attitude);
  }

  /** Turns the axes about the origin. */
  public Frame rotatedBy(Vector3 axis, double angle) {
    Vector3 unit = Checks.direction("axis", axis);
    double[] turn = Quaternions.about(unit.x(), unit.y(), unit.z(), Checks.finite("angle", angle));
    return new Frame(origin, Quaternions.product(turn, attitude));
  }

  /** Returns a direction of this frame in the outer one. */
  public Vector3 direction(Vector3 v) {
    return Vector3.of(along(0, v), along(1, v), along(2, v));
  }

  /** Returns a point of this frame in the outer one. */
  public Vector3 point(Vector3 v) {
    return origin.plus(direction(v));
  }

  /** Returns a direction of the outer frame in this one. */
  public Vector3 toLocal(Vector3 v) {
    double[] m = matrix;
    return Vector3.of(
        m[0] * v.x() + m[3] * v.y() + m[6] * v.z(),
        m[1] * v.x() + m[4] * v.y() + m[7] * v.z(),
        m[2] * v.x() + m[5] * v.y() + m[8] * v.z());
  }

  private double along(int axis, Vector3 v) {
    return matrix[3 * axis] * v.x() + matrix[3 * axis + 1] * v.y() + matrix[3 * axis + 2] * v.z();
  }
}
