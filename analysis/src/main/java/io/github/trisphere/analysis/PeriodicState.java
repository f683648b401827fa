package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.internal.returnmap.Budget;
import io.github.trisphere.analysis.internal.returnmap.ClosedArc;
import io.github.trisphere.analysis.internal.returnmap.Linearization;
import io.github.trisphere.analysis.internal.returnmap.PeriodicOrbit;
import io.github.trisphere.analysis.internal.returnmap.PeriodicOrbitScan;
import io.github.trisphere.analysis.internal.returnmap.Polyline;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Listing;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A way of beating in which δ repeats every beat: synchrony, or an oscillation of δ, stable or not.
 * The cell then swims along a {@link Helix}, which in the plane is a circle or a straight line.
 */
public final class PeriodicState implements Serializable {
  private static final long serialVersionUID = 4;

  /**
   * The most by which a state may differ from the one that a swimmer is found to have in its place:
   * as a share of the period, and in radians of δ. That admits states found with any accuracy.
   */
  private static final double SAME_PERIOD = 3e-3, SAME_DIFFERENCE = 0.03;

  private final Fate.Kind kind;
  private final PeriodicOrbit orbit;

  PeriodicState(PeriodicOrbit orbit) {
    this(orbit.antiphase() ? Fate.Kind.ANTIPHASE : Fate.Kind.NEAR_IN_PHASE, orbit);
  }

  private PeriodicState(Fate.Kind kind, PeriodicOrbit orbit) {
    this.kind = kind;
    this.orbit = orbit;
  }

  /**
   * Finds all of a swimmer's periodic states with {@link Accuracy#standard()}.
   *
   * @param swimmer the swimmer
   * @return the states; see {@link #all(Swimmer, Accuracy)}
   */
  public static List<PeriodicState> all(Swimmer swimmer) {
    return all(swimmer, Accuracy.standard());
  }

  /**
   * Finds all of a swimmer's periodic states, stable and unstable, each once, in order of δ.
   *
   * <p>For a symmetric swimmer the first is synchrony, and the others lie in 0 &lt; δ &lt; 2π; a
   * state and its mirror image are two states. For any other swimmer each is shifted by whole turns
   * so that the middle of its range lies in [−π/2, 3π/2), and the list is empty if δ drifts.
   *
   * @param swimmer the swimmer
   * @param accuracy the tolerance, and the budget for the whole list
   * @return the states
   * @throws IllegalArgumentException if a band of orbits is periodic, as with H = 0 and an even
   *     profile
   * @throws UndecidedException if the budget runs out
   */
  public static List<PeriodicState> all(Swimmer swimmer, Accuracy accuracy) {
    Dynamics dynamics = Dynamics.of(swimmer);
    Budget budget = Checks.notNull("accuracy", accuracy).budget();
    List<PeriodicState> states = new ArrayList<>();
    PeriodicOrbitScan.run(dynamics, budget).forEach(orbit -> states.add(new PeriodicState(orbit)));
    if (dynamics.symmetric()) {
      states.add(synchronous(swimmer, 0, budget));
    }
    states.sort(Comparator.comparingDouble(state -> state.orbit.middle()));
    return new Listing<>(states);
  }

  /** Returns synchrony at δ = 2π·turns. */
  static PeriodicState synchronous(Swimmer swimmer, double turns, Budget budget) {
    Dynamics dynamics = Dynamics.of(swimmer);
    double logMultiplier = Linearization.logMultiplierOfSynchrony(dynamics, budget);
    Stroke stroke = Stroke.of(swimmer);
    Polyline line =
        new Polyline(new double[] {0, dynamics.direction() * TURN}, new double[2], new double[2]);
    return new PeriodicState(
        Fate.Kind.SYNCHRONIZED,
        new PeriodicOrbit(false, logMultiplier, 0, 0, stroke.period(), 0, stroke.screw, line)
            .slipped(turns));
  }

  /** Returns the same state with δ a whole number of turns further on. */
  PeriodicState slipped(double turns) {
    return turns == 0 ? this : new PeriodicState(kind, orbit.slipped(turns));
  }

  /**
   * Finds this state's orbit again in a swimmer, and refuses it if the swimmer has no such state.
   *
   * @return the orbit; none for synchrony
   */
  Optional<ClosedArc> retrace(Swimmer swimmer, Budget budget) {
    Dynamics dynamics = Dynamics.of(swimmer);
    State start = StateCurve.withoutSlips(start());
    if (kind == Fate.Kind.SYNCHRONIZED) {
      if (dynamics.symmetric() && hasPeriod(Stroke.of(swimmer).period())) {
        return Optional.empty();
      }
    } else if (!dynamics.symmetric() || start.phaseLag() != 0) {
      int timeDirection = orbit.logMultiplier() > 0 ? -1 : 1;
      Optional<ClosedArc> closed =
          ClosedArc.through(dynamics, start.meanPhase(), start.phaseLag(), timeDirection, budget)
              .map(found -> found.slipped((double) StateCurve.slips(start())))
              .filter(found -> matches(found.measure()));
      if (closed.isPresent()) {
        return closed;
      }
    }
    throw Checks.invalid(
        "state", this, "one of this swimmer's; take it from Fate or PeriodicState.all(swimmer)");
  }

