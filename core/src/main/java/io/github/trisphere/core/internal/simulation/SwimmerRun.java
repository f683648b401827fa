package io.github.trisphere.core.internal.simulation;

import io.github.trisphere.core.State;
import io.github.trisphere.core.Steering;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.balance.Scaffold;
import io.github.trisphere.core.internal.curve.OrbitCurve;
import io.github.trisphere.core.internal.motion.BlockSystem;
import io.github.trisphere.core.internal.motion.Clock;
import io.github.trisphere.core.internal.motion.EquationsOfMotion;
import io.github.trisphere.core.internal.motion.Phases;
import io.github.trisphere.core.internal.motion.Pose;
import io.github.trisphere.core.internal.motion.Row;
import io.github.trisphere.core.internal.motion.SpatialPose;
import io.github.trisphere.core.internal.motion.StateBlock;
import io.github.trisphere.core.internal.motion.SteeringControl;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.term.NoisePath;
import io.github.trisphere.core.internal.term.Term;
import io.github.trisphere.core.internal.term.Terms;
import io.github.trisphere.core.internal.term.WallRepulsion;
import io.github.trisphere.core.internal.torus.LogPhases;
import io.github.trisphere.core.internal.torus.PlainPhases;
import io.github.trisphere.core.internal.torus.SaddleNode;
import io.github.trisphere.core.internal.torus.SynchronousPhases;
import io.github.trisphere.core.internal.torus.TorusEquations;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts together the terms, the balance and the blocks that one run of a swimmer needs. */
public final class SwimmerRun {
  /** The phases over which a bead's lap is surveyed. */
  private static final int PROBES = 32;

  /**
   * The fewest steps in a lone bead's lap under surroundings or steering. Smooth motion would
   * otherwise be stepped through so fast that a pulse of either passed unseen.
   */
  private static final int STEPS_A_LAP = 8;

  public final EquationsOfMotion equations;
  public final BlockSystem system;
  private final RunSettings settings;
  private final double[] start;
  private final @Nullable NoisePath noise;
  private final Clock clock;
  private final boolean spatial;

  /**
   * Prepares a run from a {@link Row}, which has the steering's variables and no others.
   *
   * @param reader makes a state of a row
   */
  public SwimmerRun(
      Dynamics dynamics,
      RunSettings settings,
      @Nullable Steering steering,
      double resolution,
      double[] start,
      Function<double[], State> reader) {
    this.settings = settings;
    this.start = start;
    Surroundings around = settings.surroundings();
    boolean exposed = steering != null || !around.isEmpty();
    ForceBalance balance = around.isEmpty() ? dynamics.balance() : dynamics.generalBalance(around);
    noise = settings.noises().path(start[Row.TIME], dynamics.units(), 2);
    double[] row = new double[start.length];
    SteeringControl control =
        steering == null
            ? null
            : new SteeringControl(
                steering,
                start.length - Row.VARIABLES,
                balance.spheres,
                state -> reader.apply(written(state, row)));
    List<Term> terms = new ArrayList<>();
    Stream.<Term>of(control, noise).filter(Objects::nonNull).forEach(terms::add);
    terms.addAll(Terms.of(around, dynamics.scaffold().beadRadius()));

    double tolerance =
        around.hasWall()
            ? Math.min(
                settings.tolerance(),
                WallRepulsion.loosestTolerance(smallestRadius(dynamics.scaffold())))
            : settings.tolerance();
    boolean keepsSign = dynamics.turnsEasily() || !exposed;
    TorusEquations torus = new TorusEquations(dynamics, balance, terms);
    boolean mirrored = dynamics.symmetric() && terms.isEmpty();
    Phases phases;
    if (mirrored
        || torus.isRescaled()
        || torus.features(true).hasJumps()
        || torus.features(false).hasJumps()) {
      equations = torus;
      torus.allowError(tolerance);
      phases =
          !mirrored
              ? new PlainPhases(torus, keepsSign, tolerance, 1)
              : reader.apply(start).phaseLag() == 0
                  ? new SynchronousPhases(torus, tolerance)
                  : new LogPhases(torus, SaddleNode.of(dynamics, 1), tolerance, 1, resolution);
    } else {
      equations = new EquationsOfMotion(dynamics, balance, terms);
      phases = new Phases(equations, keepsSign);
    }

    spatial = exposed || dynamics.spatial() || Row.isTilted(start);
    clock =
        new Clock(
            Phases.TIME,
            balance.spheres,
            torus.isRescaled() ? () -> torus.pace : null,
            exposed ? lap(dynamics.scaffold().orbit()) / STEPS_A_LAP : Double.POSITIVE_INFINITY);
    List<StateBlock> blocks =
        new ArrayList<>(
            List.of(phases, clock, spatial ? new SpatialPose(balance) : new Pose(balance)));
    if (control != null) {
      blocks.add(control);
    }
    system = new BlockSystem(blocks, tolerance, exposed);
  }

  private double[] written(double[] state, double[] row) {
    system.write(state, row);
    return row;
  }

  /** Returns the reduced time in which a lone bead goes round its orbit. */
  private static double lap(OrbitCurve orbit) {
    return survey(orbit).mapToDouble(bead -> OrbitCurve.speed(bead) * bead[OrbitCurve.SIZE]).sum()
        * Angles.TURN
        / PROBES
        / orbit.size().at(0);
  }

  /** Returns the least reduced radius that any sphere has in a beat. */
  private static double smallestRadius(Scaffold scaffold) {
    return survey(scaffold.orbit())
            .mapToDouble(bead -> scaffold.beadRadius() * bead[OrbitCurve.SIZE])
            .reduce(scaffold.bodyRadius(), Math::min)
        / scaffold.length();
  }

  private static Stream<double[]> survey(OrbitCurve orbit) {
    return IntStream.range(0, PROBES).mapToObj(i -> orbit.at(Angles.TURN * i / PROBES));
  }

  /** Returns the number of values that a sample needs, as a rule. */
  public int width() {
    return spatial ? start.length : Row.REMAINDER;
  }

  /** Starts the run. */
  public Sampler until(Sampler.Mark end) {
    Dynamics dynamics = equations.dynamics;
    int direction =
        end.inBeats()
            ? dynamics.direction()
            : settings.sampling().samplesPerBeat().isPresent() ? dynamics.motorDirection() : 1;
    return new Sampler(new Propagator(system, clock, start, noise), settings, end, direction);
  }
}
