package io.github.trisphere.analysis.internal.basin;

import io.github.trisphere.analysis.internal.returnmap.Polyline;
import java.io.Serializable;
import java.util.List;

/** A set of starts (φ, δ) that is bounded by orbits. It is immutable once it is complete. */
public interface Region extends Serializable {
  /** The region's part of one line of constant δ. */
  interface Slice {
    boolean contains(double phase);

    /** Returns the share of the line that is inside. */
    double fraction();
  }

  Slice line(double difference);

  /** Returns the share of all starts that is inside. */
  double fraction();

  /** Returns the curves that the region lies under, in order of time. */
  List<Polyline> upperEdges();

  /** Returns the curves that the region lies over, in order of time. */
  List<Polyline> lowerEdges();
}
