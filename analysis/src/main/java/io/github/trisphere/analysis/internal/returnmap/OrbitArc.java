package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.motion.Phases.MEAN_PHASE;
import static io.github.trisphere.core.internal.motion.Phases.WORK;

import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Angles;
import java.io.Serializable;
import java.util.List;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A stretch of an orbit: as a rule one beat's work long, and shorter if it ends in a capture.
 * Phases and coordinates are in the chart of the {@link PoincareMap} that ran it.
 *
 * @param last the state at {@code lastPlace} on the last step
 * @param captured whether the arc ended in a singular point's wedge
 * @param rounding a bound on the gain's rounding error, raised by passing a singular point closely
 * @param rawRounding the same, counted even where a singular point may have wiped it out
 */
@SuppressWarnings("ArrayRecordComponent")
public record OrbitArc(
    List<Step> steps,
    double lastPlace,
    double[] last,
    boolean captured,
    double rounding,
    double rawRounding)
    implements Serializable {
  /** Receives the nodes of a quadrature in rescaled time. */
  public interface Node {
    void accept(Step step, double place, double weight);
  }

  private static final class Rule {
    static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(8, 0, 1);
  }

  OrbitArc(
      List<Step> steps, double lastPlace, boolean captured, double rounding, double rawRounding) {
    this(
        steps,
        lastPlace,
        steps.get(steps.size() - 1).state(lastPlace),
        captured,
        rounding,
        rawRounding);
  }

  /** Returns the place at which the arc leaves its i-th step. */
  public double upTo(int i) {
    return i == steps.size() - 1 ? lastPlace : 1;
  }

  public double startPhase() {
    return steps.get(0).value(MEAN_PHASE, 0);
  }

  public double startCoordinate() {
    return steps.get(0).value(LAG, 0);
  }

  public double end(int index) {
    return last[index];
  }

  /** Returns the change of coordinate; zero on a periodic orbit. */
  public double gain() {
    return last[LAG] - startCoordinate();
  }

  /** Returns the least |coordinate| at the start of any step: how deep the whole arc lies. */
  public double depth() {
    double depth = Double.POSITIVE_INFINITY;
    for (Step step : steps) {
      depth = Math.min(depth, Math.abs(step.value(LAG, 0)));
    }
    return depth;
  }

  /**
   * Returns about minus the log of the arc's nearest approach: to synchrony in the log chart, and
   * otherwise to a singular point.
   */
  double closeness(boolean logarithmic) {
    double deepest = 0;
    double slowest = Double.POSITIVE_INFINITY;
    for (Step step : steps) {
      deepest = Math.max(deepest, Math.abs(step.value(LAG, 0)));
      slowest = Math.min(slowest, step.rate(WORK, 0));
    }
    return logarithmic ? deepest : -Math.log(slowest) / 2;
  }

  /** Tells whether |coordinate| passes a bound anywhere. */
  public boolean dipsBeyond(double bound) {
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).exceeds(LAG, bound, upTo(i))) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the arc surely stays above a coordinate; a near miss may count as a touch. */
  public boolean clears(double coordinate) {
    for (Step step : steps) {
      if (step.lowerBound(LAG) <= coordinate) {
        return false;
      }
    }
    return true;
  }

  /** Returns the least and the greatest coordinate. */
  public double[] range() {
    double[] range = {startCoordinate(), startCoordinate()};
    for (int i = 0; i < steps.size(); i++) {
      double[] part = steps.get(i).range(LAG, upTo(i));
      range[0] = Math.min(range[0], part[0]);
      range[1] = Math.max(range[1], part[1]);
    }
    return range;
  }

  /** Returns the state where a closed arc first passes a mean phase, up to whole turns. */
  public double[] stateAt(double phase) {
    for (Step step : steps) {
      double from = Math.floor((step.value(MEAN_PHASE, 0) - phase) / Angles.TURN);
      double to = Math.floor((step.value(MEAN_PHASE, 1) - phase) / Angles.TURN);
      if (from != to) {
        double target = phase + Angles.TURN * Math.max(from, to);
        return step.state(step.locate(MEAN_PHASE, target, 0, 1));
      }
    }
    // Only rounding can have kept the arc's ends from it.
    return steps.get(0).state(0);
  }

  /** Visits Gauss–Legendre nodes on every step. */
  public void integrate(Node node) {
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      for (int k = 0; k < Rule.GAUSS.getNumberOfPoints(); k++) {
        node.accept(
            step,
            Rule.GAUSS.getPoint(k) * upTo(i),
            Rule.GAUSS.getWeight(k) * upTo(i) * step.length());
      }
    }
  }
}
