package io.github.trisphere.core;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.motion.Row;
import io.github.trisphere.core.internal.simulation.RunSettings;
import io.github.trisphere.core.internal.simulation.Sampler;
import io.github.trisphere.core.internal.simulation.SwimmerRun;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.Noises;
import io.github.trisphere.core.internal.term.Term;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a swimmer in time: its phases, orientation and position.
 *
 * <pre>{@code
 * Trajectory path = Simulation.of(cell).run(State.of(0, 1.3), 50);
 * }</pre>
 *
 * <p>The integration is in a rescaled time in which the singular points are smooth. A symmetric
 * swimmer that is left to itself and starts in synchrony, or is captured into it, has δ exactly a
 * whole number of turns from then on. Interrupting the thread ends a run with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Simulation implements Serializable {
  private static final long serialVersionUID = 3;

  private final Swimmer swimmer;
  private final RunSettings settings;
  private final double resolution;
  private final @Nullable Steering steering;

  private Simulation(
      Swimmer swimmer, RunSettings settings, double resolution, @Nullable Steering steering) {
    this.swimmer = swimmer;
    this.settings = settings;
    this.resolution = resolution;
    this.steering = steering;
  }

  /**
   * Returns a simulation with no noise, 64 samples a beat and a tolerance of 1e-10.
   *
   * @param swimmer the swimmer
   * @return the simulation
   */
  public static Simulation of(Swimmer swimmer) {
    return new Simulation(Checks.notNull("swimmer", swimmer), RunSettings.STANDARD, 0, null);
  }

  /**
   * Sets when samples are taken.
   *
   * @param sampling the sampling
   * @return the changed simulation
   */
  public Simulation withSampling(Sampling sampling) {
    return with(settings.withSampling(sampling));
  }

  /**
   * Sets the error allowed in one step, in radians, orbit radii and reduced time. By a wall, no
   * more than 1e-7 of the smallest sphere's radius is allowed.
   *
   * @param tolerance from 1e-13 to 1e-4
   * @return the changed simulation
   */
  public Simulation withTolerance(double tolerance) {
    return with(settings.withTolerance(tolerance));
  }

  /**
   * Treats any dip of δ below a resolution as synchrony, as a solver of limited precision does. It
   * is for comparison with such results, and acts only on a symmetric swimmer without noise,
   * surroundings or steering.
   *
   * @param resolution from 0, the default, to 1e-3 radians
   * @return the changed simulation
   */
  public Simulation withResolution(double resolution) {
    return new Simulation(swimmer, settings, Checks.resolution(resolution), steering);
  }

  /**
   * Adds noise, in place of any set before. It may take a force through zero.
   *
   * @param noise the kind of noise
   * @param seed selects its path
   * @return the changed simulation
   * @throws IllegalArgumentException if the noise is over a thousand times the beat's own force or
   *     rate
   */
  public Simulation withNoise(NoiseSource noise, long seed) {
    return with(settings.withNoises(new Noises(List.of(), seed))).plusNoise(noise);
  }

  /**
   * Adds noise to any set before. Each has its own path, independent of the others', and adding one
   * leaves the earlier paths as they were.
   *
   * @param noise the kind of noise
   * @return the changed simulation, with the same seed; that is 0 unless one was set
   * @throws IllegalArgumentException where {@link #withNoise} does
   */
  public Simulation plusNoise(NoiseSource noise) {
    return with(settings.withNoises(settings.noises().plus(noise, Dynamics.of(swimmer).units())));
  }

  /**
   * Selects other paths for all the noises.
   *
   * @param seed any number
   * @return the changed simulation
   */
  public Simulation withSeed(long seed) {
    return with(settings.withNoises(new Noises(settings.noises().sources(), seed)));
  }

  private Simulation with(RunSettings other) {
    return new Simulation(swimmer, other, resolution, steering);
  }

  /**
   * Puts the swimmer in a flow, by a wall or under outside forces, in place of any set before.
   *
   * @param surroundings the surroundings
   * @return the changed simulation
   * @throws IllegalArgumentException if the mobility has no body rotation, does not work in space,
   *     or cannot have the wall
   */
  public Simulation withSurroundings(Surroundings surroundings) {
    Dynamics.of(swimmer).requireSuited(Checks.notNull("surroundings", surroundings));
    return with(settings.withSurroundings(surroundings));
  }

  /**
   * Lets a steering control the forces, in place of any set before. It may take a force through
   * zero, and does not act on noise or on a coupling.
   *
   * @param steering the steering
   * @return the changed simulation
   */
  public Simulation withSteering(Steering steering) {
    return new Simulation(swimmer, settings, resolution, Checks.notNull("steering", steering));
  }

  /**
   * Names the times at which a flow, an outside force or a steering may jump, in place of any named
   * before. No step crosses one. Without them, a pulse much shorter than a tenth of a beat may pass
   * unseen.
   *
   * <pre>{@code
   * VectorField pulse = (position, time) -> Vector3.of(time >= 10 && time < 10.004 ? 5 : 0, 0);
   * simulation.withSurroundings(Surroundings.none().withFlow(pulse)).withBreakpoints(10, 10.004);
   * }</pre>
   *
   * @param times finite, as the samples give them, in any order
   * @return the changed simulation
   * @since 0.3.0
   */
  public Simulation withBreakpoints(double... times) {
    return with(settings.withBreakpoints(times));
  }

  /** {@return the swimmer that is simulated} */
  public Swimmer swimmer() {
    return swimmer;
  }

  /**
   * Returns the forces, rates and power at a sample, under this simulation's surroundings, steering
   * and noise. Noise on the phase rates adds to the velocities but exerts no force.
   *
   * @param sample a time and a state, such as one of a run's
   * @return the beads at that instant
   * @throws IllegalArgumentException where {@link Swimmer#rates} does, or if a sphere is in the
   *     wall
   * @since 0.3.0
   */
  public Snapshot snapshot(Sample sample) {
    ForceBalance balance = Dynamics.of(swimmer).generalBalance(settings.surroundings());
    List<Term> terms = prepare(Checks.notNull("sample", sample), balance).termsAtStart();
    Solution solution = new Solution(swimmer, sample.state(), balance, terms);
    return new Snapshot(solution, solution);
  }

  /**
   * Runs until the mean phase has advanced by 2π times a number of beats.
   *
   * @param start the state at time 0
   * @param beats zero or more; need not be whole
   * @return the samples
   * @throws IllegalArgumentException if the samples would not fit in memory; use {@link
   *     #stream(State, double)}
   */
  public Trajectory run(State start, double beats) {
    return run(atZero(start), beats);
  }

  /**
   * Goes on from a sample, with its time and its noise, as {@link #run(State, double)} does from
   * time 0. The pieces make up the unbroken run.
   *
   * @param start a sample, such as {@link Trajectory#finalSample}
   * @param beats zero or more, from that sample on
   * @return the samples, which begin with that one
   */
  public Trajectory run(Sample start, double beats) {
    return collect(start, Sampler.Mark.afterBeats(beats));
  }

  /**
   * Runs for a length of time.
   *
   * @param start the state at time 0
   * @param duration zero or more, in the user's unit of time
   * @return the samples
   * @throws IllegalArgumentException if the samples would not fit in memory; use {@link
   *     #streamFor(State, double)}
   */
  public Trajectory runFor(State start, double duration) {
    return runFor(atZero(start), duration);
  }

  /**
   * Goes on from a sample, with its time and its noise, as {@link #runFor(State, double)} does from
   * time 0. The pieces make up the unbroken run.
   *
   * @param start a sample, such as {@link Trajectory#finalSample}
   * @param duration zero or more, from that sample on
   * @return the samples, which begin with that one
   */
  public Trajectory runFor(Sample start, double duration) {
    return collect(start, Sampler.Mark.afterTime(duration));
  }

  /**
   * Gives the samples of {@link #run(State, double)} one by one, in constant memory. The
   * integration goes only as far as the stream is read.
   *
   * @param start the state at time 0
   * @param beats zero or more; need not be whole
   * @return the samples, in order of time
   */
  public Stream<Sample> stream(State start, double beats) {
    return stream(atZero(start), beats);
  }

  /**
   * Goes on from a sample, with its time and its noise, as {@link #stream(State, double)} does from
   * time 0. The pieces make up the unbroken run.
   *
   * @param start a sample, such as {@link Trajectory#finalSample}
   * @param beats zero or more, from that sample on
   * @return the samples, which begin with that one
   */
  public Stream<Sample> stream(Sample start, double beats) {
    return stream(start, Sampler.Mark.afterBeats(beats));
  }

  /**
   * Gives the samples of {@link #runFor(State, double)} one by one, in constant memory.
   *
   * @param start the state at time 0
   * @param duration zero or more, in the user's unit of time
   * @return the samples, in order of time
   */
  public Stream<Sample> streamFor(State start, double duration) {
    return streamFor(atZero(start), duration);
  }

  /**
   * Goes on from a sample, with its time and its noise, as {@link #streamFor(State, double)} does
   * from time 0. The pieces make up the unbroken run.
   *
   * @param start a sample, such as {@link Trajectory#finalSample}
   * @param duration zero or more, from that sample on
   * @return the samples, which begin with that one
   */
  public Stream<Sample> streamFor(Sample start, double duration) {
    return stream(start, Sampler.Mark.afterTime(duration));
  }

  private static Sample atZero(State start) {
    return new Sample(0, Checks.notNull("start", start));
  }

  private Stream<Sample> stream(Sample start, Sampler.Mark end) {
    return prepare(start, end).until(end).stream().map(Simulation::sample);
  }

  private SwimmerRun prepare(Sample start, Sampler.Mark end) {
    Dynamics dynamics = Dynamics.of(swimmer);
    Surroundings around = settings.surroundings();
    return prepare(
        start,
        around.isEmpty()
            ? dynamics.balance(end.beats(dynamics.units()), settings.tolerance())
            : dynamics.generalBalance(around));
  }

  private SwimmerRun prepare(Sample start, ForceBalance balance) {
    State state = Checks.notNull("start", start).state();
    if (settings.surroundings().hasWall()) {
      requireAboveWall(state);
    }
    double[] variables = variables(state);
    double[] row =
        Arrays.copyOf(
            state.withVariables(variables).toRow(start.time()), Row.VARIABLES + variables.length);
    return new SwimmerRun(
        Dynamics.of(swimmer), balance, settings, steering, resolution, row, State::ofRow);
  }

  private void requireAboveWall(State state) {
    for (Bead bead : Bead.values()) {
      double radius = swimmer.geometry().radius(bead, state);
      double height = swimmer.geometry().position(bead, state).z();
      if (!(height > radius)) {
        throw new IllegalArgumentException(
            Text.format(
                "The start puts the sphere %s, of radius %s, at z = %s, but every sphere must be"
                    + " clear above the wall at z = 0: raise it with withPosition",
                bead, Text.number(radius), Text.number(height)));
      }
    }
  }

  /**
   * Returns the steering's variables at a start: those that it carries, or else the steering's own.
   */
  private double[] variables(State start) {
    double[] initial = steering == null ? new double[0] : steering.initialVariables();
    double[] carried = start.variables();
    if (initial.length == 0 || carried.length == 0) {
      return initial;
    }
    if (carried.length != initial.length) {
      throw Checks.invalid(
          "the number of the start's variables",
          carried.length,
          "the steering's, " + initial.length + ", or 0: see State.withVariables");
    }
    return carried;
  }

  private static Sample sample(double[] row) {
    return new Sample(row[Row.TIME], State.ofRow(row));
  }

  private Trajectory collect(Sample start, Sampler.Mark end) {
    SwimmerRun run = prepare(start, end);
    Trajectory.Builder builder = new Trajectory.Builder();
    run.until(end).collect(run.width(), row -> builder.add(sample(row)));
    return builder.build();
  }

  @Override
  public String toString() {
    return Text.format(
        "Simulation[%s%s] of %s",
        settings, steering == null ? "" : ", steering: " + Text.describe(steering), swimmer);
  }
}
