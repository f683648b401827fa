package io.github.trisphere.core;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.DynamicsHolder;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.curve.DrivingForce;
import io.github.trisphere.core.internal.curve.ElasticForce;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.HipparchusVersion;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.support.Warnings;
import java.util.List;

/**
 * The three-sphere swimmer: JᵀM⁻¹J q' = (0, 0, Q<sub>l</sub>, Q<sub>r</sub>), with Q<sub>i</sub> =
 * F<sub>i</sub> |dR<sub>i</sub>/dφ<sub>i</sub>| − ∂U/∂φ<sub>i</sub>.
 *
 * <p>Here q' is the cell's velocity, its spin and the two phase rates, J the Jacobian of the
 * spheres' motion in the {@link Geometry}, M the {@link Mobility}, F<sub>i</sub> the {@link
 * ForceProfile}s and U the {@link Coupling}. Any consistent units serve.
 *
 * <p>Unless the body resists turning or is held, or the flagella have {@linkplain #withFriction
 * friction}, the equations are singular where each phase is −atan(H/L) or half a turn on: there the
 * scaffold can turn while no bead moves. The rates grow without bound near those points, so
 * integrate them with a {@link Simulation}, not with a solver in plain time.
 */
public final class Swimmer extends DynamicsHolder {
  private static final long serialVersionUID = 3;

  /** The size of H/b whose effects cannot be told from rounding error. */
  private static final double UNRESOLVED = 2e-9;

  /**
   * The body's drag against turning, over ξb², above which leaving it out is probably a mistake.
   * The paper's is 0.005.
   */
  private static final double LARGE_BODY = 0.25;

  private final Geometry geometry;
  private final Mobility mobility;
  private final ForceProfile left;
  private final ForceProfile right;
  private final Coupling coupling;
  private final double friction;

  private Swimmer(
      Geometry geometry,
      Mobility mobility,
      ForceProfile left,
      ForceProfile right,
      Coupling coupling,
      double friction,
      boolean held) {
    super(dynamics(geometry, mobility, left, right, coupling, friction, held));
    this.geometry = geometry;
    this.mobility = mobility;
    this.left = left;
    this.right = right;
    this.coupling = coupling;
    this.friction = friction;
  }

  /**
   * Returns a swimmer whose two flagella have the same profile.
   *
   * @param geometry its shape
   * @param mobility the fluid's response
   * @param profile the driving force of each flagellum
   * @return the swimmer
   * @throws IllegalArgumentException if the profile reaches zero, is not finite or is not
   *     2π-periodic, or the mobility is not positive definite, depends on the swimmer's pose, or
   *     lacks the body rotation that the orbit needs
   */
  public static Swimmer of(Geometry geometry, Mobility mobility, ForceProfile profile) {
    return of(geometry, mobility, Checks.notNull("profile", profile), profile);
  }

  /**
   * Returns a swimmer with a profile for each flagellum.
   *
   * @param geometry its shape
   * @param mobility the fluid's response
   * @param left the driving force of the left flagellum
   * @param right the driving force of the right flagellum
   * @return the swimmer
   * @throws IllegalArgumentException if a profile reaches zero, is not finite or is not
   *     2π-periodic, or the mobility is not positive definite, depends on the swimmer's pose, or
   *     lacks the body rotation that the orbit needs
   */
  public static Swimmer of(
      Geometry geometry, Mobility mobility, ForceProfile left, ForceProfile right) {
    Swimmer swimmer =
        new Swimmer(
            Checks.notNull("geometry", geometry),
            Checks.notNull("mobility", mobility),
            Checks.notNull("left", left),
            Checks.notNull("right", right),
            Spring.NONE,
            0,
            false);
    swimmer.warnOfLooseBody();
    return swimmer;
  }

  /**
   * A sphere resists turning by 8πηR³. The paper leaves that out, which is fair only for a small
   * body.
   */
  private void warnOfLooseBody() {
    double ratio = geometry.bodyRadius() / geometry.orbitRadius();
    double omitted = 4.0 / 3 * ratio * ratio * geometry.bodyRadius() / geometry.beadRadius();
    if (Dynamics.of(this).singular() && omitted > LARGE_BODY) {
      Warnings.once(
          Swimmer.class,
          "large body without rotation",
          () ->
              Text.format(
                  "The mobility (%s) gives the body no drag against turning, although with a radius of %s it would have %s times a bead's"
                      + " at the orbit's radius. That can change the type of stability: call withBodyRotation()",
                  Text.describe(mobility),
                  Text.number(geometry.bodyRadius()),
                  Text.number(omitted, 2)));
    }
  }

  private static Dynamics dynamics(
      Geometry geometry,
      Mobility mobility,
      ForceProfile left,
      ForceProfile right,
      Coupling coupling,
      double friction,
      boolean held) {
    HipparchusVersion.require();
    boolean shared = left.equals(right);
    DrivingForce leftDrive = new DrivingForce(shared ? "profile" : "left profile", left);
    DrivingForce rightDrive = shared ? leftDrive : new DrivingForce("right profile", right);

    // The ramp that stands for a jump is wider than rounding error, and hides more.
    Geometry resolved =
        geometry.withoutOffsetBelow(
            leftDrive.features().hasJumps()
                ? 1e-7 * geometry.halfSpacing()
                : UNRESOLVED * geometry.orbitRadius());
    return new Dynamics(
        resolved.scaffold(),
        new MobilityMatrix.Source(mobility),
        mobility.closedForm(resolved).orElse(null),
        leftDrive,
        shared || leftDrive.matches(rightDrive) ? leftDrive : rightDrive,
        coupling.equals(Spring.NONE) ? null : new ElasticForce(coupling),
        friction,
        held);
  }

