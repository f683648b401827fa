package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.motion.Phases.LAG;

import io.github.trisphere.analysis.internal.returnmap.OrbitArc;
import io.github.trisphere.analysis.internal.returnmap.PoincareMap;
import io.github.trisphere.analysis.internal.returnmap.PoincareSection;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * δ<sub>n+1</sub> = P(δ<sub>n</sub>): the phase difference one beat later. P never decreases, and
 * its fixed points are the {@link PeriodicState}s.
 *
 * <p>A line of constant φ will not do as the section, since φ can run backward. The section is the
 * line of equal work, ∫Q<sub>l</sub> dφ<sub>l</sub> + Q<sub>r</sub> dφ<sub>r</sub> (see {@link
 * Swimmer}), through a point on δ = 0. For constant forces on circles it is a line of constant φ.
 */
public final class ReturnMap implements Serializable {
  private static final long serialVersionUID = 2;

  /** The section is followed from δ = 0, so the cost grows with the distance. */
  private static final double FURTHEST = 1000;

  private final Dynamics dynamics;
  private final double sectionPhase;
  private final Accuracy accuracy;

  private ReturnMap(Dynamics dynamics, double sectionPhase, Accuracy accuracy) {
    dynamics.direction();
    this.dynamics = dynamics;
    this.sectionPhase = sectionPhase;
    this.accuracy = accuracy;
  }

  /**
   * Returns a swimmer's map on the section through φ = π/2, δ = 0, which lies between the singular
   * points.
   *
   * @param swimmer the swimmer; the two profiles may differ
   * @return the map
   */
  public static ReturnMap of(Swimmer swimmer) {
    return new ReturnMap(Dynamics.of(swimmer), Math.PI / 2, Accuracy.standard());
  }

  /**
   * Moves the section.
   *
   * @param meanPhase φ where the section meets δ = 0
   * @return the changed map
   */
  public ReturnMap withSection(double meanPhase) {
    return new ReturnMap(dynamics, Angles.centred(Checks.finite("meanPhase", meanPhase)), accuracy);
  }

  /**
   * Sets the error allowed in one step.
   *
   * @param tolerance from 1e-13 to 1e-4; by default 1e-10
   * @return the changed map
   */
  public ReturnMap withTolerance(double tolerance) {
    return new ReturnMap(dynamics, sectionPhase, accuracy.withTolerance(tolerance));
  }

  /**
   * Returns a point of the section.
   *
   * @param phaseDifference δ, from −1000 to 1000
   * @return the state on the section with that δ
   */
  public State state(double phaseDifference) {
    Checks.between("phaseDifference", phaseDifference, -FURTHEST, FURTHEST);
    return State.of(
        PoincareSection.phaseAt(dynamics, sectionPhase, 0, phaseDifference), phaseDifference);
  }

  /**
   * Applies the map.
   *
   * @param phaseDifference δ on the section, from −1000 to 1000
   * @return δ one beat later; exactly a whole number of turns if a singular point captures the
   *     orbit
   */
  public double next(double phaseDifference) {
    return apply(1, phaseDifference);
  }

  /**
   * Applies the map backward in time.
   *
   * @param phaseDifference δ on the section, from −1000 to 1000
   * @return δ one beat earlier; exactly a whole number of turns if the orbit came out of a singular
   *     point
   */
  public double previous(double phaseDifference) {
    return apply(-1, phaseDifference);
  }

  private double apply(int timeDirection, double difference) {
    State start = state(difference);
    if (dynamics.symmetric() && Angles.centred(difference) == 0) {
      return difference;
    }
    PoincareMap map = new PoincareMap(dynamics, timeDirection, accuracy.budget());
    OrbitArc arc = map.fromPhases(start.meanPhase(), difference);
    double coordinate = arc.end(LAG) * (arc.captured() ? Double.POSITIVE_INFINITY : 1);
    return map.difference(coordinate, map.strip(difference));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("ReturnMap at phi = " + Text.number(sectionPhase) + ":");
    for (double difference : new double[] {0.1, 1, 3, 5}) {
      text.append(
          Text.format("  %s -> %s", Text.number(difference), Text.number(next(difference), 4)));
    }
    return text.toString();
  }
}
