package io.github.trisphere.core.internal.torus;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.motion.Phases.MEAN_PHASE;
import static io.github.trisphere.core.internal.motion.Phases.TIME;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.motion.BlockSystem;
import io.github.trisphere.core.internal.motion.Clock;
import io.github.trisphere.core.internal.motion.Pose;
import io.github.trisphere.core.internal.motion.SpatialPose;
import io.github.trisphere.core.internal.motion.StateBlock;
import java.util.ArrayList;
import java.util.List;

/**
 * The flow of a swimmer that is left to itself, forward or backward in time, as the return map
 * integrates it. For one thread.
 */
public final class TorusFlow {
  /**
   * The coordinate that stands for δ: see {@link PlainPhases}, {@link LogPhases} and {@link
   * TangentPhases}.
   */
  public enum Chart {
    PLAIN,
    LOG,
    TANGENT;

    /** Returns δ for a value of the coordinate, less the whole turns that the chart leaves out. */
    public double difference(double coordinate) {
      return this == LOG ? LogChart.difference(coordinate, 0) : this == PLAIN ? coordinate : 0;
    }
  }

  /** Which variables are carried. */
  public enum Detail {
    PHASES,
    /** Also the time and the pose. */
    MOTION,
    /** Also, in last place, the integral of the divergence: a closed orbit's log multiplier. */
    STABILITY
  }

  public final TorusPhases phases;
  public final BlockSystem system;
  private final boolean spatial;

  /** The singular points, as seen in this direction of time. */
  public final List<SaddleNode> points;

  /** Makes a flow, for time that runs forward (+1) or backward (−1). */
  public TorusFlow(
      Dynamics dynamics, Chart chart, Detail detail, int timeDirection, double tolerance) {
    TorusEquations equations = new TorusEquations(dynamics, detail != Detail.PHASES);
    points = SaddleNode.of(dynamics, timeDirection);
    phases =
        switch (chart) {
          case PLAIN -> new PlainPhases(equations, true, tolerance, timeDirection);
          case LOG -> new LogPhases(equations, points, tolerance, timeDirection, 0);
          case TANGENT -> new TangentPhases(equations, points, tolerance, timeDirection);
        };
    List<StateBlock> blocks = new ArrayList<>(List.of(phases));
    spatial = dynamics.spatial() && detail != Detail.PHASES;
    Pose pose = spatial ? new SpatialPose(equations.balance) : new Pose(equations.balance);
    if (detail != Detail.PHASES) {
      blocks.add(
          new Clock(TIME, equations.balance.spheres, phases.pace(), Double.POSITIVE_INFINITY));
      blocks.add(pose);
    }
    if (detail == Detail.STABILITY) {
      blocks.add(new Divergence(pose.first + pose.size, phases));
    } else {
      equations.allowError(tolerance);
    }
    if (timeDirection < 0 && detail != Detail.PHASES) {
      blocks.add(new TimeReversal());
    }
    system = new BlockSystem(blocks, tolerance, false);
  }

  /** Returns the state with the given phases, at the origin and facing the lab's +y. */
  public double[] start(double phase, double lag) {
    double[] state = new double[system.dimension()];
    state[MEAN_PHASE] = phase;
    state[LAG] = lag;
    if (spatial) {
      state[SpatialPose.ATTITUDE] = 1;
    }
    return state;
  }

  /**
   * Reverses the rates of all that follows the clock, which itself runs on. It has no variables.
   */
  private static final class TimeReversal extends StateBlock {
    TimeReversal() {
      super(0, 0);
    }

    @Override
    public void rates(double[] state, double[] rates) {
      for (int i = TIME + 1; i < rates.length; i++) {
        rates[i] = -rates[i];
      }
    }
  }
}
