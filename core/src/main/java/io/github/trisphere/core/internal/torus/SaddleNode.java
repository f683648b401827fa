package io.github.trisphere.core.internal.torus;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.support.Angles;
import java.io.Serializable;
import java.util.List;

/**
 * A singular point of a symmetric swimmer without rotational drag, as seen in one direction of
 * time.
 *
 * <p>With u the phase past the point, dδ/du = Kδ/u² for |δ| ≪ |u|. The point captures if a wedge
 * |δ| &lt; slope·|u| in front of it has the flow pointing inward all along its edge: the motors'
 * work cannot grow for ever inside, so every orbit there ends in the point. That is so for K &lt;
 * 0.
 *
 * <p>For K = 0 the flow beside the point is the same at every scale, with dδ/du = pδ/u. If p &gt; 1
 * it has one straight orbit, which is both the wedge's edge and the separatrix.
 */
public final class SaddleNode implements Serializable {
  private static final long serialVersionUID = 2;

  /** A |K| below this cannot be told from zero. */
  private static final double RESOLVED = 1e-9;

  /** The radius within which rounding error swamps the flow round a point with K = 0. */
  public static final double CORE = 1e-6;

  /** Where the flow round such a point is both self-similar and well resolved. */
  private static final double SIMILAR = 3e-5;

  private static final double LONGEST_WEDGE = 0.1;
  private static final double[] SLOPES = {0.25, 0.02};

  /** A wedge that holds every orbit on which neither bead has reached the point. */
  private static final double QUADRANT = 2.5;

  private final double phase;
  private final int heading;
  private final double coefficient;

  /** The distance over which the profile is smooth round the point. */
  private final double smooth;

  /** Whether the point lies on a jump of the force, so that K is as good as infinite. */
  private final boolean onJump;

  private double bend;
  private double slope;
  private double reach;

  private SaddleNode(TorusEquations e, Features features, double phase, int timeDirection) {
    this.phase = phase;
    // A coupling may drive the beat backward here.
    e.synchronous(phase);
    heading = e.meanPhase < 0 ? -timeDirection : timeDirection;
    smooth = features.smoothSpan(phase, 1);
    coefficient = timeDirection * coefficient(e, features, phase);
    onJump = features.jumpAt(phase) != null && Math.abs(coefficient) > 1;
    if (coefficient == 0) {
      double along = outflow(e, timeDirection, SIMILAR, 0);
      if (along < 0 && smooth > SIMILAR) {
        slope = Math.sqrt(along / (along - outflow(e, timeDirection, SIMILAR, 1)));
        reach = SIMILAR;
      }
    } else if (coefficient < 0 && onJump) {
      // The bead that comes first sticks on the jump until the other is there too.
      slope = QUADRANT;
      reach = SIMILAR;
    } else if (coefficient < 0) {
      double gap = Math.min(TorusEquations.LINEAR_GAP, smooth / 100);
      e.nearSynchrony(phase, gap);
      bend = e.meanPhase / (2 * e.difference * gap);
      for (int i = 0; i < SLOPES.length && reach == 0; i++) {
        slope = SLOPES[i];
        reach = longestWedge(e, features, timeDirection);
      }
    }
  }

  /**
   * Returns the points at φ<sub>s</sub> and φ<sub>s</sub> + π, or none if the swimmer has none.
   *
   * @param timeDirection +1 for forward in time, −1 for backward
   */
  public static List<SaddleNode> of(Dynamics dynamics, int timeDirection) {
    if (!dynamics.singular() || !dynamics.symmetric()) {
      return List.of();
    }
    TorusEquations e = new TorusEquations(dynamics, false);
    double first = dynamics.singularPhase();
    return List.of(
        new SaddleNode(e, dynamics.features(true), first, timeDirection),
        new SaddleNode(e, dynamics.features(true), first + Math.PI, timeDirection));
  }

