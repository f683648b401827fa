package io.github.trisphere.analysis.internal.reduction;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.internal.returnmap.PoincareMap;
import io.github.trisphere.core.NoiseSource;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.curve.FeatureScan;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.motion.EquationsOfMotion;
import io.github.trisphere.core.internal.solver.Quadrature;
import io.github.trisphere.core.internal.solver.Roots;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.Noise;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The method of averaging, applied to a swimmer's two phases (Kuramoto, Chemical Oscillations,
 * Waves, and Turbulence). Each phase is made uniform, and the rate of their difference Δ is
 * averaged over a turn at fixed Δ. For one thread.
 */
public final class Averaging {
  /** The most pieces added to a flagellum's tables, and to the drift's, whose values cost more. */
  private static final int TABLE_HALVINGS = 20_000, DRIFT_HALVINGS = 100;

  /** The cells of a turn on which noise is filtered, and those of each part of a sharp feature. */
  private static final int CELLS = 2048, CELLS_PER_FEATURE = 16;

  /** The number of values of Δ over which the diffusion is averaged. */
  private static final int DIFFERENCES = 12;

  /** The narrowest peak of the rates, beside a near singularity, that rounding leaves clear. */
  private static final double NARROWEST_PEAK = 1e-5;

  /** One flagellum's uniform phase θ, which here runs the same way as its raw phase φ. */
  private final class Flagellum {
    /** The reduced rate of θ. */
    final double frequency;

    private final Features features;

    /** 1/φ' where the two raw phases are equal. */
    private final PiecewiseChebyshev slowness;

    /** The time by which the bead reaches φ later than it would at an even pace. */
    private final PiecewiseChebyshev delay;

    /** φ − θ, against θ. */
    private final PiecewiseChebyshev lead;

    Flagellum(Side side) {
      features = dynamics.features(side == Side.LEFT);
      slowness =
          PiecewiseChebyshev.of(
              phase -> 1 / speed(side, phase), dynamics.cuts(0), 0, TABLE_HALVINGS);
      frequency = 1 / slowness.mean(phase -> 1);
      delay = slowness.integralLess(1 / frequency);
      lead =
          PiecewiseChebyshev.of(
              theta -> invert(theta) - theta,
              dynamics.cuts(0).map(this::uniform),
              1,
              TABLE_HALVINGS);
    }

    double uniform(double phase) {
      return phase + frequency * delay.at(phase);
    }

    private double invert(double theta) {
      return Roots.between(p -> uniform(p) - theta, 0, -theta, TURN, TURN - theta, 1e-15);
    }

    double raw(double theta) {
      return theta + lead.at(theta);
    }

    /** Returns dθ/dφ. */
    double stretch(double phase) {
      return frequency * slowness.at(phase);
    }
  }

  private final Dynamics dynamics;
  private final EquationsOfMotion equations;
  private final Flagellum left;
  private final Flagellum right;

  /** Makes both phases uniform, for a swimmer that has no singular points. */
  public Averaging(Dynamics dynamics) {
    PoincareMap.requireResolvedCoupling(dynamics);
    if (dynamics.bendingScale() < NARROWEST_PEAK) {
      throw new IllegalArgumentException(
          "The swimmer all but has singular points, and rounding would decide its PhaseModel: give"
              + " it more friction or a larger body, or use swimmer.held()");
    }
    this.dynamics = dynamics;
    equations = new EquationsOfMotion(dynamics, dynamics.balance(), List.of());
    equations.balance.wantsVelocity = false;
    left = new Flagellum(Side.LEFT);
    right = dynamics.symmetric() ? left : new Flagellum(Side.RIGHT);
  }

  /** Returns a flagellum's rate where both have the same phase. */
  private double speed(Side side, double phase) {
    equations.at(phase, 0);
    double speed = equations.meanPhase + (side == Side.LEFT ? -0.5 : 0.5) * equations.difference;
    if (!(speed * dynamics.direction() > 0)) {
      throw new IllegalArgumentException(
          Text.format(
              "With both phases at %s the %s flagellum is dragged backward, but must run one way"
                  + " to have a uniform phase: the coupling is too strong for a PhaseModel. Use"
                  + " Fate.of(swimmer, start)",
              Text.number(phase, 4), side == Side.LEFT ? "left" : "right"));
    }
    return speed;
  }

  /**
   * Returns H(Δ), in the user's units. Its phases rise with time, as a record's do, even if the raw
   * ones fall.
   */
  public PiecewiseChebyshev drift() {
    int sign = dynamics.direction();
    double rate = sign * (left.frequency + right.frequency) / 2 / dynamics.units().time();
    return PiecewiseChebyshev.of(
        delta -> rate * relativeDrift(sign * delta),
        DoubleStream.of(Math.PI),
        rate,
        DRIFT_HALVINGS);
  }

