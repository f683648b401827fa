package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.solver.Roots;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.internal.curve.HarmonicRegression;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A closed curve with a Fourier series for each coordinate. */
public record ClosedCurve(Fourier x, Fourier y, Fourier z) implements Serializable {
  private static final int SAMPLES = 1024;

  static final int MAX_HARMONICS = 40;
  private static final int LOW_HARMONICS = 4;

  /** The longest step, in radians, on the way to the nearest point. */
  private static final double LONGEST_STEP = 0.3;

  /** Returns the curve through a track at some phases, with the harmonics that its noise allows. */
  static ClosedCurve through(Track track, double[] phases, int atMost) {
    return through(track, new HarmonicRegression(phases, harmonicsFor(track.size(), atMost)));
  }

  static ClosedCurve through(Track track, HarmonicRegression regression) {
    return new ClosedCurve(
        regression.fitBest(track.coordinate(0), Fourier::of),
        regression.fitBest(track.coordinate(1), Fourier::of),
        regression.fitBest(track.coordinate(2), Fourier::of));
  }

  /** Returns the series of a smooth function of phase. */
  public static Fourier series(DoubleUnaryOperator function) {
    double[] phases = phases().limit(SAMPLES).toArray();
    return new HarmonicRegression(phases, SAMPLES / 5)
        .fitBest(Arrays.stream(phases).map(function).toArray(), Fourier::of);
  }

  /** Returns the most harmonics that leave half of the values to judge a fit. */
  static int harmonicsFor(int values, int atMost) {
    return Math.min(atMost, (values - 2) / 4);
  }

  public Vector3 at(double phase) {
    return at(phase, Math.cos(phase), Math.sin(phase));
  }

  Vector3 at(double phase, double cos, double sin) {
    return Vector3.of(
        x.atCosSin(phase, cos, sin), y.atCosSin(phase, cos, sin), z.atCosSin(phase, cos, sin));
  }

  /** Returns points at even phases, with those phases for times. */
  Track sampled(int count) {
    double[] phases = IntStream.range(0, count).mapToDouble(k -> TURN * k / count).toArray();
    return new Track(phases, Arrays.stream(phases).mapToObj(this::at).toList());
  }

  /** Returns the phase of the curve nearest to each point, by Gauss–Newton steps from a guess. */
  double[] nearest(Track track, double[] guesses) {
    ClosedCurve tangents = derivative();
    double[] phases = guesses.clone();
    for (int i = 0; i < phases.length; i++) {
      for (int step = 0; step < 4; step++) {
        Vector3 tangent = tangents.at(phases[i]);
        double change =
            track.points.get(i).minus(at(phases[i])).dot(tangent)
                / (tangent.dot(tangent) + Double.MIN_NORMAL);
        phases[i] += Math.max(-LONGEST_STEP, Math.min(change, LONGEST_STEP));
      }
    }
    return phases;
  }

  /** Returns the distance of each point from the curve at that point's phase. */
  double[] misses(Track track, double[] phases) {
    return IntStream.range(0, phases.length)
        .mapToDouble(i -> track.points.get(i).minus(at(phases[i])).norm())
        .toArray();
  }

  public int harmonics() {
    return Math.max(x.highestHarmonic(), Math.max(y.highestHarmonic(), z.highestHarmonic()));
  }

  /**
   * Tells whether most of the mean square speed is in high harmonics. They have under 40% of it
   * even on an ellipse that is run 30 times as fast on one side.
   */
  boolean isWild() {
    double excess = 0;
    for (Fourier series : List.of(x, y, z)) {
      for (int n = 1; n <= series.highestHarmonic(); n++) {
        double speed = n * Math.hypot(series.cosineCoefficient(n), series.sineCoefficient(n));
        excess += (n > LOW_HARMONICS ? 1 : -1) * speed * speed;
      }
    }
    return excess > 0;
  }

  public ClosedCurve scaledBy(double factor) {
    return new ClosedCurve(x.scaledBy(factor), y.scaledBy(factor), z.scaledBy(factor));
  }

  /** Returns the curve turned half a turn about y, which takes one flagellum to the other. */
  public ClosedCurve turned() {
    return new ClosedCurve(x.scaledBy(-1), y, z.scaledBy(-1));
  }

  ClosedCurve shiftedBy(double shift) {
    return new ClosedCurve(x.shiftedBy(shift), y.shiftedBy(shift), z.shiftedBy(shift));
  }

  ClosedCurve derivative() {
    return new ClosedCurve(derivative(x), derivative(y), derivative(z));
  }

  static Fourier derivative(Fourier series) {
    int[] harmonics = IntStream.rangeClosed(1, series.highestHarmonic()).toArray();
    return Fourier.of(
        0,
        IntStream.of(harmonics).mapToDouble(n -> n * series.sineCoefficient(n)).toArray(),
        IntStream.of(harmonics).mapToDouble(n -> -n * series.cosineCoefficient(n)).toArray());
  }

  /** Returns the centroid by arc length, which does not depend on the speed along the curve. */
  public Vector3 centre() {
    return Track.centroid(outline());
  }

  /** Returns the length over 2π. */
  public double radius() {
    return speeds().average().orElseThrow();
  }

  /** Returns the least speed along the curve over the mean one. */
  double slowest() {
    return speeds().min().orElseThrow() / radius();
  }

  /** Returns the phase at which the curve is nearest to the plane x = 0, or farthest past it. */
  double innermost() {
    double side = Math.signum(x.mean());
    double rough =
        phases().boxed().min(Comparator.comparingDouble(p -> side * x.at(p))).orElseThrow();
    Fourier slope = derivative(x);
    double before = rough - TURN / SAMPLES;
    double after = rough + TURN / SAMPLES;
    return Roots.between(slope::at, before, slope.at(before), after, slope.at(after), 1e-14);
  }

  private DoubleStream speeds() {
    return phases().skip(1).mapToObj(derivative()::at).mapToDouble(Vector3::norm);
  }

  public List<Vector3> outline() {
    return phases().mapToObj(this::at).toList();
  }

  private static DoubleStream phases() {
    return IntStream.rangeClosed(0, SAMPLES).mapToDouble(k -> TURN * k / SAMPLES);
  }
}
