package io.github.trisphere.core;

import io.github.trisphere.core.internal.DrivingForce;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.DynamicsHolder;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.balance.MobilityCheck;
import io.github.trisphere.core.internal.balance.PlanarBalance;
import io.github.trisphere.core.internal.flow.EquationsOfMotion;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.HipparchusVersion;
import io.github.trisphere.core.internal.support.Text;
import java.util.List;

/**
 * The three-sphere swimmer: Γ q' = (0, 0, 0, bF<sub>l</sub>, bF<sub>r</sub>), with Γ = JᵀM⁻¹J.
 *
 * <p>Here q = (x, y, θ, φ<sub>l</sub>, φ<sub>r</sub>) is the {@link State}, J the Jacobian of the
 * bead positions in the {@link Geometry}, M the {@link Mobility}, and F<sub>i</sub> the {@link
 * ForceProfile}s. Any consistent units serve.
 *
 * <p>Unless the body resists turning, Γ is singular where each phase is −atan(H/L) or half a turn
 * on: there the scaffold can turn while no bead moves. The rates grow without bound near those
 * points, so integrate them with a {@link Simulation}, not with a solver in plain time.
 */
public final class Swimmer extends DynamicsHolder {
  private static final long serialVersionUID = 1;

  /** dt/dτ on a singular point, as closely as a double can hit one. */
  private static final double ON_SINGULAR_POINT = 1e-26;

  private final Geometry geometry;
  private final Mobility mobility;
  private final ForceProfile left;
  private final ForceProfile right;

  private Swimmer(Geometry geometry, Mobility mobility, ForceProfile left, ForceProfile right) {
    super(dynamics(geometry, mobility, left, right));
    this.geometry = geometry;
    this.mobility = mobility;
    this.left = left;
    this.right = right;
  }

  /**
   * Returns a swimmer whose two flagella have the same profile.
   *
   * @param geometry its shape
   * @param mobility the fluid's response
   * @param profile the driving force of each flagellum
   * @return the swimmer
   * @throws IllegalArgumentException if the profile reaches zero, is not finite or is not
   *     2π-periodic, or the mobility is not positive definite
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
   *     2π-periodic, or the mobility is not positive definite
   */
  public static Swimmer of(
      Geometry geometry, Mobility mobility, ForceProfile left, ForceProfile right) {
    return new Swimmer(
        Checks.notNull("geometry", geometry),
        Checks.notNull("mobility", mobility),
        Checks.notNull("left", left),
        Checks.notNull("right", right));
  }

