package io.github.trisphere.core;

import io.github.trisphere.core.internal.curve.OrbitCurve;
import io.github.trisphere.core.internal.curve.PhaseFunction;
import io.github.trisphere.core.internal.curve.SmoothFunction;
import io.github.trisphere.core.internal.solver.Minimum;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * u(φ): the closed curve that the left bead follows about its centre, in the cell frame and in
 * units of the orbit radius b. The right bead's is the same curve turned half a turn about y, which
 * for a flat orbit is its mirror image.
 *
 * <pre>{@code
 * Orbit.ellipse(0.7, 1.4).tiltedBy(-0.45).withBeadSize(phase -> 1 - 0.6 * Math.cos(phase));
 * Orbit.of(phase -> Vector3.of(Math.cos(phase), Math.sin(phase), 0.2 * Math.sin(2 * phase)));
 * }</pre>
 *
 * <p>The cell frame has x to the right, y forward, and z = x × y. Any orbit but the paper's {@link
 * #circle} needs a mobility with body rotation. A curve that 48 harmonics give to rounding is kept
 * as that series; any other is called as needed, which is several times slower.
 */
public final class Orbit implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Orbit CIRCLE = new Orbit(OrbitCurve.CIRCLE, "circle");

  /** The phases at which a curve is looked at for its size and its speed. */
  private static final int PROBES = 1024;

  /** A bead stands still if its speed along the curve is less than this share of the greatest. */
  private static final double STILL = 1e-6;

  /** A curve in space. It is called from many threads. */
  @FunctionalInterface
  public interface Curve extends Serializable {
    /**
     * Returns a point of the curve.
     *
     * @param phase φ in radians, any real number
     * @return u(φ), in units of b
     */
    Vector3 at(double phase);
  }

  final OrbitCurve curve;
  private final String name;

  private Orbit(OrbitCurve curve, String name) {
    this.curve = curve;
    this.name = name;
  }

  /** {@return the paper's orbit, (cos φ, sin φ, 0)} */
  public static Orbit circle() {
    return CIRCLE;
  }

  /**
   * Returns the ellipse (width · cos φ, length · sin φ, 0).
   *
   * @param width the half axis across the cell, positive
   * @param length the half axis along the cell, positive
   * @return the orbit
   */
  public static Orbit ellipse(double width, double length) {
    return checked(
        OrbitCurve.ellipse(Checks.positive("width", width), Checks.positive("length", length)),
        "ellipse " + Text.number(width) + " by " + Text.number(length));
  }

  /**
   * Returns any orbit.
   *
   * @param curve u(φ): finite, 2π-periodic, without jumps or corners, and never standing still
   * @return the orbit
   * @throws IllegalArgumentException with the phase, if the curve breaks one of those rules
   */
  public static Orbit of(Curve curve) {
    return resolved(Checks.notNull("curve", curve), OrbitCurve.CIRCLE.size(), "custom");
  }

  private static Orbit resolved(Curve given, SmoothFunction beadSize, String name) {
    double size = 0;
    for (int i = 0; i < PROBES; i++) {
      size = Math.max(size, finiteAt(given, Angles.TURN * i / PROBES).norm());
    }
    for (double phase : new double[] {0.37, 1.9, 3.3, 5.1}) {
      for (double other : new double[] {phase - Angles.TURN, phase + Angles.TURN}) {
        if (finiteAt(given, other).minus(finiteAt(given, phase)).norm() > 1e-9 * size) {
          throw new IllegalArgumentException(
              Text.format(
                  "The orbit is at %s at phase %s and at %s at phase %s, but must be closed:"
                      + " 2π-periodic",
                  given.at(phase), Text.number(phase), given.at(other), Text.number(other)));
        }
      }
    }
    return checked(
        new OrbitCurve(
            coordinate("x", phase -> finiteAt(given, phase).x(), size),
            coordinate("y", phase -> finiteAt(given, phase).y(), size),
            coordinate("z", phase -> finiteAt(given, phase).z(), size),
            beadSize),
        name);
  }

  private static SmoothFunction coordinate(String axis, PhaseFunction function, double size) {
    return SmoothFunction.of("The orbit is not closed: its " + axis, function, size)
        .withoutCorners(
            "The orbit has a corner, as points joined by lines have; a spline or a Fourier series"
                + " has none. The slope of its "
                + axis,
            size);
  }

  private static Vector3 finiteAt(Curve curve, double phase) {
    Vector3 point = curve.at(phase);
    if (point == null || !Double.isFinite(point.norm())) {
      throw Checks.invalid(
          "the orbit at phase " + Text.number(phase), String.valueOf(point), "finite");
    }
    return point;
  }

  private static Orbit checked(OrbitCurve curve, String name) {
    Minimum slowest = Minimum.of(curve::speed, PROBES);
    if (!(slowest.value() > -STILL * Minimum.of(phase -> -curve.speed(phase), 64).value())) {
      throw new IllegalArgumentException(
          Text.format(
              "The orbit stands still at phase %s, but must move on at every phase",
              Text.number(slowest.phase(), 4)));
    }
    return curve.isCircle() ? CIRCLE : new Orbit(curve, name);
  }

  /**
   * Turns the orbit about +x, right-handed: the circle becomes (cos φ, sin φ cos β, sin φ sin β).
   * The cell then rolls as it swims.
   *
   * @param angle β in radians, finite
   * @return the tilted orbit
   */
  public Orbit tiltedBy(double angle) {
    double cos = Math.cos(Checks.finite("angle", angle));
    double sin = Math.sin(angle);
    Curve tilted =
        phase -> {
          Vector3 u = position(phase);
          return Vector3.of(u.x(), cos * u.y() - sin * u.z(), sin * u.y() + cos * u.z());
        };
    return angle == 0
        ? this
        : resolved(tilted, curve.size(), name + ", tilted by " + Text.number(angle));
  }

  /**
   * Lets the bead's radius change along the orbit, as a flagellum has more drag stretched out than
   * folded. It replaces any size set before.
   *
   * @param size the factor on the bead radius a: positive, continuous and 2π-periodic
   * @return the changed orbit
   */
  public Orbit withBeadSize(ForceProfile size) {
    PhaseFunction given = Checks.notNull("size", size)::at;
    Checks.periodic("size", given::at, 15);
    Minimum least = Minimum.of(phase -> Checks.finiteAt("size", given::at, phase), 2 * PROBES);
    double largest = -Minimum.of(phase -> -given.at(phase), 64).value();
    if (!(least.value() > 1e-12 * Math.abs(largest))) {
      throw Checks.invalid(
          "size at phase " + Text.number(least.phase(), 4), Text.number(least.value()), "positive");
    }
    return checked(
        new OrbitCurve(curve.x(), curve.y(), curve.z(), SmoothFunction.of("size", given, largest)),
        Text.format(
            "%s, bead size %s to %s",
            name, Text.number(least.value(), 3), Text.number(largest, 3)));
  }

  /**
   * Returns a point of the orbit.
   *
   * @param phase φ in radians
   * @return u(φ), in units of b
   */
  public Vector3 position(double phase) {
    return Vector3.of(curve.x().at(phase), curve.y().at(phase), curve.z().at(phase));
  }

  /**
   * Returns the orbit's derivative.
   *
   * @param phase φ in radians
   * @return du/dφ, in units of b
   */
  public Vector3 tangent(double phase) {
    double[] point = curve.at(phase);
    return Vector3.of(point[OrbitCurve.X + 1], point[OrbitCurve.Y + 1], point[OrbitCurve.Z + 1]);
  }

  /**
   * Returns the factor on the bead's radius.
   *
   * @param phase φ in radians
   * @return size(φ); 1 unless it was set
   */
  public double beadSize(double phase) {
    return curve.size().at(phase);
  }

  /** {@return whether the orbit lies in the plane z = 0, so that the cell keeps to its plane} */
  public boolean isFlat() {
    return curve.isFlat();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Orbit that && curve.equals(that.curve);
  }

  @Override
  public int hashCode() {
    return curve.hashCode();
  }

  @Override
  public String toString() {
    return "Orbit[" + name + "]";
  }
}
