package io.github.trisphere.core;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.simulation.Row;
import io.github.trisphere.core.internal.simulation.Sampler;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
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
  private static final long serialVersionUID = 2;

  private final Swimmer swimmer;
  private final Sampling sampling;
  private final double tolerance;
  private final double resolution;
  private final Noises noises;
  private final Surroundings surroundings;
  private final @Nullable Steering steering;

  private Simulation(
      Swimmer swimmer,
      Sampling sampling,
      double tolerance,
      double resolution,
      Noises noises,
      Surroundings surroundings,
      @Nullable Steering steering) {
    this.swimmer = swimmer;
    this.sampling = sampling;
    this.tolerance = tolerance;
    this.resolution = resolution;
    this.noises = noises;
    this.surroundings = surroundings;
    this.steering = steering;
  }

  /**
   * Returns a simulation with no noise, 64 samples a beat and a tolerance of 1e-10.
   *
   * @param swimmer the swimmer
   * @return the simulation
   */
  public static Simulation of(Swimmer swimmer) {
    return new Simulation(
        Checks.notNull("swimmer", swimmer),
        Sampling.inPhase(64),
        1e-10,
        0,
        Noises.NONE,
        Surroundings.none(),
        null);
  }

  /**
   * Sets when samples are taken.
   *
   * @param sampling the sampling
   * @return the changed simulation
   */
  public Simulation withSampling(Sampling sampling) {
    return new Simulation(
        swimmer,
        Checks.notNull("sampling", sampling),
        tolerance,
        resolution,
        noises,
        surroundings,
        steering);
  }

  /**
   * Sets the error allowed in one step, in radians, orbit radii and reduced time. By a wall, no
   * more than 1e-7 of the smallest sphere's radius is allowed.
   *
   * @param tolerance from 1e-13 to 1e-4
   * @return the changed simulation
   */
  public Simulation withTolerance(double tolerance) {
    return new Simulation(
        swimmer, sampling, Checks.tolerance(tolerance), resolution, noises, surroundings, steering);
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
    return new Simulation(
        swimmer,
        sampling,
        tolerance,
        Checks.resolution(resolution),
        noises,
        surroundings,
        steering);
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
    return with(new Noises(List.of(), seed).plus(noise, swimmer));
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
    return with(noises.plus(noise, swimmer));
  }

  /**
   * Selects other paths for all the noises.
   *
   * @param seed any number
   * @return the changed simulation
   */
  public Simulation withSeed(long seed) {
    return with(new Noises(noises.sources(), seed));
  }

  private Simulation with(Noises other) {
    return new Simulation(swimmer, sampling, tolerance, resolution, other, surroundings, steering);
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
    Scenes.requireSuited(swimmer, Checks.notNull("surroundings", surroundings));
    return new Simulation(swimmer, sampling, tolerance, resolution, noises, surroundings, steering);
  }

  /**
   * Lets a steering control the forces, in place of any set before. It may take a force through
   * zero, and does not act on noise or on a coupling.
   *
   * @param steering the steering
   * @return the changed simulation
   */
  public Simulation withSteering(Steering steering) {
    Checks.notNull("steering", steering);
    return new Simulation(swimmer, sampling, tolerance, resolution, noises, surroundings, steering);
  }

  /** {@return the swimmer that is simulated} */
  public Swimmer swimmer() {
    return swimmer;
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
    return collect(start, afterBeats(beats));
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
    return collect(start, afterTime(duration));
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
    return stream(sampler(start, afterBeats(beats)));
  }

  private static Stream<Sample> stream(Sampler sampler) {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(sampler, Spliterator.ORDERED | Spliterator.NONNULL),
            false)
        .map(Simulation::sample);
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
    return stream(sampler(start, afterTime(duration)));
  }

  private static Sampler.Mark afterBeats(double beats) {
    return new Sampler.Mark(true, Checks.nonNegative("beats", beats));
  }

  private static Sampler.Mark afterTime(double duration) {
    return new Sampler.Mark(false, Checks.nonNegative("duration", duration));
  }

  private static Sample atZero(State start) {
    return new Sample(0, Checks.notNull("start", start));
  }

  private Sampler sampler(Sample start, Sampler.Mark end) {
    return new Sampler(
        Dynamics.of(swimmer),
        Scenes.firstRow(swimmer, Checks.notNull("start", start), surroundings, steering),
        sampling.perBeat,
        sampling.interval,
        end,
        tolerance,
        resolution,
        noises.path(start.time(), swimmer),
        Scenes.of(swimmer, surroundings, steering));
  }

  private static Sample sample(double[] row) {
    return new Sample(row[Row.TIME], State.ofRow(row, 0, row.length));
  }

  private Trajectory collect(Sample start, Sampler.Mark end) {
    Sampler sampler = sampler(start, end);
    // A beat takes a few units of reduced time, which is near enough to refuse a hopeless run.
    double beatTime = 4 * Dynamics.of(swimmer).units().time();
    double beats = end.inBeats() ? end.amount() : end.amount() / beatTime;
    double duration = end.inBeats() ? end.amount() * beatTime : end.amount();
    double expected =
        sampling.perBeat > 0 ? beats * sampling.perBeat : duration / sampling.interval;
    long limit = Trajectory.capacity(sampler.width());
    if (expected > limit) {
      throw tooLong(end, limit);
    }
    Trajectory.Builder builder = new Trajectory.Builder();
    for (long count = 0; sampler.hasNext(); count++) {
      if (count > limit) {
        throw tooLong(end, limit);
      }
      builder.add(sample(sampler.next()));
    }
    return builder.build();
  }

  private IllegalArgumentException tooLong(Sampler.Mark end, long limit) {
    return Checks.invalid(
        end.inBeats() ? "beats" : "duration",
        end.amount(),
        Text.format(
            "short enough, at %s, for the %d samples that this heap holds; take fewer with"
                + " withSampling, or stream them",
            sampling, limit));
  }

  @Override
  public String toString() {
    return Text.format(
        "Simulation[%s, tolerance %s%s%s%s] of %s",
        sampling,
        Text.number(tolerance),
        noises,
        surroundings.isEmpty() ? "" : ", " + surroundings,
        steering == null ? "" : ", steering: " + Text.describe(steering),
        swimmer);
  }
}
