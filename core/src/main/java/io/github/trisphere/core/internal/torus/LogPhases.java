package io.github.trisphere.core.internal.torus;

import io.github.trisphere.core.internal.curve.Jump;
import io.github.trisphere.core.internal.motion.StateBlock;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Angles;
import java.util.List;

/** The {@link LogChart}, for a symmetric swimmer that is left to itself: {@link #LAG} is its w. */
public class LogPhases extends TorusPhases {
  /** The greatest |w|. A weak repelling point could lift no deeper δ within a phase's digits. */
  public static final double DEEPEST = 1e6;

  /** The distance from a singular point below which the error allowed in φ shrinks with it. */
  private static final double CLOSE = 0.01;

  /**
   * The |w| beyond which dividing by δ magnifies rounding, and that beyond which δ is below the
   * linear gap.
   */
  private static final double SMALL_DEPTH = 6, LINEAR_DEPTH = 13;

  /** A bead is pinned only if it would rest for so many times its relaxation. */
  private static final double LONG_REST = 20;

  /** A captured δ is set to zero once it is below this; what it would still do is as small. */
  private static final double CAPTURED = 1e-14;

  private final List<SaddleNode> points;
  private final double[] neutralPhases;

  /** The |w| beyond which δ counts as zero. */
  private final double resolvedDepth;

  /**
   * Makes the block, for time that runs forward (+1) or backward (−1).
   *
   * @param points the swimmer's singular points, in that direction of time
   * @param resolution the δ below which a run goes on in synchrony; 0 lets δ dip as low as it will
   */
  public LogPhases(
      TorusEquations equations,
      List<SaddleNode> points,
      double tolerance,
      int timeDirection,
      double resolution) {
    super(equations, false, tolerance, timeDirection);
    this.points = points;
    neutralPhases = SaddleNode.neutralPhases(points);
    resolvedDepth = LogChart.depth(resolution);
    shareOfDistance = Math.min(THREE_DIGITS, tolerance / CLOSE);
  }

  @Override
  public void start(double[] row, double[] state) {
    super.start(row, state);
    countSlips(state, LogChart.strip(state[LAG]));
    state[LAG] = LogChart.coordinate(state[LAG]);
  }

  @Override
  public double evaluate(double phase, double w) {
    // As in LogChart.gap, with the exponential shared. The upper half of the strip lies below the
    // next line of synchrony.
    double ratio = Math.exp(-Math.abs(w));
    double gap = Angles.TURN * ratio / (1 + ratio);
    double side = w > 0 ? -1 : 1;
    return side * growth(w > 0 ? phase - Math.PI : phase, side * gap) * (1 + ratio);
  }

  /**
   * Returns δ'/δ. A little rotational drag carries an orbit across the core of a point with K = 0.
   * The flow there is its own mirror image backward in time, with the drag or without it, so the
   * orbit comes out where it should.
   */
  final double growth(double phase, double delta) {
    double drag = 0;
    for (double point : neutralPhases) {
      double u = Angles.centred(phase - point);
      drag += dragWithin(SaddleNode.CORE * SaddleNode.CORE, u * u + delta * delta / 4);
    }
    equations.addDrag(drag);
    equations.nearSynchrony(phase, delta);
    return equations.growth;
  }

  @Override
  public double difference(double w) {
    return LogChart.difference(w, 0);
  }

  @Override
  double gap(double w) {
    return LogChart.gap(w);
  }

  /** Only features need it, and it costs an exponential. */
  @Override
  protected final double stretch(double w) {
    double gap = smooth ? 0 : gap(w);
    return gap * (1 - gap / Angles.TURN);
  }

  @Override
  protected final double wholeTurns(double w) {
    return 0;
  }

  @Override
  public final void write(double[] state, double[] row) {
    double lag = LogChart.lag(state[LAG]);
    write(state, lag, offset[LAG] + (lag < 0 ? 1 : 0), row);
  }

  /** Returns how far δ is from synchrony, as |w|. */
  double depth(double w) {
    return Math.abs(w);
  }

  /** δ'/δ is found by a division: by δ itself, or by the gap at which its slope is taken. */
  @Override
  public final double rounding(double[] state, double length) {
    double depth = depth(state[LAG]);
    double divisor =
        depth > LINEAR_DEPTH
            ? TorusEquations.LINEAR_GAP
            : depth > SMALL_DEPTH ? LogChart.gap(depth) : 1;
    if (!smooth && depth > LINEAR_DEPTH) {
      divisor =
          Math.min(
              divisor, Math.max(LogChart.gap(depth), smoothSpan(state, TorusEquations.SLOPE_SPAN)));
    }
    return length * rateRounding / divisor;
  }

  @Override
  public boolean prepare(double[] state) {
    state[LAG] = Math.max(-DEEPEST, Math.min(DEEPEST, state[LAG]));
    return super.prepare(state);
  }

  @Override
  final boolean isJoined(double[] state, int side, Jump jump) {
    return Math.abs(jump.offset(beadPhase(state, side == 1))) < Jump.REACH;
  }

  @Override
  final boolean restsLong(double[] state, int side) {
    return gap(state[LAG]) * equations.holding.range(side)
        > LONG_REST * Jump.REACH * Math.abs(equations.difference);
  }

  @Override
  final double divergence(double phase, double w) {
    return w > 0 ? super.divergence(phase - Math.PI, -gap(w)) : super.divergence(phase, gap(w));
  }

  /** Goes on along δ = 0 after a capture, or a dip below the resolution. */
  @Override
  public final StateBlock successor(Step last, double[] state) {
    boolean captured = last.exceeds(LAG, resolvedDepth, 1);
    for (SaddleNode point : points) {
      captured |= point.holdsBelow(state[MEAN_PHASE], state[LAG], CAPTURED);
    }
    if (!captured) {
      return this;
    }
    countSlips(state, state[LAG] > 0 ? 1 : 0);
    state[LAG] = 0;
    StateBlock next = new SynchronousPhases(equations, tolerance);
    System.arraycopy(offset, 0, next.offset, 0, size);
    return next;
  }
}
