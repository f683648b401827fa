package io.github.trisphere.core;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.curve.SmoothFunction;
import io.github.trisphere.core.internal.solver.Minimum;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;

/**
 * R(share, φ): the centre line of a whole flagellum at every phase of its beat. The share of its
 * length runs from 0 at the base to 1 at the tip.
 *
 * <pre>{@code
 * Waveform.ofTangentAngle(11, (s, phase) -> 2.2 + 0.2 * s + Math.sin(phase - 0.42 * s));
 * Waveform.of((share, phase) -> Vector3.of(Math.cos(phase), Math.sin(phase), 3).scaledBy(share));
 * }</pre>
 *
 * <p>A waveform is finite, 2π-periodic and without jumps, and at no phase does all of it stand
 * still. Any one unit of length serves. {@code TrackedBeat.waveform()} fits one to a film.
 *
 * @since 0.3.0
 */
public final class Waveform implements Serializable {
  private static final long serialVersionUID = 1;

  /** The parts of the line, and of the beat, at which a shape is checked and measured. */
  private static final int PARTS = 32;

  /** A line stands still if its speed is less than this share of its greatest. */
  private static final double STILL = 1e-5;

  /** The share of the line's size by which rounding may move it from one beat to the next. */
  private static final double ROUNDING = 1e-9;

  /** Half the interval of phase over which speeds are measured. */
  private static final double STEP = 1e-4;

  /** A moving line in space. It is called from many threads. */
  @FunctionalInterface
  public interface Shape extends Serializable {
    /**
     * Returns a point of the line.
     *
     * @param share of the length, from 0 at the base to 1 at the tip
     * @param phase φ in radians, any real number
     * @return the point
     */
    Vector3 at(double share, double phase);
  }

  /** The direction of a flat, moving line. It is called from many threads. */
  @FunctionalInterface
  public interface TangentAngle extends Serializable {
    /**
     * Returns the direction towards the tip.
     *
     * @param arcLength s, the distance from the base along the line
     * @param phase φ in radians, any real number
     * @return ψ(s, φ) in radians, from +x towards +y
     */
    double at(double arcLength, double phase);
  }

  /** The line ∫ (cos ψ, sin ψ) ds, by Gauss's rule, which is exact to rounding for a smooth ψ. */
  private record Integrated(double length, TangentAngle angle) implements Shape {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(64, 0, 1);

