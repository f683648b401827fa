package io.github.trisphere.analysis;

import io.github.trisphere.core.NoiseSource;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Many copies of one simulation, each with its own path of noise, computed in parallel.
 *
 * <pre>{@code
 * Ensemble ensemble = Ensemble.of(Simulation.of(cell), noise, 42L, 100);
 * Grid<Double> headings = ensemble.map(member -> member.run(start, 50).finalState().orientation());
 * }</pre>
 *
 * <p>The path of member k comes from (seed, k) alone. Results are therefore the same for any number
 * of threads and on a cluster, and a larger ensemble begins with the members of a smaller one. An
 * ensemble is a {@link Sweep} over one axis, {@code member}, which counts from 0.
 */
public final class Ensemble {
  private static final String AXIS = "member";
  private static final int SAMPLES_PER_BEAT = 16;

  /** A trajectory keeps the time, the phases and the pose of each sample, as so many doubles. */
  private static final int PLANAR_SAMPLE = 6;

  private static final int SPATIAL_SAMPLE = 12;
  private static final int MAX_TRIAL_SAMPLES = 100_000;

  /**
   * A function of a member and its index, such as one that starts each member from its own state.
   *
   * @param <T> the type of a result
   */
  @FunctionalInterface
  public interface MemberFunction<T> extends Serializable {
    /**
     * Runs a member.
     *
     * @param member the simulation, with that member's noise
     * @param index k, from 0 to size() − 1
     * @return its result
     */
    T apply(Simulation member, int index);
  }

  private final Simulation simulation;
  private final Sweep sweep;

  private Ensemble(Simulation simulation, Sweep sweep) {
    this.simulation = simulation;
    this.sweep = sweep;
  }

  /**
   * Returns copies of a simulation, with all its noises, surroundings and steering, on all the
   * cores of this machine. Without noise, the members differ only if their starts do.
   *
   * @param simulation what each member is; its own seed is not used
   * @param seed selects the paths of all the members
   * @param size the number of members, at least 1
   * @return the ensemble
   */
  public static Ensemble of(Simulation simulation, long seed, int size) {
    return new Ensemble(
        Checks.notNull("simulation", simulation).withSeed(seed),
        Sweep.over(Axis.integers(AXIS, 0, Checks.atLeast("size", size, 1) - 1)).withSeed(seed));
  }

  /**
   * Returns an ensemble with one kind of noise, as {@link #of(Simulation, long, int)} does.
   *
   * @param simulation what each member is; any noise that it has is replaced
   * @param noise the kind of noise
   * @param seed selects the paths of all the members
   * @param size the number of members, at least 1
   * @return the ensemble
   */
  public static Ensemble of(Simulation simulation, NoiseSource noise, long seed, int size) {
    return of(Checks.notNull("simulation", simulation).withNoise(noise, seed), seed, size);
  }

  /**
   * Returns this ensemble on a given number of threads of this JVM.
   *
   * @param threads from 1 to 4096
   * @return the changed ensemble
   */
  public Ensemble withThreads(int threads) {
    return new Ensemble(simulation, sweep.withThreads(threads));
  }

  /**
   * Returns this ensemble on other workers, such as a cluster.
   *
   * @param workers where the members are computed
   * @return the changed ensemble
   */
  public Ensemble withWorkers(Workers workers) {
    return new Ensemble(simulation, sweep.withWorkers(workers));
  }

  /**
   * Returns this ensemble with progress reports, as {@link Sweep#withProgress} gives them.
   *
   * @param listener such as {@link Progress#bar()}
   * @return the changed ensemble
   */
  public Ensemble withProgress(Consumer<? super Progress> listener) {
    return new Ensemble(simulation, sweep.withProgress(listener));
  }

  /**
   * Returns this ensemble with a condition that cancels it, as in {@link Sweep#withCancellation}.
   *
   * @param cancelled true cancels
   * @return the changed ensemble
   */
  public Ensemble withCancellation(BooleanSupplier cancelled) {
    return new Ensemble(simulation, sweep.withCancellation(cancelled));
  }

  /** {@return the number of members} */
  public int size() {
    return sweep.size();
  }

  /**
   * Returns one member, to run by itself.
   *
   * @param index k, from 0 to size() − 1
   * @return the simulation, with that member's noise
   */
  public Simulation member(int index) {
    if (index < 0 || index >= size()) {
      throw Checks.invalid("index", index, "from 0 to " + (size() - 1));
    }
    return simulation.withSeed(sweep.point(index).seed());
  }

  /**
   * Applies a function to every member.
   *
   * @param <T> the type of a result
   * @param function runs a member, and gives its result
   * @return each member's value, or the reason why it failed
   */
  public <T> Grid<T> map(SerializableFunction<Simulation, T> function) {
    return mapIndexed(withoutIndex(function));
  }

  /**
   * Applies a function to the members that a file lacks, as {@link Sweep#map(SerializableFunction,
   * SweepFile)} does. A file of another seed or size is refused. Only its label tells one
   * simulation from another, so put the parameters in that.
   *
   * @param <T> the type of a result
   * @param function runs a member, and gives its result
   * @param file where the results are kept
   * @return each member's value, or the reason why it failed
   */
  public <T> Grid<T> map(SerializableFunction<Simulation, T> function, SweepFile<T> file) {
    return mapIndexed(withoutIndex(function), file);
  }

