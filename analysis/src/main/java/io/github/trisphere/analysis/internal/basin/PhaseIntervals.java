package io.github.trisphere.analysis.internal.basin;

import io.github.trisphere.core.internal.support.Angles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The part of a line of constant δ that lies under some {@link BoundaryCurve} curves. */
record PhaseIntervals(List<Edge> edges, boolean holdsZero) {
  /**
   * One end of an interval of φ.
   *
   * @param phase in [0, 2π)
   * @param opens whether the interval lies at larger phases
   */
  record Edge(double phase, boolean opens) implements Comparable<Edge> {
    @Override
    public int compareTo(Edge other) {
      int order = Double.compare(phase, other.phase);
      return order != 0 ? order : Boolean.compare(other.opens, opens);
    }
  }

  static final PhaseIntervals FULL = new PhaseIntervals(List.of(), true);

  static PhaseIntervals of(List<BoundaryCurve> boundaries, double coordinate) {
    List<Edge> edges = new ArrayList<>();
    boolean covered = false;
    for (BoundaryCurve boundary : boundaries) {
      edges.addAll(boundary.crossings(coordinate));
      covered |= boundary.covers(coordinate);
    }
    Collections.sort(edges);
    return new PhaseIntervals(edges, edges.isEmpty() ? covered : edges.get(edges.size() - 1).opens);
  }

  boolean contains(double phase) {
    double wrapped = edges.isEmpty() ? 0 : Angles.wrapped(phase);
    boolean inside = holdsZero;
    for (int i = 0; i < edges.size() && edges.get(i).phase <= wrapped; i++) {
      inside = edges.get(i).opens;
    }
    return inside;
  }

  /** Returns the least distance from an edge to any of the phases offset + 2πk/count. */
  double clearance(double offset, int count) {
    double least = Double.POSITIVE_INFINITY;
    for (Edge edge : edges) {
      least = Math.min(least, Math.abs(Angles.centred((edge.phase - offset) * count)) / count);
    }
    return least;
  }

  /** Returns the share of the line that is inside. */
  double fraction() {
    double length = 0;
    double from = 0;
    boolean inside = holdsZero;
    for (Edge edge : edges) {
      length += inside ? edge.phase - from : 0;
      from = edge.phase;
      inside = edge.opens;
    }
    return (length + (inside ? Angles.TURN - from : 0)) / Angles.TURN;
  }
}
