package io.github.trisphere.colony;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.GridPoint;
import io.github.trisphere.analysis.SerializableFunction;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.colony.internal.measure.SteadyBeat;
import io.github.trisphere.colony.internal.model.ColonyModel;
import io.github.trisphere.colony.internal.motion.ColonyRun;
import io.github.trisphere.colony.internal.motion.ColonySetup;
import io.github.trisphere.colony.internal.motion.Solution;
import io.github.trisphere.core.NoiseSource;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.internal.simulation.RunSettings;
import io.github.trisphere.core.internal.simulation.Sampler;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.term.Noises;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Follows a {@link Colony} in time.
 *
 * <pre>{@code
 * ColonySimulation simulation = ColonySimulation.of(carpet).withSurroundings(Surroundings.none().withWall());
 * ColonyState end = simulation.runFor(carpet.randomStart(1), 500).finalState();
 * }</pre>
 *
 * <p>A run goes on from any {@link ColonyState} of a colony with as many cilia and bodies, and the
 * pieces make up the unbroken run. It ends with an {@link IllegalArgumentException} that names the
 * time and the cilium if a sphere is in the wall, a free body overlaps another sphere, an orbit
 * collapses, or the mobility stops being positive definite. Interrupting the thread ends it with a
 * {@link java.util.concurrent.CancellationException}.
 *
 * @since 0.3.0
 */
