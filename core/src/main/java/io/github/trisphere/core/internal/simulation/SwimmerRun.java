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
import io.github.trisphere.core.internal.torus.TorusEquations;
import io.github.trisphere.core.internal.torus.TorusPhases;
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

  private final Dynamics dynamics;
  private final List<Term> terms = new ArrayList<>();
  private final BlockSystem system;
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
      ForceBalance balance,
      RunSettings settings,
      @Nullable Steering steering,
      double resolution,
      double[] start,
      Function<double[], State> reader) {
    this.dynamics = dynamics;
    this.settings = settings;
    this.start = start;
    Surroundings around = settings.surroundings();
    boolean exposed = steering != null || !around.isEmpty();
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
    Stream.<Term>of(control, noise).filter(Objects::nonNull).forEach(terms::add);
    terms.addAll(Terms.of(around, dynamics.scaffold().beadRadius()));

    double tolerance =
        around.hasWall()
            ? Math.min(
                settings.tolerance(),
                WallRepulsion.loosestTolerance(smallestRadius(dynamics.scaffold())))
            : settings.tolerance();
    boolean inSynchrony = reader.apply(start).phaseLag() == 0;
    boolean keepsSign = dynamics.turnsEasily() || !exposed;
    Phases phases =
        TorusEquations.areNeeded(dynamics, balance, terms)
            ? TorusPhases.forRun(
                new TorusEquations(dynamics, balance, terms),
                keepsSign,
                inSynchrony,
                tolerance,
                resolution)
            : new Phases(new EquationsOfMotion(dynamics, balance, terms), keepsSign);
    spatial = exposed || dynamics.spatial() || Row.isTilted(start);
    clock =
        new Clock(
            Phases.TIME,
            balance.spheres,
            phases.pace(),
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

  /** Puts the swimmer at its start, and returns the terms that the run adds to its own. */
  public List<Term> termsAtStart() {
    system.place(system.start(start));
    return terms;
  }

  /** Starts the run. */
  public Sampler until(Sampler.Mark end) {

    int direction =
        end.inBeats()
            ? dynamics.direction()
            : settings.sampling().samplesPerBeat().isPresent() ? dynamics.motorDirection() : 1;
    return new Sampler(new Propagator(system, clock, start, noise, settings), end, direction);
  }
}