    @Override
    public Vector3 at(double share, double phase) {
      double x = 0;
      double y = 0;
      for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
        double direction = angle.at(RULE.getPoint(i) * share * length, phase);
        x += RULE.getWeight(i) * Math.cos(direction);
        y += RULE.getWeight(i) * Math.sin(direction);
      }
      return Vector3.of(x, y).scaledBy(share * length);
    }
  }

  /** The moving line. */
  private final Shape shape;

  /** Its mean length. */
  private final double length;

  private Waveform(Shape shape, double length) {
    this.shape = shape;
    this.length = length;
    requireClosed();
    requireMoving();
  }

  /**
   * Returns any waveform, flat or in space.
   *
   * @param shape the point at a share of the length and a phase
   * @return the waveform
   * @throws IllegalArgumentException with the phase, if the shape is not finite, is not periodic,
   *     jumps or stands still
   */
  public static Waveform of(Shape shape) {
    // Chords fall short of an arc by the square of their size, which Richardson's rule takes out.
    double coarse = meanLength(Checks.notNull("shape", shape), 2 * PARTS);
    return new Waveform(shape, (4 * meanLength(shape, 4 * PARTS) - coarse) / 3);
  }

  /**
   * Returns the flat waveform that starts at the origin and runs along (cos ψ, sin ψ, 0).
   *
   * @param length of the flagellum, positive
   * @param angle ψ(s, φ) in radians, from +x towards +y, for s from 0 to the length
   * @return the waveform
   * @throws IllegalArgumentException with the phase, if the line is not finite, is not periodic,
   *     jumps or stands still
   */
  public static Waveform ofTangentAngle(double length, TangentAngle angle) {
    Checks.positive("length", length);
    return new Waveform(new Integrated(length, Checks.notNull("angle", angle)), length);
  }

  private static double meanLength(Shape shape, int chords) {
    double sum = 0;
    for (int k = 0; k < PARTS; k++) {
      Vector3 last = finiteAt(shape, 0, TURN * k / PARTS);
      for (int i = 1; i <= chords; i++) {
        Vector3 next = finiteAt(shape, (double) i / chords, TURN * k / PARTS);
        sum += next.minus(last).norm();
        last = next;
      }
    }
    return sum / PARTS;
  }

  private static Vector3 finiteAt(Shape shape, double share, double phase) {
    Vector3 point = shape.at(share, phase);
    if (point == null || !Double.isFinite(point.norm())) {
      throw Checks.invalid(
          "the waveform at share " + Text.number(share) + " and phase " + Text.number(phase),
          String.valueOf(point),
          "finite from the base to the tip; fill or cut off any lost points");
    }
    return point;
  }

  private void requireClosed() {
    double size = length + at(1, 0).norm();
    for (int i = 1; i <= PARTS; i++) {
      double share = (double) i / PARTS;
      // Off the simple fractions of a turn, where a jump could differ by rounding alone.
      double phase = TURN * (i - 1 / Math.E) / PARTS;
      for (double other : new double[] {phase - TURN, phase + TURN}) {
        if (at(share, other).minus(at(share, phase)).norm() > ROUNDING * size) {
          throw new IllegalArgumentException(
              Text.format(
                  "The waveform at share %s is at %s at phase %s and at %s at phase %s, but must be"
                      + " 2π-periodic; write it in the phase, in radians, and not in the time",
                  Text.number(share),
                  at(share, phase),
                  Text.number(phase),
                  at(share, other),
                  Text.number(other)));
        }
      }
    }
    // A jump anywhere all but surely shows in this slanted view of the tip and the middle.
    Vector3 slant = Vector3.of(0.48, 0.6, 0.64);
    SmoothFunction.of("The waveform", p -> at(1, p).plus(at(0.5, p)).dot(slant), size);
  }

  private void requireMoving() {
    Minimum slowest = Minimum.of(this::speed, 2 * PARTS);
    if (!(slowest.value() > -STILL * Minimum.of(phase -> -speed(phase), PARTS).value())) {
      throw new IllegalArgumentException(
          Text.format(
              "The waveform stands still at phase %s, but must move on at every phase; let its"
                  + " bend travel, as in sin(φ − ks), since a standing wave stops twice a beat",
              Text.number(slowest.phase(), 4)));
    }
  }

  /** Returns the root mean square of |∂R/∂φ| along the line. */
  private double speed(double phase) {
    double squares = 0;
    for (int i = 0; i < PARTS; i++) {
      double share = (i + 0.5) / PARTS;
      Vector3 change = at(share, phase + STEP).minus(at(share, phase - STEP));
      squares += change.dot(change);
    }
    return Math.sqrt(squares / PARTS) / (2 * STEP);
  }

  /**
   * Returns a point of the centre line.
   *
   * @param share of the length, from 0 at the base to 1 at the tip
   * @param phase φ in radians, finite
   * @return R(share, φ)
   */
  public Vector3 at(double share, double phase) {
    return finiteAt(shape, Checks.between("share", share, 0, 1), Checks.finite("phase", phase));
  }

  /** {@return the length from base to tip, averaged over the beat if it changes} */
  public double length() {
    return length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Waveform that && shape.equals(that.shape);
  }

  @Override
  public int hashCode() {
    return shape.hashCode();
  }

  @Override
  public String toString() {
    return "Waveform[length " + Text.number(length, 4) + ", from " + at(0, 0) + "]";
  }
}
