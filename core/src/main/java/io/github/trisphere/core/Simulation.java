package io.github.trisphere.core;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.simulation.NoisePath;
import io.github.trisphere.core.internal.simulation.Sampler;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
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
 * swimmer without noise that starts in synchrony, or is captured into it, has δ exactly a whole
 * number of turns from then on. Interrupting the thread ends a run with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Simulation implements Serializable {
  private static final long serialVersionUID = 1;

  /** The shortest step of noise, in reduced time: some four million of them make a beat. */
  private static final double SHORTEST_NOISE_STEP = 1e-6;

  private final Swimmer swimmer;
  private final Sampling sampling;
  private final double tolerance;
  private final double resolution;
  private final @Nullable NoiseSource noise;
  private final long seed;

  private Simulation(
      Swimmer swimmer,
      Sampling sampling,
      double tolerance,
      double resolution,
      @Nullable NoiseSource noise,
      long seed) {
    this.swimmer = swimmer;
    this.sampling = sampling;
    this.tolerance = tolerance;
    this.resolution = resolution;
    this.noise = noise;
    this.seed = seed;
  }

  /**
   * Returns a simulation with no noise, 64 samples a beat and a tolerance of 1e-10.
   *
   * @param swimmer the swimmer
   * @return the simulation
   */
  public static Simulation of(Swimmer swimmer) {
    return new Simulation(
        Checks.notNull("swimmer", swimmer), Sampling.inPhase(64), 1e-10, 0, null, 0);
  }

  /**
   * Sets when samples are taken.
   *
   * @param sampling the sampling
   * @return the changed simulation
   */
  public Simulation withSampling(Sampling sampling) {
    return new Simulation(
        swimmer, Checks.notNull("sampling", sampling), tolerance, resolution, noise, seed);
  }

  /**
   * Sets the error allowed in one step, in radians, orbit radii and reduced time.
   *
   * @param tolerance from 1e-13 to 1e-4
   * @return the changed simulation
   */
  public Simulation withTolerance(double tolerance) {
    return new Simulation(swimmer, sampling, Checks.tolerance(tolerance), resolution, noise, seed);
  }

  /**
   * Treats any dip of δ below a resolution as synchrony, as a solver of limited precision does. It
   * is for comparison with such results, and acts only on a symmetric swimmer without noise.
   *
   * @param resolution from 0, the default, to 1e-3 radians
   * @return the changed simulation
   */
  public Simulation withResolution(double resolution) {
    return new Simulation(swimmer, sampling, tolerance, Checks.resolution(resolution), noise, seed);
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
    double step = Checks.positive("the noise's step", Checks.notNull("noise", noise).step());
    double shortest = SHORTEST_NOISE_STEP * Dynamics.of(swimmer).units().time();
    if (step < shortest && !noise.isSilent()) {
      throw Checks.invalid(
          "the noise's step",
          step,
          "at least "
              + Text.number(shortest)
              + " for this swimmer, or one beat takes millions of steps");
    }
    path(noise, seed).requireModerate(Text.describe(noise));
    return new Simulation(swimmer, sampling, tolerance, resolution, noise, seed);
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
   * @throws IllegalArgumentException if the samples would not fit in memory; use {@link #stream}
   */
  public Trajectory run(State start, double beats) {
    return collect(start, afterBeats(beats));
  }

  /**
   * Runs for a length of time.
   *
   * @param start the state at time 0
   * @param duration zero or more, in the user's unit of time
   * @return the samples
   * @throws IllegalArgumentException if the samples would not fit in memory; use {@link #streamFor}
   */
  public Trajectory runFor(State start, double duration) {
    return collect(start, afterTime(duration));
  }

  /**
   * Gives the samples of {@link #run} one by one, in constant memory. The integration goes only as
   * far as the stream is read.
   *
   * @param start the state at time 0
   * @param beats zero or more; need not be whole
   * @return the samples, in order of time
   */
  public Stream<Sample> stream(State start, double beats) {
    return stream(sampler(start, afterBeats(beats)));
  }

  private static Stream<Sample> stream(Sampler sampler) {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(sampler, Spliterator.ORDERED | Spliterator.NONNULL),
            false)
        .map(Simulation::sample);
  }

  /**
   * Gives the samples of {@link #runFor} one by one, in constant memory.
   *
   * @param start the state at time 0
   * @param duration zero or more, in the user's unit of time
   * @return the samples, in order of time
   */
  public Stream<Sample> streamFor(State start, double duration) {
    return stream(sampler(start, afterTime(duration)));
  }

  private static Sampler.Mark afterBeats(double beats) {
    return new Sampler.Mark(true, Checks.nonNegative("beats", beats));
  }

  private static Sampler.Mark afterTime(double duration) {
    return new Sampler.Mark(false, Checks.nonNegative("duration", duration));
  }

  private Sampler sampler(State start, Sampler.Mark end) {
    Checks.notNull("start", start);
    double[] first = {
      0, start.meanPhase(), start.phaseDifference(), start.x(), start.y(), start.orientation()
    };
    NoisePath held = noise == null || noise.isSilent() ? null : path(noise, seed);
    return new Sampler(
        Dynamics.of(swimmer),
        first,
        sampling.perBeat,
        sampling.interval,
        end,
        tolerance,
        resolution,
        held);
  }

  private NoisePath path(NoiseSource noise, long seed) {
    return new NoisePath(
        noise.signal(seed, Side.LEFT),
        noise.signal(seed, Side.RIGHT),
        noise::shape,
        noise.target() == NoiseSource.Target.FORCE,
        noise.step(),
        Dynamics.of(swimmer).units());
  }

  private static Sample sample(double[] row) {
    return new Sample(row[0], new State(row[1], row[2], row[3], row[4], row[5]));
  }

  private Trajectory collect(State start, Sampler.Mark end) {
    // A beat takes a few units of reduced time, which is near enough to refuse a hopeless run.
    double beatTime = 4 * Dynamics.of(swimmer).units().time();
    double beats = end.inBeats() ? end.amount() : end.amount() / beatTime;
    double duration = end.inBeats() ? end.amount() * beatTime : end.amount();
    double expected =
        sampling.perBeat > 0 ? beats * sampling.perBeat : duration / sampling.interval;
    long limit = Trajectory.capacity();
    if (expected > limit) {
      throw tooLong(end, limit);
    }
    Sampler sampler = sampler(start, end);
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
        "Simulation[%s, tolerance %s%s] of %s",
        sampling,
        Text.number(tolerance),
        noise == null ? "" : ", " + Text.describe(noise) + ", seed " + seed,
        swimmer);
  }
}
