package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.returnmap.ClosedArc;
import io.github.trisphere.analysis.internal.returnmap.PeriodicOrbit;
import io.github.trisphere.analysis.internal.returnmap.ScrewMotion;
import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.solver.Quadrature;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.Units;
import io.github.trisphere.core.internal.torus.TorusEquations;
import io.github.trisphere.hydrodynamics.Oseen;
import java.io.Serializable;
import java.util.Optional;

/**
 * One beat in synchrony, whether or not synchrony is stable: the period T = ∮dφ/φ' and the
 * displacement ∮(y'/φ') dφ, by quadrature, in the user's units.
 *
 * <p>The displacement depends on the geometry and the mobility alone; the profile only sets how
 * long the beat takes. Without hydrodynamic interaction the displacement is zero, unless the beads
 * change their size. A held cell has none.
 *
 * <p>{@link #of(Swimmer, PeriodicState)} gives the same for any other periodic beat.
 */
public final class Stroke implements Serializable {
  private static final long serialVersionUID = 3;

  /** A displacement below this many orbit radii is rounding error. */
  private static final double NEGLIGIBLE = 1e-14;

  private final double period;
  final ScrewMotion screw;
  private final double power;
  private final double internalDissipation;
  private final double efficiency;

  private Stroke(Swimmer swimmer, double period, ScrewMotion screw, double reducedInternalPower) {
    this.period = period;
    this.screw = screw;
    Dynamics dynamics = Dynamics.of(swimmer);
    Units units = dynamics.units();
    double energy = units.force() * units.length();
    power = dynamics.workPerBeat() * energy / period;
    internalDissipation = reducedInternalPower * energy / units.time();
    double[][] mobility =
        MobilityMatrix.of(swimmer.mobility(), swimmer.geometry(), State.of(0, 0)).toArray();
    int forward = dynamics.spatial() ? 7 : 5;
    double bodyDrag = units.mobility() / mobility[forward][forward];
    double shift = screw.distance() / units.length();
    efficiency = bodyDrag * shift * shift / (period / units.time() * dynamics.workPerBeat());
  }

  /**
   * Computes a swimmer's stroke.
   *
   * @param swimmer a symmetric swimmer
   * @return its stroke
   * @throws IllegalArgumentException if the two profiles differ; use {@link #of(Swimmer,
   *     PeriodicState)} then
   */
  public static Stroke of(Swimmer swimmer) {
    Dynamics dynamics = Symmetry.require(swimmer, "Stroke");
    TorusEquations e = new TorusEquations(dynamics, true);
    double[] means =
        Quadrature.means(
            4,
            phase -> {
              e.synchronous(phase);
              double slowness = 1 / Math.abs(e.meanPhase);
              return new double[] {
                slowness,
                e.balance.y * slowness,
                e.balance.roll * slowness,
                e.internalWork() * slowness
              };
            },
            dynamics.cuts(0));
    Units units = dynamics.units();
    double shift = Math.abs(Angles.TURN * means[1]) < NEGLIGIBLE ? 0 : Angles.TURN * means[1];
    double roll = Math.abs(Angles.TURN * means[2]) < NEGLIGIBLE ? 0 : Angles.TURN * means[2];
    return new Stroke(
        swimmer,
        Angles.TURN * means[0] * units.time(),
        ScrewMotion.straight(shift * units.length(), roll),
        means[3] / means[0]);
  }

  /**
   * Computes the stroke of any periodic state, stable or not. If the cell turns, its displacement
   * and speed are along its mean path, as {@link PeriodicState#speed} is.
   *
   * @param swimmer the swimmer; the two profiles may differ
   * @param state one of its states, from {@link Fate} or {@link PeriodicState#all}
   * @return that state's stroke
   * @throws IllegalArgumentException if the state is not this swimmer's
   * @since 0.3.0
   */
  public static Stroke of(Swimmer swimmer, PeriodicState state) {
    Optional<ClosedArc> closed =
        Checks.notNull("state", state).retrace(swimmer, Accuracy.standard().budget());
    if (closed.isEmpty()) {
      return of(swimmer);
    }
    PeriodicOrbit orbit = closed.get().measure();
    return new Stroke(swimmer, orbit.period(), orbit.screw(), closed.get().internalDissipation());
  }