  private static <T> MemberFunction<T> withoutIndex(SerializableFunction<Simulation, T> function) {
    Checks.notNull("function", function);
    return (member, index) -> function.apply(member);
  }

  /**
   * Applies a function to every member and its index.
   *
   * @param <T> the type of a result
   * @param function runs a member, and gives its result
   * @return each member's value, or the reason why it failed
   */
  public <T> Grid<T> mapIndexed(MemberFunction<T> function) {
    return sweep.map(each(function));
  }

  /**
   * Applies a function of member and index as {@link #map(SerializableFunction, SweepFile)} does.
   *
   * @param <T> the type of a result
   * @param function runs a member, and gives its result
   * @param file where the results are kept
   * @return each member's value, or the reason why it failed
   */
  public <T> Grid<T> mapIndexed(MemberFunction<T> function, SweepFile<T> file) {
    return sweep.map(each(function), file);
  }

  private <T> SerializableFunction<GridPoint, T> each(MemberFunction<T> function) {
    Checks.notNull("function", function);
    Simulation simulation = this.simulation; // The task must not capture this ensemble.
    return point -> function.apply(simulation.withSeed(point.seed()), point.getInt(AXIS));
  }

  /**
   * Runs every member from one start, and keeps all the samples.
   *
   * @param start the state at time 0
   * @param beats zero or more
   * @return each member's trajectory, or the reason why it failed
   * @throws IllegalArgumentException at once, if the samples of all members would not fit the heap
   */
  public Grid<Trajectory> run(State start, double beats) {
    return run(shared(start), beats);
  }

  /**
   * Runs each member from its own start, and keeps all the samples.
   *
   * @param starts the state of each member at time 0, in their order
   * @param beats zero or more
   * @return each member's trajectory, or the reason why it failed
   * @throws IllegalArgumentException at once, if the samples of all members would not fit the heap
   */
  public Grid<Trajectory> run(List<State> starts, double beats) {
    return run(own(starts), beats);
  }

  private Grid<Trajectory> run(SerializableFunction<Integer, State> start, double beats) {
    Checks.nonNegative("beats", beats);
    return sweep
        .withBytesPerResult(bytesOfRun(start.apply(0), beats))
        .map(each((member, k) -> member.run(start.apply(k), beats)));
  }

  /** Estimates the memory of a member's trajectory, from the first member's first beat. */
  private double bytesOfRun(State start, double beats) {
    try {
      Iterator<Sample> samples = member(0).stream(start, beats).iterator();
      State last = samples.next().state();
      double count = 0;
      double done = 0;
      for (; done < 1 && count < MAX_TRIAL_SAMPLES && samples.hasNext(); count++) {
        last = samples.next().state();
        done = Math.abs(last.meanPhase() - start.meanPhase()) / Angles.TURN;
      }
      int variables = last.variables().length;
      int width = last.isPlanar() && variables == 0 ? PLANAR_SAMPLE : SPATIAL_SAMPLE + variables;
      return (1 + (done > 0 ? count * beats / done : 0)) * width * Double.BYTES;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return 0; // The member will fail again, and its cell will give the reason.
    }
  }

  /**
   * Runs every member from one start, and pools their statistics of runs and tumbles. The members
   * are sampled 16 times a beat, and no sample is kept.
   *
   * @param detector the rule that tells runs from tumbles
   * @param start the state at time 0
   * @param beats the length of each member's record
   * @return the pooled statistics
   * @throws java.util.NoSuchElementException with the reason, if a member failed: leaving it out
   *     could bias the rest
   */
  public TumbleStatistics tumbleStatistics(TumbleDetector detector, State start, double beats) {
    return tumbleStatistics(detector, shared(start), beats);
  }

  /**
   * Runs each member from its own start, and pools their statistics as {@link
   * #tumbleStatistics(TumbleDetector, State, double)} does.
   *
   * @param detector the rule that tells runs from tumbles
   * @param starts the state of each member at time 0, in their order
   * @param beats the length of each member's record
   * @return the pooled statistics
   */
  public TumbleStatistics tumbleStatistics(
      TumbleDetector detector, List<State> starts, double beats) {
    return tumbleStatistics(detector, own(starts), beats);
  }

  private TumbleStatistics tumbleStatistics(
      TumbleDetector detector, SerializableFunction<Integer, State> start, double beats) {
    Checks.notNull("detector", detector).checkLength(Checks.nonNegative("beats", beats));
    Grid<TumbleStatistics> each =
        mapIndexed(
            (member, k) ->
                detector.statistics(
                    member.withSampling(Sampling.inPhase(SAMPLES_PER_BEAT)).stream(
                        start.apply(k), beats)));
    return TumbleStatistics.pooled(each.cells().stream().map(GridCell::value).toList());
  }

  private static SerializableFunction<Integer, State> shared(State start) {
    Checks.notNull("start", start);
    return k -> start;
  }

  private SerializableFunction<Integer, State> own(List<State> starts) {
    if (Checks.notNull("starts", starts).size() != size()) {
      throw Checks.invalid("starts.size()", starts.size(), "the number of members, " + size());
    }
    State[] copy =
        starts.stream().map(start -> Checks.notNull("a start", start)).toArray(State[]::new);
    return k -> copy[k];
  }

  @Override
  public String toString() {
    return "Ensemble of " + Text.count(size(), "member") + " of " + simulation;
  }
}