  /**
   * Links the two flagella, in place of any link set before.
   *
   * <p>A coupling so strong that Q<sub>l</sub> + Q<sub>r</sub> vanishes somewhere can stall the
   * beat. Such a swimmer may be simulated for a duration; anything that counts beats refuses it.
   *
   * @param coupling the elastic energy
   * @return the linked swimmer
   * @throws IllegalArgumentException if the energy is not finite, continuous and 2π-periodic
   */
  public Swimmer withCoupling(Coupling coupling) {
    return new Swimmer(
        geometry, mobility, left, right, Checks.notNull("coupling", coupling), friction, isHeld());
  }

  /**
   * Gives each flagellum an internal friction, in place of any set before. It adds ζ |dR/dφ|² to
   * the friction on that flagellum's phase, so the larger it is beside a bead's drag, the less the
   * beat's speed yields to load.
   *
   * <p>The forces stay as they are, so the beat slows. With ζ &gt; 0 there are no singular points;
   * a ζ below 1e-12 of a bead's drag is taken as 0.
   *
   * @param friction ζ, a force per speed; zero or positive
   * @return the changed swimmer
   * @since 0.3.0
   */
  public Swimmer withFriction(double friction) {
    return new Swimmer(
        geometry,
        mobility,
        left,
        right,
        coupling,
        Checks.nonNegative("friction", friction) + 0.0,
        isHeld());
  }

  /**
   * {@return each flagellum's internal friction ζ; 0 unless one was set}
   *
   * @since 0.3.0
   */
  public double friction() {
    return friction;
  }

  /**
   * Holds the cell still, as a pipette does. Its body still stands in the fluid; the pipette does
   * not. A held cell has no singular points.
   *
   * @return the held cell
   */
  public Swimmer held() {
    return new Swimmer(geometry, mobility, left, right, coupling, friction, true);
  }

  /**
   * Multiplies both driving forces, and the coupling with them. The swimmer then goes through the
   * same motion, that many times as fast.
   *
   * @param factor positive
   * @return the changed swimmer
   */
  public Swimmer withForcesScaledBy(double factor) {
    ForceProfile scaled = left.scaledBy(Checks.positive("factor", factor));
    return new Swimmer(
        geometry,
        mobility,
        scaled,
        left.equals(right) ? scaled : right.scaledBy(factor),
        coupling.scaledBy(factor),
        friction,
        isHeld());
  }

  /** {@return whether the cell is held} */
  public boolean isHeld() {
    return Dynamics.of(this).held();
  }

  /** {@return the link between the flagella; a spring of 0 unless one was set} */
  public Coupling coupling() {
    return coupling;
  }

  /** {@return the swimmer's shape} */
  public Geometry geometry() {
    return geometry;
  }

  /** {@return the fluid's response} */
  public Mobility mobility() {
    return mobility;
  }

  /**
   * Returns a flagellum's profile.
   *
   * @param side the flagellum
   * @return its driving force
   */
  public ForceProfile profile(Side side) {
    return Checks.notNull("side", side) == Side.LEFT ? left : right;
  }

  /**
   * Tells whether left and right are mirror images: the two profiles give the same forces (to 13
   * digits, however they were built), and neither the mobility nor the coupling favours a side.
   * Only then is synchrony a solution.
   *
   * @return true if the swimmer is symmetric
   */
  public boolean isSymmetric() {
    return Dynamics.of(this).symmetric();
  }

  /**
   * Returns how fast the state changes. On a singular point with δ = 0 and equal forces, this is
   * the limit along δ = 0, in which the cell does not turn.
   *
   * @param state the state
   * @return its time derivative
   * @throws IllegalArgumentException on any other singular point, where θ' is infinite
   */
  public Rates rates(State state) {
    return solve(state, Dynamics.of(this).balance()).rates();
  }

  /**
   * Returns the beads' positions, velocities and forces, and the power, in a still fluid. For a run
   * with surroundings, steering or noise, use {@link Simulation#snapshot}.
   *
   * @param state the state
   * @return the beads at that instant
   * @throws IllegalArgumentException where {@link #rates} does
   */
  public Snapshot snapshot(State state) {
    Dynamics dynamics = Dynamics.of(this);
    return new Snapshot(
        solve(state, dynamics.balance()),
        solve(state, dynamics.generalBalance(Surroundings.none())));
  }

  private Solution solve(State state, ForceBalance balance) {
    return new Solution(this, state, balance, List.of());
  }

  @Override
  public String toString() {
    String forces =
        left.equals(right)
            ? "F = " + Text.describe(left)
            : "left F = " + Text.describe(left) + ", right F = " + Text.describe(right);
    return Text.format(
        "Swimmer[%s, %s, %s%s%s%s]",
        geometry,
        Text.describe(mobility),
        forces,
        coupling.equals(Spring.NONE) ? "" : ", coupling: " + Text.describe(coupling),
        friction == 0 ? "" : ", friction " + Text.number(friction),
        isHeld() ? ", held" : "");
  }
}
