package io.github.trisphere.colony.internal.measure;

import static io.github.trisphere.colony.internal.motion.CiliaBlock.FIRST_PHASE;

import io.github.trisphere.colony.internal.motion.ColonyRun;
import io.github.trisphere.core.internal.solver.AdaptiveStepper;
import io.github.trisphere.core.internal.solver.Ode;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Angles;
import java.util.Arrays;

/**
 * One turn of the first cilium, and the return map of the other phases and the amplitudes, with its
 * derivative.
 *
 * <p>The derivative comes from neighbouring starts that are integrated as one system, and so take
 * the same steps (Bock's internal numerical differentiation). Their differences are then free of
 * the noise that each one's own choice of steps would add.
 */
final class OneTurn implements Ode {
  /** How far the neighbours start, which balances rounding against a central difference's error. */
  private static final double NUDGE = 1e-5;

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

  /** The state at the end, and the derivative of the map. */
  double[] end = {};

  final double[][] derivative;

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
    double[] all = new double[dimension()];
    for (int copy = 0; copy <= 2 * size; copy++) {
      System.arraycopy(start, 0, all, copy * width, width);
    }
    for (int k = 0; k < size; k++) {
      all[(2 * k + 1) * width + FIRST + k] += NUDGE;
      all[(2 * k + 2) * width + FIRST + k] -= NUDGE;
    }
    AdaptiveStepper stepper = new AdaptiveStepper(this);
    prepare(all);
    stepper.moveTo(all);
    double target = start[FIRST_PHASE] + direction * Angles.TURN;
    while (stepper.state()[run.clock.first] < STALLED) {
      Step step = stepper.step(STALLED);
      if (direction * (step.value(FIRST_PHASE, 1) - target) >= 0) {
        differentiate(step.state(step.locate(FIRST_PHASE, target, 0, 1)));
        return true;
      }
    }
    return false;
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
