package io.github.trisphere.colony.internal.measure;

import static io.github.trisphere.colony.internal.motion.CiliaBlock.FIRST_PHASE;

import io.github.trisphere.colony.internal.motion.ColonyRun;
import io.github.trisphere.core.internal.solver.AdaptiveStepper;
import io.github.trisphere.core.internal.solver.Ode;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Angles;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One turn of the first cilium, and the return map of the other phases and the amplitudes, with its
 * derivative.
 *
 * <p>The derivative comes from neighbouring starts that are integrated as one system, and so take
 * the same steps (Bock's internal numerical differentiation). Their differences are then free of
 * the noise that each one's own choice of steps would add. As in Benettin's method, the differences
 * are scaled back whenever they have grown or shrunk, so that they stay linear and keep their
 * digits.
 */
final class OneTurn implements Ode {
  /** How far the neighbours start, which balances rounding against a central difference's error. */
  private static final double NUDGE = 1e-5;

  /** The factor by which the neighbours may spread out or close in before they are scaled back. */
  private static final double SPREAD = 10;

  /** The first of the map's variables in the state. */
  static final int FIRST = FIRST_PHASE + 1;

  /** A turn that takes more reduced time than this, some thousand beats, has stalled. */
  private static final double STALLED = 1e4;

  /** The number of the map's variables. */
  final int size;

  private final ColonyRun run;
  private final int width;
  private final double[] one;
  private final double[] oneRate;

  /** The state at the end. */
  double[] end = {};

  /** The derivative of the map is this matrix times exp(logScale). */
  final double[][] derivative;

  double logScale;

  /** About the greatest factor by which the turn has magnified a difference on its way. */
  double peak;

  OneTurn(ColonyRun run) {
    this.run = run;
    size = run.clock.first - FIRST;
    width = run.system.dimension();
    one = new double[width];
    oneRate = new double[width];
    derivative = new double[size][size];
  }

  /** Follows a start for a turn in a direction, and tells whether it got round. */
  boolean follow(double[] start, int direction) {
    for (int i = 0; i < size; i++) {
      Arrays.fill(derivative[i], 0);
      derivative[i][i] = 1;
    }
    logScale = 0;
    peak = 1;
    AdaptiveStepper stepper = new AdaptiveStepper(this);
    prepare(start);
    stepper.moveTo(withNeighbours(start, NUDGE));
    double target = start[FIRST_PHASE] + direction * Angles.TURN;
    while (stepper.state()[run.clock.first] < STALLED) {
      Step step = stepper.step(STALLED);
      if (direction * (step.value(FIRST_PHASE, 1) - target) >= 0) {
        differentiate(step.state(step.locate(FIRST_PHASE, target, 0, 1)));
        return true;
      }
      differentiate(stepper.state());
      double spread = largest(Stream.of(derivative).mapToDouble(OneTurn::largest).toArray());
      if (Double.isFinite(Math.log(spread)) && Math.max(spread, 1 / spread) > SPREAD) {
        logScale += Math.log(spread);
        peak = Math.max(peak, Math.exp(logScale));
        stepper.moveTo(withNeighbours(end, NUDGE / spread));
      }
    }
    return false;
  }

  static double largest(double[] values) {
    return DoubleStream.of(values).map(Math::abs).max().orElse(0);
  }

  /** Returns a state, and a neighbour on either side of it along each column of the derivative. */
  private double[] withNeighbours(double[] state, double distance) {
    double[] all = new double[dimension()];
    Arrays.setAll(all, i -> state[i % width]);
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < size; i++) {
        all[(2 * k + 1) * width + FIRST + i] += distance * derivative[i][k];
        all[(2 * k + 2) * width + FIRST + i] -= distance * derivative[i][k];
      }
    }
    return all;
  }

  /** Slides each neighbour's difference along the flow, back into the section. */
  private void differentiate(double[] all) {
    end = Arrays.copyOf(all, width);
    run.system.derivatives(end, oneRate);
    for (int k = 0; k < size; k++) {
      int high = (2 * k + 1) * width;
      int low = high + width;
      double early = (all[high + FIRST_PHASE] - all[low + FIRST_PHASE]) / oneRate[FIRST_PHASE];
      for (int i = FIRST; i < FIRST + size; i++) {
        derivative[i - FIRST][k] =
            (all[high + i] - all[low + i] - early * oneRate[i]) / (2 * NUDGE);
      }
    }
  }

  @Override
  public int dimension() {
    return (2 * size + 1) * width;
  }

  @Override
  public void derivatives(double[] state, double[] rates) {
    for (int from = 0; from < state.length; from += width) {
      System.arraycopy(state, from, one, 0, width);
      run.system.derivatives(one, oneRate);
      System.arraycopy(oneRate, 0, rates, from, width);
    }
  }

  @Override
  public double tolerance() {
    return run.system.tolerance();
  }

  // The start itself comes first in the state, so the colony's own system can read it there.

  @Override
  public boolean prepare(double[] state) {
    return run.system.prepare(state);
  }

  @Override
  public double longestStep(double[] state, double[] rates) {
    return run.system.longestStep(state, rates);
  }

  @Override
  public boolean skips(double[] start, double[] finish) {
    return run.system.skips(start, finish);
  }

  @Override
  public String describe(double[] state) {
    return run.system.describe(state);
  }
}