  private boolean hasPeriod(double period) {
    return Math.abs(period - period()) <= SAME_PERIOD * period;
  }

  private boolean matches(PeriodicOrbit other) {
    return hasPeriod(other.period())
        && Math.abs(other.min() - orbit.min()) <= SAME_DIFFERENCE
        && Math.abs(other.max() - orbit.max()) <= SAME_DIFFERENCE;
  }

  /** Refuses this state, in the name of a result that needs it to attract, unless it does. */
  void requireStable(String result) {
    if (!isStable()) {
      throw Checks.invalid("state", this, "stable to have " + result);
    }
  }

  /** {@return SYNCHRONIZED, NEAR_IN_PHASE or ANTIPHASE} */
  public Fate.Kind kind() {
    return kind;
  }

  /**
   * Returns the log of the factor by which one beat multiplies a small departure from this state.
   * Synchrony has no such factor where there are singular points: it is then −∞ if one of them
   * captures, and otherwise +∞. It is infinite too if a bead sticks on a jump of its force.
   *
   * @return the log of the Floquet multiplier; exactly 0 for a neutral state
   */
  public double logMultiplier() {
    return orbit.logMultiplier();
  }

  /** {@return the Floquet multiplier, e to the {@link #logMultiplier}} */
  public double multiplier() {
    return Math.exp(orbit.logMultiplier());
  }

  /** {@return whether the state attracts other starts: its log multiplier is negative} */
  public boolean isStable() {
    return orbit.logMultiplier() < 0;
  }

  /** {@return the least δ in a beat, in radians} */
  public double minPhaseDifference() {
    return orbit.min();
  }

  /** {@return the greatest δ in a beat, in radians} */
  public double maxPhaseDifference() {
    return orbit.max();
  }

  /** {@return the time of one beat, in the user's units} */
  public double period() {
    return orbit.period();
  }

  /**
   * Returns the change of θ in one beat. In space it is the integral of the spin about the cell's
   * own z axis; {@link #helix} has the whole turn.
   *
   * <p><b>The sign is opposite to that of {@link Helix#spinPerBeat}</b>, which is right-handed: a
   * cell that circles clockwise in the plane has a positive turning and a negative spin.
   *
   * @return radians, clockwise
   */
  public double turningPerBeat() {
    return orbit.turning();
  }

  /**
   * Returns the speed of the scaffold's origin along its mean path, which leaves out the wobble
   * within a beat.
   *
   * @return the speed in the user's units; negative if the cell moves backward
   */
  public double speed() {
    return orbit.screw().distance() / period();
  }

  /**
   * Returns the curvature of the mean path.
   *
   * @return one over its radius: positive if it bends clockwise as seen from the cell's +z, 0 if
   *     the cell does not turn, and infinite if it turns on the spot
   */
  public double curvature() {
    double bend = orbit.screw().bend();
    return bend == 0 ? 0 : bend / Math.abs(orbit.screw().distance());
  }

  /** {@return the screw motion by which each beat moves the cell} */
  public Helix helix() {
    return new Helix(orbit.screw());
  }

  /** {@return a start on the orbit} */
  public State start() {
    return orbit().get(0);
  }

  /** {@return the orbit's φ and δ through one beat, in order of time, finely enough to draw} */
  public List<State> orbit() {
    return new StateCurve(orbit.curve());
  }

  @Override
  public String toString() {
    String stability =
        orbit.logMultiplier() < 0 ? "stable" : orbit.logMultiplier() > 0 ? "unstable" : "neutral";
    if (kind == Fate.Kind.SYNCHRONIZED) {
      return Text.format(
          "SYNCHRONIZED at delta = %s turns, %s: period %s, speed %s",
          Text.number(orbit.min() / TURN),
          stability,
          Text.number(period(), 5),
          Text.number(speed(), 4));
    }
    return Text.format(
        "%s, %s (multiplier %s): delta from %s to %s turns, period %s, turning %s rad per beat",
        kind,
        stability,
        Text.number(multiplier(), 3),
        Text.number(orbit.min() / TURN, 3),
        Text.number(orbit.max() / TURN, 3),
        Text.number(period(), 5),
        Text.number(turningPerBeat(), 3));
  }
}