public final class ColonySimulation implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int SAMPLES_PER_BEAT = 16;

  /** What the numerics see. */
  final ColonySetup setup;

  private ColonySimulation(ColonySetup setup) {
    this.setup = setup;
  }

  /**
   * Returns a simulation on one thread, with no noise, 16 samples a beat and a tolerance of 1e-10.
   *
   * @param colony one that is not empty
   * @return the simulation
   * @throws IllegalArgumentException if a stiffness is so high that the run would crawl
   */
  public static ColonySimulation of(Colony colony) {
    RunSettings settings = RunSettings.STANDARD.withSampling(Sampling.inPhase(SAMPLES_PER_BEAT));
    return new ColonySimulation(
        ColonySetup.of(Checks.notNull("colony", colony).model, settings, 1));
  }

  private ColonySimulation with(RunSettings settings) {
    return new ColonySimulation(setup.with(settings, setup.threads()));
  }

  /**
   * Sets when samples are taken. A beat is a turn of the mean of the phases, each counted the way
   * that its force drives it.
   *
   * @param sampling the sampling
   * @return the changed simulation
   */
  public ColonySimulation withSampling(Sampling sampling) {
    return with(setup.settings().withSampling(sampling));
  }

  /**
   * Sets the error allowed in one step, as the root mean square over the coordinates, in radians
   * and in strokes. If a free body can meet a wall or another sphere, no more than 1e-7 of the
   * smallest radius is allowed.
   *
   * @param tolerance from 1e-13 to 1e-4
   * @return the changed simulation
   */
  public ColonySimulation withTolerance(double tolerance) {
    return with(setup.settings().withTolerance(tolerance));
  }

  /**
   * Shares each step among threads, which pays from about a hundred spheres on. The result is the
   * same to the last bit.
   *
   * @param threads at least 1; no more are used than there are cores
   * @return the changed simulation
   */
  public ColonySimulation withThreads(int threads) {
    return new ColonySimulation(
        setup.with(setup.settings(), Checks.atLeast("threads", threads, 1)));
  }

  /**
   * Puts the colony in a flow, by a wall or under outside forces, in place of any set before.
   * Gravity and an outside force act on each body.
   *
   * @param surroundings the surroundings
   * @return the changed simulation
   * @throws IllegalArgumentException if the mobility cannot have the wall, or a bead's path runs
   *     into it
   */
  public ColonySimulation withSurroundings(Surroundings surroundings) {
    RunSettings settings = setup.settings().withSurroundings(surroundings);
    return new ColonySimulation(ColonySetup.of(setup.model(), settings, setup.threads()));
  }

  /**
   * Names the times at which a flow or an outside force may jump, in place of any named before. No
   * step crosses one.
   *
   * @param times finite, in any order
   * @return the changed simulation
   */
  public ColonySimulation withBreakpoints(double... times) {
    return with(setup.settings().withBreakpoints(times));
  }

  /**
   * Adds noise, in place of any set before. Each cilium has a signal of its own, and those of the
   * first two are a swimmer's left and right under the same seed.
   *
   * @param noise the kind of noise
   * @param seed selects its path
   * @return the changed simulation
   */
  public ColonySimulation withNoise(NoiseSource noise, long seed) {
    return with(setup.settings().withNoises(new Noises(List.of(), seed))).plusNoise(noise);
  }

  /**
   * Adds noise to any set before, and leaves the earlier paths as they were.
   *
   * @param noise the kind of noise
   * @return the changed simulation, with the same seed; that is 0 unless one was set
   */
  public ColonySimulation plusNoise(NoiseSource noise) {
    return with(setup.settings().withNoises(setup.settings().noises().plus(noise, setup.units())));
  }

  /**
   * Selects other paths for all the noises.
   *
   * @param seed any number, such as a {@link GridPoint#seed}
   * @return the changed simulation
   */
  public ColonySimulation withSeed(long seed) {
    return with(setup.settings().withNoises(new Noises(setup.settings().noises().sources(), seed)));
  }

  /**
   * Gives each cilium the force with which all beat in phase at a steady rate. The bodies are where
   * they start, though a free one swims; each r is kept at b; and the surroundings are those of
   * time 0. A cilium keeps the sense in which it turns.
   *
   * @param frequency beats per unit of time, positive
   * @return this simulation, of the colony with those forces
   * @throws IllegalArgumentException if a cilium would need a force that changes its sign
   */
  public ColonySimulation calibratedTo(double frequency) {
    double rate = Angles.TURN * Checks.positive("frequency", frequency);
    ColonyModel model = SteadyBeat.calibrate(setup, rate);
    return new ColonySimulation(ColonySetup.of(model, setup.settings(), setup.threads()));
  }

  /** {@return the colony that is simulated} */
  public Colony colony() {
    return new Colony(setup.model());
  }

  /**
   * Runs for a number of beats.
   *
   * @param start a {@link Colony#start}, or a state to go on from
   * @param beats zero or more; need not be whole
   * @return the samples, which begin with the start
   * @throws IllegalArgumentException if they would not fit in memory; use {@link #stream}
   */
  public ColonyTrajectory run(ColonyState start, double beats) {
    return collect(sampler(start, Sampler.Mark.afterBeats(beats)));
  }

  /**
   * Runs for a length of time.
   *
   * @param start a {@link Colony#start}, or a state to go on from
   * @param duration zero or more
   * @return the samples, which begin with the start
   * @throws IllegalArgumentException if they would not fit in memory; use {@link #streamFor}
   */
  public ColonyTrajectory runFor(ColonyState start, double duration) {
    return collect(sampler(start, Sampler.Mark.afterTime(duration)));
  }

  /**
   * Gives the samples of {@link #run} one by one, in constant memory. The integration goes only as
   * far as the stream is read.
   *
   * @param start a {@link Colony#start}, or a state to go on from
   * @param beats zero or more; need not be whole
   * @return the samples, in order of time
   */
  public Stream<ColonyState> stream(ColonyState start, double beats) {
    return states(sampler(start, Sampler.Mark.afterBeats(beats)));
  }

  /**
   * Gives the samples of {@link #runFor} one by one, in constant memory.
   *
   * @param start a {@link Colony#start}, or a state to go on from
   * @param duration zero or more
   * @return the samples, in order of time
   */
  public Stream<ColonyState> streamFor(ColonyState start, double duration) {
    return states(sampler(start, Sampler.Mark.afterTime(duration)));
  }

  /**
   * Returns the rates, forces, power and flow at a state, under this simulation's surroundings and
   * noise. Noise on the phase rates adds to the velocities but exerts no force.
   *
   * @param state the state
   * @return the colony at that instant
   */
  public ColonySnapshot snapshot(ColonyState state) {
    double[] row = rowOf(state);
    return new ColonySnapshot(new ColonyState(colony(), row), new Solution(setup, row));
  }

  /**
   * Applies a function to copies of this simulation, each with its own path of noise, on all cores.
   * The path of member k comes from (seed, k) alone. This is a {@link Sweep} over the axis {@code
   * member} of {@code withSeed(point.seed())}; write that out for files, progress or a cluster.
   *
   * @param seed selects all the paths
   * @param size the number of members, at least 1
   * @param function runs a member
   * @param <T> the type of its result
   * @return the results, in the members' order
   */
  public <T> Grid<T> ensemble(
      long seed, int size, SerializableFunction<ColonySimulation, T> function) {
    Checks.notNull("function", function);
    return Sweep.over(Axis.integers("member", 0, Checks.atLeast("size", size, 1) - 1))
        .withSeed(seed)
        .map(point -> function.apply(withSeed(point.seed())));
  }

  /** Takes a state's coordinates, and from this colony all that cannot change. */
  double[] rowOf(ColonyState state) {
    Colony other = Checks.notNull("the state", state).colony();
    ColonyModel model = setup.model();
    if (other.ciliumCount() != model.cilia().size() || other.bodyCount() != model.bodies().size()) {
      throw Checks.invalid(
          "the state's colony", other, "as large as the simulation's, " + colony());
    }
    double[] row = model.start(state.phases());
    row[ColonyModel.TIME] = state.time();
    for (int i : model.softCilia()) {
      row[model.amplitudeAt(i)] = state.amplitude(i);
    }
    for (int j : model.freeBodies()) {
      state.pose(j).write(row, model.poseAt(j));
    }
    return row;
  }

  private Sampler sampler(ColonyState start, Sampler.Mark end) {
    return new ColonyRun(setup, rowOf(start)).until(end);
  }

  private Stream<ColonyState> states(Sampler sampler) {
    Colony colony = colony();
    return sampler.stream().map(row -> new ColonyState(colony, row));
  }

  private ColonyTrajectory collect(Sampler sampler) {
    Colony colony = colony();
    List<ColonyState> states = new ArrayList<>();
    sampler.collect(
        setup.model().width() + ColonyTrajectory.OVERHEAD,
        row -> states.add(new ColonyState(colony, row)));
    return new ColonyTrajectory(states);
  }

  @Override
  public String toString() {
    return "ColonySimulation[" + setup.settings() + "] of " + colony();
  }
}