  /** Returns the phases of those points that have K = 0. */
  static double[] neutralPhases(List<SaddleNode> points) {
    return points.stream()
        .filter(point -> point.coefficient == 0)
        .mapToDouble(SaddleNode::phase)
        .toArray();
  }

  private static double coefficient(TorusEquations e, Features features, double phase) {
    double u = Math.min(1e-5, features.smoothSpan(phase, 0.1));
    e.at(phase + u, 0);
    double advance = e.meanPhase;
    e.at(phase - u, 0);
    double speed = Math.abs(advance + e.meanPhase) / (2 * u * u);
    e.nearSynchrony(phase, 0);
    double k = e.growth / speed;
    return Math.abs(k) < RESOLVED ? 0 : k;
  }

  private double longestWedge(TorusEquations e, Features features, int timeDirection) {
    // Start where the leading term surely rules, and go outward while the edge holds.
    double start = Math.min(Math.min(0.01, smooth / 4), -coefficient / 8);
    while (start > 1e-13 && !edgeHolds(e, timeDirection, start)) {
      start /= 8;
    }
    // The edge is checked only here and there, so it stays clear of the profile's features.
    double longest = features.isEmpty() ? LONGEST_WEDGE : Math.min(LONGEST_WEDGE, smooth / 2);
    double held = 0;
    for (double x = start; x <= longest && edgeHolds(e, timeDirection, x); x *= 1.5) {
      held = x;
    }
    return held;
  }

  private boolean edgeHolds(TorusEquations e, int timeDirection, double distance) {
    double outflow = outflow(e, timeDirection, distance, slope);
    double approach = heading * timeDirection * e.meanPhase;
    return approach > 0 && outflow < -0.001 * approach;
  }

  /** Returns how fast the flow leaves a wedge through its edge, at a distance before the point. */
  private double outflow(TorusEquations e, int timeDirection, double distance, double edge) {
    e.nearSynchrony(phase - heading * distance, edge * distance);
    return timeDirection * (e.growth * distance + heading * e.meanPhase);
  }

  /** Returns the point's phase. */
  public double phase() {
    return phase;
  }

  /** Returns K, or exactly 0 if it is too small to have a sign. It is infinite on a jump. */
  public double coefficient() {
    return onJump ? coefficient * Double.POSITIVE_INFINITY : coefficient + 0.0;
  }

  /** Tells whether the point captures the orbits in a wedge before it. */
  public boolean captures() {
    return reach > 0;
  }

  /** Returns the phase of the point's separatrix at a small δ: a parabola, or a line if K = 0. */
  public double separatrixPhase(double gap) {
    return coefficient == 0 ? phase - heading * gap / slope : phase + bend * gap * gap;
  }

  /** Returns a δ up to which that curve serves; the parabola's error goes as δ⁴/K³. */
  public double parabolaReach(double tolerance) {
    if (coefficient == 0 || onJump) {
      return onJump ? CORE : slope * SIMILAR;
    }
    double k = Math.min(Math.min(1, smooth), -coefficient);
    return Math.min(k / 20, Math.sqrt(Math.sqrt(tolerance * k * k * k * Math.min(1, 30 * k))));
  }

  /** Tells whether a state of the log chart is in the wedge, or in its mirror image. */
  public boolean holds(double meanPhase, double w) {
    double distance = distance(meanPhase, w);
    return distance > 0 && distance < reach && LogChart.gap(w) < slope * distance;
  }

  /** Tells whether a state is in the wedge, and as good as certain to stay below a small δ. */
  public boolean holdsBelow(double meanPhase, double w, double gap) {
    if (!holds(meanPhase, w)) {
      return false;
    }
    double distance = distance(meanPhase, w);
    return LogChart.gap(w) < gap / 8
        || slope * distance < gap
        || (coefficient == 0 && distance < 2 * CORE)
        || (onJump && distance < CORE / 10);
  }

  private double distance(double meanPhase, double w) {
    return heading * Angles.centred(phase - (w > 0 ? meanPhase - Math.PI : meanPhase));
  }
}
