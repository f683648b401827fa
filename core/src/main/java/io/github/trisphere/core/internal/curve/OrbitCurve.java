package io.github.trisphere.core.internal.curve;

import java.io.Serializable;

/** The left bead's orbit u(φ), in units of b, and the factor on its radius. */
public record OrbitCurve(SmoothFunction x, SmoothFunction y, SmoothFunction z, SmoothFunction size)
    implements Serializable {
  /** Where {@link #evaluate} leaves each value; its derivative follows it. */
  public static final int X = 0;

  public static final int Y = 2;
  public static final int Z = 4;
  public static final int SIZE = 6;
  public static final int VALUES = 8;

  public static final OrbitCurve CIRCLE = ellipse(1, 1);

  public static OrbitCurve ellipse(double width, double length) {
    return new OrbitCurve(
        SmoothFunction.harmonic(0, width, 0),
        SmoothFunction.harmonic(0, 0, length),
        SmoothFunction.harmonic(0, 0, 0),
        SmoothFunction.harmonic(1, 0, 0));
  }

  public void evaluate(double phase, double cos, double sin, double[] out) {
    x.evaluate(phase, cos, sin, out, X);
    y.evaluate(phase, cos, sin, out, Y);
    z.evaluate(phase, cos, sin, out, Z);
    size.evaluate(phase, cos, sin, out, SIZE);
  }

  public double[] at(double phase) {
    double[] point = new double[VALUES];
    evaluate(phase, Math.cos(phase), Math.sin(phase), point);
    return point;
  }

  /** Returns |du/dφ| for the values of {@link #evaluate}. */
  public static double speed(double[] point) {
    return Math.sqrt(
        point[X + 1] * point[X + 1] + point[Y + 1] * point[Y + 1] + point[Z + 1] * point[Z + 1]);
  }

  public double speed(double phase) {
    return isCircle() ? 1 : speed(at(phase));
  }

  /** Tells whether the orbit lies in the plane z = 0. */
  public boolean isFlat() {
    return z.matches(CIRCLE.z);
  }

  /** Tells whether this is the paper's orbit, with a bead of constant size. */
  public boolean isCircle() {
    return x.matches(CIRCLE.x) && y.matches(CIRCLE.y) && isFlat() && size.matches(CIRCLE.size);
  }

  public Features features() {
    return x.features().plus(y.features()).plus(z.features()).plus(size.features());
  }

  /** Returns the rounding error that differences add to the tangent. */
  public double rounding() {
    return x.rounding() + y.rounding() + z.rounding();
  }
}
