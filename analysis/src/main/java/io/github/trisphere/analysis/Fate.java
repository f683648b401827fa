package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.returnmap.AttractorSearch;
import io.github.trisphere.analysis.internal.returnmap.Budget;
import io.github.trisphere.analysis.internal.returnmap.CircleMap;
import io.github.trisphere.analysis.internal.returnmap.Drift;
import io.github.trisphere.analysis.internal.returnmap.FixedPointSearch;
import io.github.trisphere.analysis.internal.returnmap.OrbitArc;
import io.github.trisphere.analysis.internal.returnmap.PeriodicOrbit;
import io.github.trisphere.analysis.internal.returnmap.PoincareMap;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.motion.Phases;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a swimmer does in the long run from one start, without noise. The two profiles may differ.
 *
 * <p>Synchrony is decided by entry into a singular point's wedge, or into the band where δ shrinks
 * by a fixed factor each beat, never by a threshold on δ. Drift is decided by a whole slip that
 * meets no periodic state.
 */
public final class Fate implements Serializable {
  private static final long serialVersionUID = 3;

  /** The kinds of long-run behaviour. */
  public enum Kind {
    /** δ reaches, or tends to, a whole number of turns. */
    SYNCHRONIZED,
    /** δ repeats every beat, and cos δ averaged over φ is not negative. */
    NEAR_IN_PHASE,
    /** δ repeats every beat, and cos δ averaged over φ is negative. */
    ANTIPHASE,
    /** One flagellum beats faster than the other, so δ rises or falls for ever. */
    DRIFTING,
    /** The budget of beats ran out first. */
    UNDECIDED
  }

  private final Kind kind;
  private final @Nullable PeriodicState periodic;
  private final @Nullable Drift drift;
  private final int maxBeats;

  private Fate(@Nullable PeriodicState periodic, @Nullable Drift drift, Accuracy accuracy) {
    kind = periodic != null ? periodic.kind() : drift != null ? Kind.DRIFTING : Kind.UNDECIDED;
    this.periodic = periodic;
    this.drift = drift;
    maxBeats = accuracy.maxBeats();
  }

  /**
   * Finds a start's fate with {@link Accuracy#standard()}.
   *
   * @param swimmer the swimmer
   * @param start the start
   * @return its fate
   */
  public static Fate of(Swimmer swimmer, State start) {
    return of(swimmer, start, Accuracy.standard());
  }

  /**
   * Finds a start's fate.
   *
   * @param swimmer the swimmer
   * @param start the start
   * @param accuracy the tolerance, and the budget after which the fate is UNDECIDED
   * @return its fate
   */
  public static Fate of(Swimmer swimmer, State start, Accuracy accuracy) {
    Checks.notNull("start", start);
    Budget budget = Checks.notNull("accuracy", accuracy).budget();
    try {
      return follow(swimmer, start, accuracy, budget);
    } catch (UndecidedException spent) {
      return new Fate(null, null, accuracy);
    }
  }

  /** Finds a start's fate with {@link Accuracy#standard()}, and throws if it is undecided. */
  static Fate decided(Swimmer swimmer, State start) {
    return follow(swimmer, start, Accuracy.standard(), Accuracy.standard().budget());
  }

  private static Fate follow(Swimmer swimmer, State start, Accuracy accuracy, Budget budget) {
    AttractorSearch attractors = new AttractorSearch(Dynamics.of(swimmer), budget);
    PoincareMap map = attractors.map();
    long slips = StateCurve.slips(start);
    if (map.logarithmic() && start.phaseLag() == 0) {
      return new Fate(PeriodicState.synchronous(swimmer, (double) slips, budget), null, accuracy);
    }
    double strip = slips + map.strip(start.phaseLag());
    FixedPointSearch search =
        attractors.follow(map.fromPhases(start.meanPhase() - Math.PI * slips, start.phaseLag()));
    OrbitArc last = search.arc();
    return switch (search.end()) {
      case CAPTURED -> {
        double turns = last.end(Phases.LAG) > 0 ? strip + 1 : strip;
        yield new Fate(PeriodicState.synchronous(swimmer, turns, budget), null, accuracy);
      }
      case PERIODIC ->
          new Fate(
              new PeriodicState(PeriodicOrbit.measure(map, last).slipped(strip)), null, accuracy);
      case STOPPED -> new Fate(null, CircleMap.drift(map, last), accuracy);
    };
  }

  /** {@return the kind of behaviour} */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns the state that the swimmer settles into, with its range of δ, multiplier and speed.
   *
   * @return the state; none if the fate is DRIFTING or UNDECIDED
   */
  public Optional<PeriodicState> periodicState() {
    return Optional.ofNullable(periodic);
  }

  /**
   * Returns the mean time of a beat.
   *
   * @return the period, in the user's unit of time
   * @throws NoSuchElementException if the fate is UNDECIDED
   */
  public double period() {
    return drift != null ? drift.period() : settled().period();
  }

  /**
   * Returns the mean change of θ in a beat. It is clockwise, and so opposite in sign to the
   * right-handed {@link Helix#spinPerBeat} of a cell in the plane.
   *
   * @return radians per beat, clockwise
   * @throws NoSuchElementException if the fate is UNDECIDED
   */
  public double turningPerBeat() {
    return drift != null ? drift.turning() : settled().turningPerBeat();
  }

  /**
   * Returns the slip rate. It is exact in a {@link #locking()}. Otherwise it is good to 1e-6, and
   * to 1e-4 where a parameter is within about 1e-8 of the edge of a locking.
   *
   * @return turns of δ per beat, positive if δ rises; 0 unless DRIFTING
   * @throws NoSuchElementException if the fate is UNDECIDED
   */
  public double slipsPerBeat() {
    if (drift != null) {
      return drift.slip();
    }
    settled();
    return 0;
  }

  /**
   * Returns the ratio in which the flagella lock. Synchrony and the other periodic states are 1:1.
   * Any other ratio is DRIFTING, and counts only if its cycle attracts: two flagella that do not
   * feel each other are not locked, whatever their frequencies.
   *
   * @return the locking; none if there is none with at most {@value Locking#MAX_ORDER} beats of
   *     each flagellum, or if the fate is UNDECIDED
   */
  public Optional<Locking> locking() {
    if (drift != null && drift.locked()) {
      return Optional.of(Locking.of(drift.leftBeats(), drift.rightBeats()));
    }
    return periodicState().map(state -> Locking.of(1, 1));
  }

  private PeriodicState settled() {
    if (periodic == null) {
      throw new NoSuchElementException("The fate is " + this);
    }
    return periodic;
  }

  @Override
  public String toString() {
    if (drift != null) {
      return Text.format(
          "DRIFTING%s: %s slips and %s rad of turning per beat, period %s",
          locking().map(ratio -> ", locked " + ratio).orElse(""),
          Text.number(drift.slip(), 4),
          Text.number(drift.turning(), 4),
          Text.number(drift.period(), 5));
    }
    return periodic != null
        ? periodic.toString()
        : "UNDECIDED after maxBeats = " + maxBeats + "; allow more with Accuracy.withMaxBeats";
  }
}
