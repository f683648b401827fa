package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * A position, direction, velocity or force. A planar swimmer lies in the plane z = 0.
 *
 * @param x the first component
 * @param y the second component
 * @param z the third component
 */
public record Vector3(double x, double y, double z) implements Serializable {
  /** The zero vector. */
  public static final Vector3 ZERO = new Vector3(0, 0, 0);

  /**
   * Returns a vector in the plane z = 0.
   *
   * @param x the first component
   * @param y the second component
   * @return (x, y, 0)
   */
  public static Vector3 of(double x, double y) {
    return new Vector3(x, y, 0);
  }

  /**
   * Returns a vector.
   *
   * @param x the first component
   * @param y the second component
   * @param z the third component
   * @return (x, y, z)
   */
  public static Vector3 of(double x, double y, double z) {
    return new Vector3(x, y, z);
  }

  /**
   * Adds a vector.
   *
   * @param other the vector to add
   * @return the sum
   */
  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  /**
   * Subtracts a vector.
   *
   * @param other the vector to subtract
   * @return the difference
   */
  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  /**
   * Multiplies by a number.
   *
   * @param factor the number
   * @return the multiple
   */
  public Vector3 scaledBy(double factor) {
    return new Vector3(factor * x, factor * y, factor * z);
  }

  /**
   * Returns the scalar product.
   *
   * @param other the second factor
   * @return this · other
   */
  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /**
   * Returns the vector product.
   *
   * @param other the second factor
   * @return this × other
   */
  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /**
   * Returns the length.
   *
   * @return the Euclidean norm
   */
  public double norm() {
    return Math.sqrt(dot(this));
  }

  /**
   * Turns the vector about the z axis, in the sense of the orientation θ. With a planar swimmer's
   * θ, this takes a vector from the cell frame to the lab frame.
   *
   * <p>The turn is <b>clockwise</b>, while every {@code rotatedBy} is right-handed: {@code
   * turnedBy(a)} is a rotation by −a about +z.
   *
   * @param angle radians, clockwise
   * @return the turned vector
   */
  public Vector3 turnedBy(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Vector3(x * cos + y * sin, y * cos - x * sin, z);
  }

  @Override
  public String toString() {
    return "(" + Text.number(x) + ", " + Text.number(y) + ", " + Text.number(z) + ")";
  }
}
