package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.returnmap.Polyline;
import io.github.trisphere.core.State;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.RandomAccess;

/** A curve's points as an immutable list. */
final class StateCurve extends AbstractList<State> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  private final Polyline curve;

  StateCurve(Polyline curve) {
    this.curve = curve;
  }

  @Override
  public State get(int index) {
    return State.of(curve.phases()[index], curve.differences()[index]);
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