  private static Dynamics dynamics(
      Geometry geometry, Mobility mobility, ForceProfile left, ForceProfile right) {
    HipparchusVersion.require();
    boolean shared = left.equals(right);
    DrivingForce leftDrive = new DrivingForce(shared ? "profile" : "left profile", new Force(left));
    DrivingForce rightDrive =
        shared ? leftDrive : new DrivingForce("right profile", new Force(right));
    boolean equal = shared || leftDrive.matches(rightDrive);
    if (equal) {
      rightDrive = leftDrive;
    }
    double b = geometry.orbitRadius();
    MobilityCheck check =
        MobilityCheck.of(
            new MobilityMatrix.Source(geometry, mobility),
            b,
            geometry.halfSpacing() / b,
            geometry.bodyOffset() / b);
    double force = Math.abs(leftDrive.mean()) / 2 + Math.abs(rightDrive.mean()) / 2;
    double time =
        Checks.positive("the time scale b / (mobility * force)", b / check.unit() / force);
    ForceBalance.Factory kernels =
        mobility
            .closedForm(geometry)
            .<ForceBalance.Factory>map(Direct::new)
            .orElse(general(geometry, mobility, check.unit()));
    return new Dynamics(
        kernels,
        leftDrive,
        rightDrive,
        geometry.halfSpacing() / b,
        geometry.bodyOffset() / b,
        check.rotationalDrag(),
        equal && check.symmetric(),
        new Dynamics.Units(b, force, time));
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
   * digits, however they were built), and the mobility favours neither side. Only then is synchrony
   * a solution.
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
    Dynamics dynamics = Dynamics.of(this);
    EquationsOfMotion e = new EquationsOfMotion(dynamics, true, EquationsOfMotion.QUIET);
    double delta = Angles.centred(Checks.notNull("state", state).phaseDifference());
    double turns = Math.rint(state.phaseDifference() / Angles.TURN);
    double phase = Angles.centred(state.meanPhase() - Math.PI * turns);
    if (dynamics.symmetric()) {
      e.nearSynchrony(phase, delta);
    } else {
      e.at(phase, delta);
    }
    boolean singular = e.time < ON_SINGULAR_POINT;
    if (singular && Math.abs(e.turning) > 1e-12) {
      throw Checks.invalid(
          "state",
          state,
          "off this singular point, where the turning rate is infinite; a Simulation passes"
              + " through it");
    }
    if (dynamics.symmetric() && delta == 0) {
      e.synchronous(phase);
    } else if (singular) {
      e.withoutTurning(phase, delta);
    }
    double perTime = 1 / (e.time * dynamics.units().time());
    Vector3 velocity =
        Vector3.of(e.x, e.y)
            .scaledBy(perTime * geometry.orbitRadius())
            .turnedBy(state.orientation());
    return new Rates(
        velocity.x(),
        velocity.y(),
        e.turning * perTime,
        e.meanPhase * perTime,
        e.difference * perTime);
  }

  /**
   * Returns the beads' positions, velocities and forces, and the power.
   *
   * @param state the state
   * @return the beads at that instant
   * @throws IllegalArgumentException where {@link #rates} does
   */
  public Snapshot snapshot(State state) {
    Rates rates = rates(state);
    Dynamics dynamics = Dynamics.of(this);
    Dynamics.Units units = dynamics.units();
    PlanarBalance k =
        general(geometry, mobility, units.length() / units.time() / units.force()).create();
    k.place(state.leftPhase(), state.rightPhase());
    k.forceLeft = dynamics.left().at(state.leftPhase()) / units.force();
    k.forceRight = dynamics.right().at(state.rightPhase()) / units.force();
    k.solve();
    double turning = rates.orientation() * units.time();
    double normalLeft = k.normalLeft + k.normalLeftPerTurn * turning;
    double normalRight = k.normalRight + k.normalRightPerTurn * turning;
    Vector3 onLeft =
        Vector3.of(
                normalLeft * k.cosLeft - k.forceLeft * k.sinLeft,
                normalLeft * k.sinLeft + k.forceLeft * k.cosLeft)
            .scaledBy(units.force())
            .turnedBy(state.orientation());
    Vector3 onRight =
        Vector3.of(
                k.forceRight * k.sinRight - normalRight * k.cosRight,
                normalRight * k.sinRight + k.forceRight * k.cosRight)
            .scaledBy(units.force())
            .turnedBy(state.orientation());
    double energy = units.force() * units.length();
    return new Snapshot(
        geometry,
        state,
        rates,
        List.of(onLeft, onRight, onLeft.plus(onRight).scaledBy(-1)),
        Vector3.of(0, 0, (k.bodyTorque + k.bodyTorquePerTurn * turning) * energy),
        (k.forceLeft * rates.leftPhase() + k.forceRight * rates.rightPhase()) * energy);
  }

  @Override
  public String toString() {
    String forces =
        left.equals(right)
            ? "F = " + Text.describe(left)
            : "left F = " + Text.describe(left) + ", right F = " + Text.describe(right);
    return Text.format("Swimmer[%s, %s, %s]", geometry, Text.describe(mobility), forces);
  }

  private record Force(ForceProfile profile) implements DrivingForce.Function {
    @Override
    public double at(double phase) {
      return profile.at(phase);
    }
  }

  private record Direct(ClosedForm form) implements ForceBalance.Factory {
    @Override
    public ForceBalance create() {
      return new ClosedFormBalance(form);
    }
  }

  private static PlanarBalance.Factory general(Geometry geometry, Mobility mobility, double unit) {
    double b = geometry.orbitRadius();
    return new PlanarBalance.Factory(
        new MobilityMatrix.Source(geometry, mobility),
        b,
        geometry.halfSpacing() / b,
        geometry.bodyOffset() / b,
        unit);
  }
}