  /**
   * Returns the speed under constant force F0 as the beads shrink, with Oseen interaction. This is
   * what the contour plot of Bennett and Golestanian (arXiv:1304.2956) shows. It is extrapolated
   * from a few small sizes, and is good to about 1e-9 on the paper's orbit and 1e-6 on others.
   *
   * @param geometry the shape; of the radii, only their ratio counts
   * @return the speed in units of F0/(6πηb), negative if backward
   * @throws IllegalArgumentException if the beads change their size along the orbit
   */
  public static double smallBeadSpeed(Geometry geometry) {
    double b = Checks.notNull("geometry", geometry).orbitRadius();
    double largest = Math.max(geometry.radius(Bead.LEFT), geometry.radius(Bead.BODY));
    Orbit orbit = geometry.orbit();
    boolean circle = orbit.equals(Orbit.circle());
    if (!circle && !orbit.withBeadSize(phase -> orbit.beadSize(0)).equals(orbit)) {
      throw Checks.invalid(
          "the geometry's orbit",
          orbit,
          "one with beads of constant size, or the speed grows without limit as they shrink");
    }
    // Other orbits need body rotation, with which a tiny body's spin is lost in rounding.
    double shrink =
        circle
            ? 2e-4 * Math.min(b, geometry.halfSpacing() - b) / largest
            : Math.min(0.1, 4e-3 * b / largest);
    Oseen points = Oseen.of(1 / (6 * Math.PI * b));
    Oseen fluid = circle ? points : points.withBodyRotation();
    int[] weights = circle ? new int[] {3, -3, 1} : new int[] {5, -10, 10, -5, 1};
    double speed = 0;
    for (int i = 0; i < weights.length; i++) {
      Geometry small =
          geometry.toBuilder()
              .beadRadius(geometry.beadRadius() * shrink * (i + 1))
              .bodyRadius(geometry.bodyRadius() * shrink * (i + 1))
              .build();
      speed += weights[i] * of(Swimmer.of(small, fluid, phase -> 1)).speed();
    }
    return speed;
  }

  /**
   * Returns the profile with the shortest period, and so the greatest speed if the swimmer moves at
   * all, among all with the swimmer's mean force.
   *
   * <p>With φ' = F/ζ(φ), the period ∮(ζ/F) dφ is least for F ∝ √ζ, by the Cauchy–Schwarz
   * inequality. For small beads that is F ∝ √(2 − cos 2φ).
   *
   * @param swimmer a symmetric swimmer, which gives the geometry, mobility and mean force
   * @return the profile
   */
  public static ForceProfile fastestProfile(Swimmer swimmer) {
    Dynamics dynamics = Symmetry.require(swimmer, "Stroke");
    if (dynamics.couplingActsInSynchrony()) {
      throw Checks.invalid(
          "the swimmer's coupling",
          Text.describe(swimmer.coupling()),
          "one that exerts no force in synchrony, as a spring is, for the fastest profile");
    }
    double meanForce = dynamics.left().mean();
    ForceProfile drag =
        Calibration.profileFor(swimmer.withCoupling(Coupling.spring(0)), phase -> 1);
    double unit = drag.at(0);
    double mean = Quadrature.mean(phase -> Math.sqrt(drag.at(phase) / unit), dynamics.cuts(0));
    return new Fastest(drag, unit * mean * mean, meanForce);
  }

  private record Fastest(ForceProfile drag, double typicalDrag, double meanForce)
      implements ForceProfile {
    @Override
    public double at(double phase) {
      return meanForce * Math.sqrt(drag.at(phase) / typicalDrag);
    }

    @Override
    public String toString() {
      return "the fastest profile of mean force " + Text.number(meanForce);
    }
  }

  /** {@return the time of one beat} */
  public double period() {
    return period;
  }

  /** {@return the distance moved in one beat; negative if backward} */
  public double displacement() {
    return screw.distance();
  }

  /** {@return the mean speed, displacement over period; negative if backward} */
  public double speed() {
    return displacement() / period;
  }

  /** {@return the path; in synchrony it is straight, with a roll if the orbits are not flat} */
  public Helix helix() {
    return new Helix(screw);
  }

  /** {@return the mean power of the two motors} */
  public double power() {
    return power;
  }

  /**
   * {@return the part of the mean power that the fluid dissipates; all of it without internal
   * friction}
   *
   * @since 0.3.0
   */
  public double dissipation() {
    return power - internalDissipation;
  }

  /**
   * {@return the part of the mean power that the flagella's internal friction dissipates}
   *
   * @since 0.3.0
   */
  public double internalDissipation() {
    return internalDissipation;
  }

  /**
   * Returns the power that would tow the body alone at the mean speed, over the mean power spent.
   *
   * @return ξ<sub>body</sub> v² / P, with ξ<sub>body</sub> = 6πηa in water
   */
  public double efficiency() {
    return efficiency;
  }

  @Override
  public String toString() {
    return Text.format(
        "Stroke: period %s, speed %s, displacement %s, power %s, efficiency %s",
        Text.number(period),
        Text.number(speed()),
        Text.number(displacement()),
        Text.number(power),
        Text.number(efficiency(), 4));
  }
}
