package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.flow.PhaseFlow.EXPANSION;
import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.ORIENTATION;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.TIME;
import static io.github.trisphere.core.internal.flow.PhaseFlow.X;
import static io.github.trisphere.core.internal.flow.PhaseFlow.Y;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.PhaseFlow.Detail;
import io.github.trisphere.core.internal.flow.SaddleNode;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Listing;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A way of beating in which δ repeats every beat: synchrony, or an oscillation of δ, stable or not.
 * The cell then swims along a circle or a straight line.
 */
public final class PeriodicState implements Serializable {
  private static final long serialVersionUID = 1;

  /** A log multiplier smaller than this is within the error of its integral. */
  private static final double NEUTRAL = 1e-6;

  /** The means over one period, in the user's units. */
  private record Means(double period, double turning, double speed) implements Serializable {}

  private final Fate.Kind kind;
  private final double logMultiplier;
  private final double[] range;
  private final Means means;
  private final Polyline orbit;

  private PeriodicState(
      Fate.Kind kind, double logMultiplier, double[] range, Means means, Polyline orbit) {
    this.kind = kind;
    this.logMultiplier = logMultiplier;
    this.range = range;
    this.means = means;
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
   * @param accuracy the tolerance, and the budget for each state
   * @return the states
   * @throws IllegalArgumentException if every orbit is periodic, as with H = 0 and constant force
   * @throws UndecidedException if the budget runs out
   */
  public static List<PeriodicState> all(Swimmer swimmer, Accuracy accuracy) {
    Dynamics dynamics = Dynamics.of(swimmer);
    List<PeriodicState> states = new ArrayList<>();
    for (PeriodicState state : new Survey(dynamics, Checks.notNull("accuracy", accuracy)).run()) {
      states.add(
          dynamics.symmetric() ? state : state.slipped(-Math.floor(state.middle() / TURN + 0.25)));
    }
    if (dynamics.symmetric()) {
      states.add(synchronous(swimmer, 0, accuracy));
    }
    states.sort(Comparator.comparingDouble(PeriodicState::middle));
    return new Listing<>(states);
  }

  /** Returns synchrony at δ = 2π·turns. */
  static PeriodicState synchronous(Swimmer swimmer, double turns, Accuracy accuracy) {
    Dynamics dynamics = Dynamics.of(swimmer);
    double growth = synchronyGrowth(dynamics, accuracy);
    Stroke stroke = Stroke.of(swimmer);
    return new PeriodicState(
            Fate.Kind.SYNCHRONIZED,
            growth,
            new double[2],
            new Means(stroke.period(), 0, stroke.speed()),
            new Polyline(new double[] {0, dynamics.direction() * TURN}, new double[2]))
        .slipped(turns);
  }

  /** Returns the {@link #logMultiplier} of synchrony. */
  static double synchronyGrowth(Dynamics dynamics, Accuracy accuracy) {
    boolean captures = SaddleNode.of(dynamics, 1).stream().anyMatch(SaddleNode::captures);
    return LinearZone.of(dynamics, accuracy)
        .map(LinearZone::logMultiplier)
        .orElse(captures ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
  }

  /** Measures a closed lap, by running it once more with every variable. */
  static PeriodicState measure(Laps search, Lap closed) {
    Laps laps = search.with(Detail.STABILITY, search.accuracy());
    Lap lap = laps.from(closed.startPhase(), closed.startLevel());
    int sense = laps.sense();
    double period = lap.end(TIME);
    double spin = lap.end(ORIENTATION) / period;

    // In a frame that turns at the mean rate, the velocity and the heading are periodic.
    double[] sums = new double[4];
    lap.integrate(
        (step, place, weight) -> {
          double[] y = step.state(place);
          Vector3 velocity =
              Vector3.of(step.rate(X, place), step.rate(Y, place)).turnedBy(-spin * y[TIME]);
          sums[0] += weight * velocity.x();
          sums[1] += weight * velocity.y();
          sums[2] += weight * step.rate(TIME, place) * (y[ORIENTATION] - spin * y[TIME]);
          sums[3] += weight * step.rate(PHASE, place) * Math.cos(laps.difference(y[LEVEL], 0));
        });
    Vector3 shift = Vector3.of(sums[0], sums[1]).scaledBy(sense).turnedBy(-sums[2] / period);

    // What is no larger than the lap's own error is zero, so that a straight path is straight.
    double noise = 100 * laps.accuracy().tolerance() + 10 * Math.abs(lap.gain());
    double turning = Math.abs(lap.end(ORIENTATION)) < noise ? 0 : sense * lap.end(ORIENTATION);
    double distance = shift.norm() < noise ? 0 : Math.copySign(shift.norm(), shift.y());
    boolean neutral = Math.abs(lap.end(EXPANSION)) < NEUTRAL + Math.min(0.01, 1e3 * lap.rounding());
    double growth = neutral ? 0 : sense * lap.end(EXPANSION);
    Dynamics.Units units = laps.dynamics().units();
    double[] levels = lap.range();
    Polyline orbit = Polyline.of(lap, level -> laps.difference(level, 0));
    return new PeriodicState(
        sums[3] * laps.heading() < 0 ? Fate.Kind.ANTIPHASE : Fate.Kind.NEAR_IN_PHASE,
        growth,
        new double[] {laps.difference(levels[0], 0), laps.difference(levels[1], 0)},
        new Means(
            period * units.time(), turning, distance * units.length() / (period * units.time())),
        sense > 0 ? orbit : orbit.backward());
  }

  /** Returns the same state with δ a whole number of turns further on. */
  PeriodicState slipped(double turns) {
    double[] moved = {range[0] + TURN * turns, range[1] + TURN * turns};
    return new PeriodicState(kind, logMultiplier, moved, means, orbit.slipped(turns));
  }

  /** Returns the state with left and right swapped, in the strip 0 &lt; δ &lt; 2π. */
  PeriodicState mirrored() {
    return new PeriodicState(
        kind,
        logMultiplier,
        new double[] {TURN - range[1], TURN - range[0]},
        new Means(means.period, 0 - means.turning, means.speed),
        orbit.mirrored());
  }

  /** Returns the middle of the range of δ. */
  double middle() {
    return (range[0] + range[1]) / 2;
  }

  /** {@return SYNCHRONIZED, NEAR_IN_PHASE or ANTIPHASE} */
  public Fate.Kind kind() {
    return kind;
  }

  /**
   * Returns the log of the factor by which one beat multiplies a small departure from this state.
   * Synchrony has no such factor where there are singular points: it is then −∞ if one of them
   * captures, and otherwise +∞.
   *
   * @return the log of the Floquet multiplier; exactly 0 for a neutral state
   */
  public double logMultiplier() {
    return logMultiplier;
  }

  /** {@return the Floquet multiplier, e to the {@link #logMultiplier}} */
  public double multiplier() {
    return Math.exp(logMultiplier);
  }

  /** {@return whether the state attracts other starts: its log multiplier is negative} */
  public boolean isStable() {
    return logMultiplier < 0;
  }

  /** {@return the least δ in a beat, in radians} */
  public double minPhaseDifference() {
    return range[0];
  }

  /** {@return the greatest δ in a beat, in radians} */
  public double maxPhaseDifference() {
    return range[1];
  }

  /** {@return the time of one beat, in the user's units} */
  public double period() {
    return means.period;
  }

  /** {@return the change of θ in one beat, in radians, clockwise} */
  public double turningPerBeat() {
    return means.turning;
  }

  /**
   * Returns the speed of the scaffold's origin along its mean path, which leaves out the wobble
   * within a beat.
   *
   * @return the speed in the user's units; negative if the cell moves backward
   */
  public double speed() {
    return means.speed;
  }

  /**
   * Returns the curvature of the mean path.
   *
   * @return one over its radius: positive if it bends clockwise, 0 if the cell does not turn, and
   *     infinite if it turns on the spot
   */
  public double curvature() {
    return means.turning == 0 ? 0 : means.turning / (means.period * Math.abs(means.speed));
  }

  /** {@return a start on the orbit} */
  public State start() {
    return orbit.get(0);
  }

  /** {@return the orbit's φ and δ through one beat, in order of time, finely enough to draw} */
  public List<State> orbit() {
    return orbit;
  }

  @Override
  public String toString() {
    String stability = logMultiplier < 0 ? "stable" : logMultiplier > 0 ? "unstable" : "neutral";
    if (kind == Fate.Kind.SYNCHRONIZED) {
      return Text.format(
          "SYNCHRONIZED at delta = %s turns, %s: period %s, speed %s",
          Text.number(range[0] / TURN),
          stability,
          Text.number(period(), 5),
          Text.number(speed(), 4));
    }
    return Text.format(
        "%s, %s (multiplier %s): delta from %s to %s turns, period %s, turning %s rad per beat",
        kind,
        stability,
        Text.number(multiplier(), 3),
        Text.number(range[0] / TURN, 3),
        Text.number(range[1] / TURN, 3),
        Text.number(period(), 5),
        Text.number(turningPerBeat(), 3));
  }
}
