package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.returnmap.Polyline;
import io.github.trisphere.core.State;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.RandomAccess;

/** A curve's points as an immutable list. */
final class StateCurve extends AbstractList<State> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 2;

  private final Polyline curve;

  StateCurve(Polyline curve) {
    this.curve = curve;
  }

  /** Returns the whole turns of δ that are nearest to a state's. */
  static long slips(State state) {
    return Math.round(state.phaseDifference() / Angles.TURN);
  }

  /** Returns the same bead positions with δ from −π to π, where it keeps all its digits. */
  static State withoutSlips(State state) {
    return state.slippedBy(-slips(state));
  }

  @Override
  public State get(int index) {
    double turns = curve.turns()[index];
    return State.of(curve.phases()[index] - Math.PI * turns, curve.lags()[index])
        .slippedBy((long) turns);
  }

  @Override
  public int size() {
    return curve.phases().length;
  }

  @Override
  public String toString() {
    return Text.count(size(), "point") + " from " + get(0) + " to " + get(size() - 1);
  }
}
