package io.github.trisphere.colony.internal.motion;

import io.github.trisphere.colony.internal.model.Frame;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.motion.StateBlock;
import io.github.trisphere.core.internal.support.Quaternions;
import io.github.trisphere.core.internal.term.Units;

/** One free body's part of the state: the way that its centre has gone, and its attitude. */
final class BodyBlock extends StateBlock {
  private final ColonyEquations equations;
  private final Units units;
  private final double[] row;
  private final int body;
  private final int inRow;
  private final int inRates;

  /** Makes the block of the k-th free body, which keeps a shared row up to date. */
  BodyBlock(int first, ColonyEquations equations, double[] row, int k) {
    super(first, Frame.WIDTH);
    this.equations = equations;
    this.row = row;
    units = equations.setup.units();
    body = equations.mechanism.free[k];
    inRow = equations.model.poseAt(body);
    inRates = equations.mechanism.firstRigid + ColonyMechanism.RIGID * k;
  }

  @Override
  public void start(double[] start, double[] state) {
    for (int axis = 0; axis < 3; axis++) {
      offset[axis] = start[inRow + axis] / units.length();
    }
    System.arraycopy(start, inRow + 3, state, first + 3, 4);
  }

  @Override
  public void place(double[] state) {
    put(state, row);
  }

  private void put(double[] state, double[] to) {
    for (int axis = 0; axis < 3; axis++) {
      to[inRow + axis] = (offset[axis] + state[first + axis]) * units.length();
    }
    System.arraycopy(state, first + 3, to, inRow + 3, 4);
  }

  @Override
  public void rates(double[] state, double[] rates) {
    double[] solved = equations.rates;
    for (int axis = 0; axis < 3; axis++) {
      rates[first + axis] = solved[inRates + axis] * units.time() / units.length();
    }
    Vector3 inLab = Vector3.of(solved[inRates + 3], solved[inRates + 4], solved[inRates + 5]);
    Vector3 spin = equations.mechanism.poses[body].toLocal(inLab).scaledBy(units.time());
    Quaternions.rate(state, first + 3, spin.x(), spin.y(), spin.z(), rates);
  }

  @Override
  public void write(double[] state, double[] sample) {
    put(state, sample);
    Quaternions.normalize(sample, inRow + 3);
  }

  @Override
  public void rebase(double[] state) {
    for (int axis = 0; axis < 3; axis++) {
      empty(state, first + axis);
    }
    Quaternions.normalize(state, first + 3);
  }
}
