package io.github.trisphere.core.internal.flow;

import io.github.trisphere.core.internal.Dynamics;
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
 * 0, and also for K = 0 when the next term, dδ/du = pδ/u, has p &gt; 1.
 */
public final class SaddleNode implements Serializable {
  private static final long serialVersionUID = 1;

  /** A |K| below this cannot be told from zero. */
  private static final double RESOLVED = 1e-9;

  /** The nearest approach at which the flow round a point with K = 0 is still resolved. */
  private static final double DEGENERATE_CORE = 1e-6;

  private static final double LONGEST_WEDGE = 0.1;
  private static final double[] SLOPES = {0.25, 0.02};

  private final double phase;
  private final int heading;
  private final double coefficient;
  private final double bend;
  private double slope;
  private double reach;

  private SaddleNode(EquationsOfMotion e, double phase, int sense) {
    this.phase = phase;
    // A coupling may drive the beat backward here.
    e.synchronous(phase);
    heading = e.meanPhase < 0 ? -sense : sense;
    coefficient = sense * coefficient(e, phase);
    e.nearSynchrony(phase, EquationsOfMotion.LINEAR_GAP);
    bend = coefficient == 0 ? 0 : e.meanPhase / (2 * e.difference * EquationsOfMotion.LINEAR_GAP);
    for (int i = 0; i < SLOPES.length && reach == 0 && coefficient <= 0; i++) {
      slope = SLOPES[i];
      reach = longestWedge(e, sense);
    }
  }

  /**
   * Returns the points at φ<sub>s</sub> and φ<sub>s</sub> + π, or none if the swimmer has none.
   *
   * @param sense +1 for forward in time, −1 for backward
   */
  public static List<SaddleNode> of(Dynamics dynamics, int sense) {
    if (!dynamics.singular() || !dynamics.symmetric()) {
      return List.of();
    }
    EquationsOfMotion e = new EquationsOfMotion(dynamics, false);
    double first = dynamics.singularPhase();
    return List.of(new SaddleNode(e, first, sense), new SaddleNode(e, first + Math.PI, sense));
  }

  /** Tells whether the swimmer has a singular point with K = 0. */
  static boolean anyNeutral(Dynamics dynamics) {
    if (!dynamics.singular()) {
      return false;
    }
    EquationsOfMotion e = new EquationsOfMotion(dynamics, false);
    double first = dynamics.singularPhase();
    return coefficient(e, first) == 0 || coefficient(e, first + Math.PI) == 0;
  }

  private static double coefficient(EquationsOfMotion e, double phase) {
    double u = 1e-5;
    e.at(phase + u, 0);
    double advance = e.meanPhase;
    e.at(phase - u, 0);
    double speed = Math.abs(advance + e.meanPhase) / (2 * u * u);
    e.at(phase, EquationsOfMotion.LINEAR_GAP);
    double k = e.difference / EquationsOfMotion.LINEAR_GAP / speed;
    return Math.abs(k) < RESOLVED ? 0 : k;
  }

  private double longestWedge(EquationsOfMotion e, int sense) {
    // Start where the leading term surely rules, and go outward while the edge holds.
    double start = coefficient == 0 ? 1e-4 : Math.min(0.01, -coefficient / 8);
    while (coefficient < 0 && start > 1e-13 && !edgeHolds(e, sense, start)) {
      start /= 8;
    }
    double held = 0;
    for (double x = start; x <= LONGEST_WEDGE && edgeHolds(e, sense, x); x *= 1.5) {
      held = x;
    }
    return held;
  }

  private boolean edgeHolds(EquationsOfMotion e, int sense, double distance) {
    e.nearSynchrony(phase - heading * distance, slope * distance);
    double approach = heading * sense * e.meanPhase;
    return approach > 0 && sense * e.growth * distance < -1.001 * approach;
  }

  /** Returns the point's phase. */
  public double phase() {
    return phase;
  }

  /** Returns K, or exactly 0 if it is too small to have a sign. */
  public double coefficient() {
    return coefficient + 0.0;
  }

  /** Tells whether the point captures the orbits in a wedge before it. */
  public boolean captures() {
    return reach > 0;
  }

  /** Returns the phase of the point's separatrix at a small δ: it is a parabola there. */
  public double separatrixPhase(double gap) {
    return phase + bend * gap * gap;
  }

  /** Returns a δ up to which the parabola serves; its error goes as δ⁴/K³. */
  public double parabolaReach(double tolerance) {
    double k = Math.min(1, -coefficient);
    if (k == 0) {
      return DEGENERATE_CORE / 10;
    }
    return Math.min(k / 20, Math.sqrt(Math.sqrt(tolerance * k * k * k)));
  }

  /** Tells whether a state of the log chart is in the wedge, or in its mirror image. */
  public boolean holds(double meanPhase, double level) {
    double distance = distance(meanPhase, level);
    return distance > 0 && distance < reach && LogChart.gap(level) < slope * distance;
  }

  /** Tells whether a state is in the wedge, and as good as certain to stay below a small δ. */
  public boolean holdsBelow(double meanPhase, double level, double gap) {
    if (!holds(meanPhase, level)) {
      return false;
    }
    double distance = distance(meanPhase, level);
    return LogChart.gap(level) < gap / 8
        || slope * distance < gap
        || (coefficient == 0 && distance < DEGENERATE_CORE);
  }

  private double distance(double meanPhase, double level) {
    return heading * Angles.centred(phase - (level > 0 ? meanPhase - Math.PI : meanPhase));
  }
}
