package io.github.trisphere.analysis;

import io.github.trisphere.core.NoiseSource;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hipparchus.random.MersenneTwister;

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

  /** All that a worker needs. */
  private record Members(Simulation simulation, NoiseSource noise, long seed)
      implements Serializable {
    long seedOf(int k) {
      return new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, k}).nextLong();
    }

    Simulation member(int k) {
      return simulation.withNoise(noise, seedOf(k));
    }

    <T> SerializableFunction<GridPoint, T> each(SerializableFunction<Simulation, T> function) {
      Checks.notNull("function", function);
      return point -> function.apply(member(point.getInt(AXIS)));
    }
  }

  private final Members members;
  private final Sweep sweep;

  private Ensemble(Members members, Sweep sweep) {
    this.members = members;
    this.sweep = sweep;
  }

  /**
   * Returns an ensemble on all the cores of this machine.
   *
   * @param simulation the swimmer, sampling and tolerance; any noise that it has is replaced
   * @param noise the kind of noise
   * @param seed selects the paths of all the members
   * @param size the number of members, at least 1
   * @return the ensemble
   */
  public static Ensemble of(Simulation simulation, NoiseSource noise, long seed, int size) {
    Simulation noisy = Checks.notNull("simulation", simulation).withNoise(noise, seed);
    return new Ensemble(
        new Members(noisy, noise, seed),
        Sweep.over(Axis.integers(AXIS, 0, Checks.atLeast("size", size, 1) - 1)));
  }

  /**
   * Returns this ensemble on a given number of threads of this JVM.
   *
   * @param threads from 1 to 4096
   * @return the changed ensemble
   */
  public Ensemble withThreads(int threads) {
    return new Ensemble(members, sweep.withThreads(threads));
  }

  /**
   * Returns this ensemble on other workers, such as a cluster.
   *
   * @param workers where the members are computed
   * @return the changed ensemble
   */
  public Ensemble withWorkers(Workers workers) {
    return new Ensemble(members, sweep.withWorkers(workers));
  }

  /**
   * Returns this ensemble with progress reports, as {@link Sweep#withProgress} gives them.
   *
   * @param listener such as {@link Progress#bar()}
   * @return the changed ensemble
   */
  public Ensemble withProgress(Consumer<? super Progress> listener) {
    return new Ensemble(members, sweep.withProgress(listener));
  }

  /**
   * Returns this ensemble with a condition that cancels it, as in {@link Sweep#withCancellation}.
   *
   * @param cancelled true cancels
   * @return the changed ensemble
   */
  public Ensemble withCancellation(BooleanSupplier cancelled) {
    return new Ensemble(members, sweep.withCancellation(cancelled));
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
    return members.member(index);
  }

  /**
   * Applies a function to every member.
   *
   * @param <T> the type of a result
   * @param function runs a member, and gives its result
   * @return each member's value, or the reason why it failed
   */
  public <T> Grid<T> map(SerializableFunction<Simulation, T> function) {
    return sweep.map(members.each(function));
  }

  /**
   * Applies a function to the members that a file lacks, as {@link Sweep#map(SerializableFunction,
   * SweepFile)} does. Only the file's label tells one ensemble from another of the same size, so
   * put the seed and the parameters in it.
   *
   * @param <T> the type of a result
   * @param function runs a member, and gives its result
   * @param file where the results are kept
   * @return each member's value, or the reason why it failed
   */
  public <T> Grid<T> map(SerializableFunction<Simulation, T> function, SweepFile<T> file) {
    return sweep.map(members.each(function), file);
  }

  /**
   * Runs every member from one start, and keeps all the samples.
   *
   * @param start the state at time 0
   * @param beats zero or more
   * @return each member's trajectory, or the reason why it failed
   */
  public Grid<Trajectory> run(State start, double beats) {
    Checks.notNull("start", start);
    Checks.nonNegative("beats", beats);
    return map(member -> member.run(start, beats));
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
    Checks.notNull("detector", detector).checkLength(Checks.nonNegative("beats", beats));
    Checks.notNull("start", start);
    Grid<TumbleStatistics> each =
        map(
            member ->
                detector.statistics(
                    member.withSampling(Sampling.inPhase(SAMPLES_PER_BEAT)).stream(start, beats)));
    return TumbleStatistics.pooled(each.cells().stream().map(GridCell::value).toList());
  }

  @Override
  public String toString() {
    return "Ensemble of " + Text.count(size(), "member") + " of " + members.simulation();
  }
}
