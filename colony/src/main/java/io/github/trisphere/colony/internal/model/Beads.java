package io.github.trisphere.colony.internal.model;

import static io.github.trisphere.core.internal.curve.OrbitCurve.SIZE;
import static io.github.trisphere.core.internal.curve.OrbitCurve.X;
import static io.github.trisphere.core.internal.curve.OrbitCurve.Y;
import static io.github.trisphere.core.internal.curve.OrbitCurve.Z;

import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.curve.OrbitCurve;
import io.github.trisphere.core.internal.curve.PhaseFunction;
import io.github.trisphere.core.internal.curve.SmoothFunction;
import io.github.trisphere.core.internal.solver.Minimum;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The beads of one cilium, each on a closed curve in the cilium's own frame.
 *
 * @param radius of a bead, before its curve's factor
 * @param amplitude the factor on the curves at rest: a rotor's b, and 1 for a flagellum
 * @param waveform of a flagellum; none for a rotor
 * @param stroke the length that is typical of their paths: a rotor's b, or a flagellum's mean v
 */
public record Beads(
    List<OrbitCurve> curves,
    double radius,
    double amplitude,
    @Nullable Waveform waveform,
    double stroke)
    implements Serializable {
  /** The share of a waveform's size to which a series must give it, to stand in for it. */
  private static final double ROUNDING = 1e-13;

  private static final int MAX_SAMPLES = 256;

  /** The phases at which the beads' curves are looked at. */
  private static final int PROBES = 64;

  /** Beads stand still if their speed is less than this share of its mean. */
  private static final double STILL = 1e-5;

  /** Returns a rotor's bead. */
  public static Beads on(Orbit orbit, double radius, double amplitude) {
    if (orbit.equals(Orbit.circle())) {
      return new Beads(List.of(OrbitCurve.CIRCLE), radius, amplitude, null, amplitude);
    }
    double size = -Minimum.of(phase -> -orbit.position(phase).norm(), PROBES).value();
    List<OrbitCurve> curve =
        List.of(
            new OrbitCurve(
                SmoothFunction.of("orbit", phase -> orbit.position(phase).x(), size),
                SmoothFunction.of("orbit", phase -> orbit.position(phase).y(), size),
                SmoothFunction.of("orbit", phase -> orbit.position(phase).z(), size),
                SmoothFunction.of("size", orbit::beadSize, orbit.beadSize(0))));
    return new Beads(curve, radius, amplitude, null, amplitude);
  }

  /** Returns beads at the middles of equal parts of a waveform. */
  public static Beads along(Waveform wave, int count, double radius) {
    double size = wave.length() + wave.at(0, 0).norm();
    List<OrbitCurve> curves = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double share = (i + 0.5) / count;
      // A point of a waveform may be an integral, and checking a curve takes thousands of them.
      Harmonics quick = Harmonics.of(p -> components(wave.at(share, p)), ROUNDING, MAX_SAMPLES);
      SmoothFunction[] axes = new SmoothFunction[3];
      for (int k = 0; k < 3; k++) {
        int axis = k;
        PhaseFunction given = phase -> components(wave.at(share, phase))[axis];
        PhaseFunction function = quick.resolved() ? quick.series().get(axis)::at : given;
        axes[axis] = SmoothFunction.of("The waveform at bead " + i, function, size);
      }
      curves.add(new OrbitCurve(axes[0], axes[1], axes[2], OrbitCurve.CIRCLE.size()));
    }
    double meanSpeed =
        IntStream.range(0, PROBES)
            .mapToDouble(k -> speed(curves, Angles.TURN * k / PROBES) / PROBES)
            .sum();
    Minimum slowest = Minimum.of(phase -> speed(curves, phase), PROBES);
    if (!(slowest.value() > STILL * meanSpeed)) {
      throw Checks.invalid(
          "beads",
          count,
          "enough for one of them to move at every phase; all stand still at phase "
              + Text.number(slowest.phase(), 4));
    }
    return new Beads(List.copyOf(curves), radius, 1, wave, meanSpeed);
  }

  private static double[] components(Vector3 v) {
    return new double[] {v.x(), v.y(), v.z()};
  }

  private static double speed(List<OrbitCurve> curves, double phase) {
    double squares = curves.stream().mapToDouble(curve -> Math.pow(curve.speed(phase), 2)).sum();
    return Math.sqrt(squares / curves.size());
  }

  /** Returns v, the root mean square of the beads' |∂R/∂φ|, at rest. */
  public double speed(double phase) {
    return amplitude * speed(curves, phase);
  }

  public int count() {
    return curves.size();
  }

  /** Returns a bead's place on its curve, before the factor of the amplitude. */
  public Vector3 point(int bead, double phase) {
    double[] values = curves.get(bead).at(phase);
    return Vector3.of(values[X], values[Y], values[Z]);
  }

  public double radius(int bead, double phase) {
    return radius * curves.get(bead).at(phase)[SIZE];
  }

  public Features features() {
    return curves.stream().map(OrbitCurve::features).reduce(Features.NONE, Features::plus);
  }
}