  /** Returns the mean of θ_r' − θ_l', over the mean of the two frequencies. */
  private double relativeDrift(double delta) {
    double frequency = (left.frequency + right.frequency) / 2;
    return Quadrature.mean(
        theta -> {
          double l = left.raw(theta);
          double r = right.raw(theta + delta);
          equations.at((l + r) / 2, r - l);
          return uniformChange(l, r, equations.meanPhase, equations.difference) / frequency;
        },
        cuts(delta, Features.NONE));
  }

  /** Returns the change of Δ that goes with small changes of φ and δ, at two raw phases. */
  private double uniformChange(double l, double r, double ofMean, double ofDifference) {
    return right.stretch(r) * (ofMean + ofDifference / 2)
        - left.stretch(l) * (ofMean - ofDifference / 2);
  }

  /** Returns the values of θ_l at which either bead meets its own sharp features, or some more. */
  private DoubleStream cuts(double delta, Features more) {
    return DoubleStream.concat(
        left.features.plus(more).cuts().map(left::uniform),
        right.features.plus(more).cuts().map(phase -> right.uniform(phase) - delta));
  }

  /** Returns the diffusion D of Δ under weak noise, averaged over Δ, in the user's units. */
  public double diffusion(Noise noise) {
    Features features = FeatureScan.of("the noise's shape", noise::shape, noise.narrowFeatures());
    double sum = 0;
    for (Side side : Side.values()) {
      Kick kick =
          noise.target() == NoiseSource.Target.FORCE
              ? Kick.onForce(dynamics, side)
              : Kick.onPhase(dynamics, side);
      double frequency = Math.abs((side == Side.LEFT ? left : right).frequency);
      double memory = frequency * noise.correlationTime() / dynamics.units().time();
      for (int k = 0; k < DIFFERENCES; k++) {
        double delta = TURN * k / DIFFERENCES;
        DoubleUnaryOperator gain =
            theta -> {
              double l = left.raw(theta);
              double r = right.raw(theta + delta);
              kick.at((l + r) / 2, r - l);
              return Checks.finiteAt("the noise's shape", noise::shape, side == Side.LEFT ? l : r)
                  * uniformChange(l, r, kick.meanPhase, kick.difference);
            };
        sum += noise.intensity(side) * filteredSquare(gain, cells(cuts(delta, features)), memory);
      }
    }
    return sum / DIFFERENCES;
  }

  /** Returns the ends of cells that cover a turn, and are fine wherever the cuts are close. */
  private static double[] cells(DoubleStream cuts) {
    int parts = CELLS / CELLS_PER_FEATURE;
    double[] ends =
        DoubleStream.concat(
                IntStream.rangeClosed(0, parts).mapToDouble(i -> TURN * i / parts),
                cuts.map(Angles::wrapped))
            .sorted()
            .toArray();
    double[] cells = new double[(ends.length - 1) * CELLS_PER_FEATURE + 1];
    for (int i = 0; i < cells.length; i++) {
      int part = Math.min(i / CELLS_PER_FEATURE, ends.length - 2);
      double share = (double) i / CELLS_PER_FEATURE - part;
      cells[i] = ends[part] + share * (ends[part + 1] - ends[part]);
    }
    return DoubleStream.of(cells).distinct().toArray();
  }

  /**
   * Returns Σ |gₙ|² / (1 + n²m²) over the harmonics of a gain g, where m is the noise's correlation
   * time in radians of the beat: each harmonic picks up the noise's spectrum at its own frequency.
   * The sum is the mean of g y, with y the periodic solution of m y' = g − y. That is solved
   * exactly for a g that is constant on each cell, which serves for any m and for shapes with
   * jumps.
   */
  private static double filteredSquare(DoubleUnaryOperator gain, double[] ends, double memory) {
    double[] g = new double[ends.length - 1];
    double[] forgotten = new double[g.length];
    double y = 0;
    for (int i = 0; i < g.length; i++) {
      g[i] = gain.applyAsDouble((ends[i] + ends[i + 1]) / 2);
      forgotten[i] = -Math.expm1(-(ends[i + 1] - ends[i]) / memory);
      y += (g[i] - y) * forgotten[i];
    }
    y /= -Math.expm1(-TURN / memory);
    double sum = 0;
    for (int i = 0; i < g.length; i++) {
      sum += g[i] * (g[i] * (ends[i + 1] - ends[i]) + (y - g[i]) * memory * forgotten[i]);
      y += (g[i] - y) * forgotten[i];
    }
    return sum / TURN;
  }
}
