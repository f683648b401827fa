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
 * <p>With u the phase past the point, dδ/du = Kδ/u² for |δ| ≪ |u|, so δ goes as exp(−K/u). For K
 * &lt; 0 the point captures: orbits before it reach δ = 0 exactly. See "Capture and repulsion" in
 * docs/method.md.
 *
 * <p>Capture is shown by a trapping region, and not by a threshold on δ, which can dip to e⁻¹⁰⁰ and
 * come back. The region is a wedge |δ| &lt; slope·|u| in front of the point, with the flow pointing
 * inward all onAxis its edge. The motors' work cannot grow for ever inside, so every orbit there
 * ends in the point.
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

  /** The distance at which the flow round such a point is both self-similar and well resolved. */
  private static final double SELF_SIMILAR = 3e-5;

  /** The distance from the point at which the speed onAxis δ = 0, which goes as u², is measured. */
  private static final double SPEED_PROBE = 1e-5;

  /** The greatest length of a wedge, in radians. */
  private static final double LONGEST_WEDGE = 0.1;

  /** The lengths between which the search for a wedge starts. */
  private static final double FIRST_WEDGE = 0.01;

  private static final double SHORTEST_WEDGE = 1e-13;

  /** The flow must cross a wedge's edge inward by this share of its speed towards the point. */
  private static final double INFLOW_MARGIN = 0.001;

  /** The slopes that are tried for a wedge. A wide one catches orbits sooner. */
  private static final double[] SLOPES = {0.25, 0.02};

  /** A slope above 2: its wedge holds every state in which neither bead has reached the point. */
  private static final double QUADRANT = 2.5;

  private final double phase;

  /** The sign of the direction in which φ passes the point, in this direction of time. */
  private final int heading;

  /** K, for this direction of time. */
  private final double coefficient;

  /** The distance over which the profile is smooth round the point. */
  private final double smooth;

  /** Whether the point lies on a jump of the force, so that K is as good as infinite. */
  private final boolean onJump;

  /** The separatrix leaves the point as the parabola u = bend·δ². */
  private double bend;

  /** The wedge's slope, and its length, which is zero if the point does not capture. */
  private double slope;

  private double reach;

  private SaddleNode(TorusEquations equations, Features features, double phase, int timeDirection) {
    this.phase = phase;
    // A coupling may drive the beat backward here.
    equations.synchronous(phase);
    heading = equations.meanPhase < 0 ? -timeDirection : timeDirection;
    smooth = features.smoothSpan(phase, 1);
    coefficient = timeDirection * coefficient(equations, features, phase);
    onJump = features.jumpAt(phase) != null && Math.abs(coefficient) > 1;
    if (coefficient == 0) {
      double onAxis = outflow(equations, timeDirection, SELF_SIMILAR, 0);
      if (onAxis < 0 && smooth > SELF_SIMILAR) {
        // The outflow is linear in the square of the slope, and zero on the straight orbit.
        slope = Math.sqrt(onAxis / (onAxis - outflow(equations, timeDirection, SELF_SIMILAR, 1)));
        reach = SELF_SIMILAR;
      }
    } else if (coefficient < 0 && onJump) {
      // The bead that comes first sticks on the jump until the other is there too.
      slope = QUADRANT;
      reach = SELF_SIMILAR;
    } else if (coefficient < 0) {
      // At u = 0, φ' goes as δ² and δ' as δ, and their ratio gives the parabola.
      double gap = Math.min(TorusEquations.LINEAR_GAP, smooth / 100);
      equations.nearSynchrony(phase, gap);
      bend = equations.meanPhase / (2 * equations.difference * gap);
      for (int i = 0; i < SLOPES.length && reach == 0; i++) {
        slope = SLOPES[i];
        reach = longestWedge(equations, features, timeDirection);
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
    return dynamics.derived(
        List.of(SaddleNode.class, timeDirection), () -> find(dynamics, timeDirection));
  }

  private static List<SaddleNode> find(Dynamics dynamics, int timeDirection) {
    TorusEquations equations = new TorusEquations(dynamics, false);
    double first = dynamics.singularPhase();
    return List.of(
        new SaddleNode(equations, dynamics.features(true), first, timeDirection),
        new SaddleNode(equations, dynamics.features(true), first + Math.PI, timeDirection));
  }

  /** Returns the phases of those points that have K = 0. */
  static double[] neutralPhases(List<SaddleNode> points) {
    return points.stream()
        .filter(point -> point.coefficient == 0)
        .mapToDouble(SaddleNode::phase)
        .toArray();
  }

  /**
   * Returns K = u² (δ'/δ)/|φ'|, in the limit at the point. The mean of both sides cancels the term
   * in u³.
   */
  private static double coefficient(TorusEquations equations, Features features, double phase) {
    double u = Math.min(SPEED_PROBE, features.smoothSpan(phase, 0.1));
    equations.at(phase + u, 0);
    double advance = equations.meanPhase;
    equations.at(phase - u, 0);
    double speed = Math.abs(advance + equations.meanPhase) / (2 * u * u);
    equations.nearSynchrony(phase, 0);
    double k = equations.growth / speed;
    return Math.abs(k) < RESOLVED ? 0 : k;
  }

  /** Returns the length up to which the edge of a wedge of the present slope holds, or zero. */
  private double longestWedge(TorusEquations equations, Features features, int timeDirection) {
    // For u well below |K| the term Kδ/u² rules. Start there, and go outward while the edge holds.
    double start = Math.min(Math.min(FIRST_WEDGE, smooth / 4), -coefficient / 8);
    while (start > SHORTEST_WEDGE && !edgeHolds(equations, timeDirection, start)) {
      start /= 8;
    }
    // The edge is checked only here and there, so it stays clear of the profile's features.
    double longest = features.isEmpty() ? LONGEST_WEDGE : Math.min(LONGEST_WEDGE, smooth / 2);
    double held = 0;
    for (double x = start; x <= longest && edgeHolds(equations, timeDirection, x); x *= 1.5) {
      held = x;
    }
    return held;
  }

  private boolean edgeHolds(TorusEquations equations, int timeDirection, double distance) {
    double outflow = outflow(equations, timeDirection, distance, slope);
    double approach = heading * timeDirection * equations.meanPhase;
    return approach > 0 && outflow < -INFLOW_MARGIN * approach;
  }

  /** Returns how fast the flow leaves a wedge through its edge, at a distance before the point. */
  private double outflow(
      TorusEquations equations, int timeDirection, double distance, double edge) {
    equations.nearSynchrony(phase - heading * distance, edge * distance);
    return timeDirection * (equations.growth * distance + heading * equations.meanPhase);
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
      return onJump ? CORE : slope * SELF_SIMILAR;
    }
    double k = Math.min(Math.min(1, smooth), -coefficient);
    return Math.min(k / 20, Math.sqrt(Math.sqrt(tolerance * k * k * k * Math.min(1, 30 * k))));
  }

  /** Tells whether a state of the log chart is in the wedge, or in its mirror image. */
  public boolean holds(double meanPhase, double w) {
    double distance = distance(meanPhase, w);
    return distance > 0 && distance < reach && LogChart.gap(w) < slope * distance;
  }

  /**
   * Tells whether a state is in the wedge, and as good as certain to stay below a small δ: it is
   * far below that already, or the wedge is narrower from here on, or it is too near the point to
   * follow.
   */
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

  /** Returns how far a state lies before the point; above antiphase, its mirror image is taken. */
  private double distance(double meanPhase, double w) {
    return heading * Angles.centred(phase - (w > 0 ? meanPhase - Math.PI : meanPhase));
  }
}
