package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.reduction.Adjoint;
import io.github.trisphere.analysis.internal.reduction.Kick;
import io.github.trisphere.analysis.internal.returnmap.Budget;
import io.github.trisphere.analysis.internal.returnmap.ClosedArc;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Warnings;
import java.io.Serializable;
import java.util.Optional;

/**
 * The phase response curve of a periodic beat: the lasting advance, in radians, from a small kick.
 * An advance of 2π is one beat, and a positive one brings every later beat forward in time.
 *
 * <p>It comes from the adjoint of the equations of motion, so it is exact to first order in the
 * kick, however short that is.
 *
 * <pre>{@code
 * PhaseResponse response = PhaseResponse.of(cell.held());
 * response.toForce(Side.LEFT, 1.0);
 * response.lockingRange(Vector3.of(0, 0.1, 0));
 * }</pre>
 *
 * @since 0.3.0
 */
public final class PhaseResponse implements Serializable {
  private static final long serialVersionUID = 1;

  /** The orbit's error enters the response divided by 1 − μ, so it is found more closely. */
  private static final Accuracy ACCURACY = Accuracy.standard().withTolerance(1e-11);

  /** The swimmer that responds. */
  private final Swimmer swimmer;

  /** Its beat. */
  private final PeriodicState state;

  /** The gradient of the phase along that beat. */
  private final Adjoint adjoint;

  /** The state's φ, less that of the adjoint's orbit, which leaves out whole turns of δ. */
  private final double shift;

  private PhaseResponse(Swimmer swimmer, PeriodicState state, ClosedArc closed) {
    this.swimmer = swimmer;
    this.state = state;
    adjoint = new Adjoint(closed.map(), closed.arc());
    shift = Math.PI * (closed.slips() % 2);
  }

  /**
   * Returns the response of the state that the start φ = δ = 0 settles in.
   *
   * @param swimmer the swimmer
   * @return its response
   * @throws IllegalArgumentException if δ drifts, and where {@link #of(Swimmer, PeriodicState)}
   *     does
   * @throws UndecidedException if the start's fate is undecided
   */
  public static PhaseResponse of(Swimmer swimmer) {
    Fate fate = Fate.decided(swimmer, State.of(0, 0));
    return of(
        swimmer,
        fate.periodicState()
            .orElseThrow(
                () ->
                    Checks.invalid(
                        "the swimmer's fate",
                        fate,
                        "a periodic state for a PhaseResponse; PhaseModel.of(swimmer) describes a"
                            + " drift")));
  }

  /**
   * Returns the response of a periodic state. Unstable synchrony has one too, with a warning: it
   * lasts only for kicks that treat both flagella alike.
   *
   * @param swimmer the swimmer
   * @param state synchrony, or another of its states that is stable
   * @return its response
   * @throws IllegalArgumentException if the state is not one of those; or if the response is not
   *     linear, since the state is synchrony through singular points, or a bead sticks on a jump of
   *     its force
   */
  public static PhaseResponse of(Swimmer swimmer, PeriodicState state) {
    Budget budget = ACCURACY.budget();
    Optional<ClosedArc> closed = Checks.notNull("state", state).retrace(swimmer, budget);
    if (closed.isPresent()) {
      state.requireStable("a PhaseResponse");
      if (Double.isInfinite(state.logMultiplier())) {
        throw Checks.invalid(
            "state", state, "one in which no bead sticks on a jump of its force; smooth the jump");
      }
      return new PhaseResponse(swimmer, state, closed.get());
    }
    Dynamics dynamics = Symmetry.requireRegular(swimmer, "Synchrony has no PhaseResponse");
    if (state.logMultiplier() > 0) {
      Warnings.once(
          PhaseResponse.class,
          "unstable synchrony",
          () ->
              "Synchrony is unstable, so its response lasts only for kicks that treat both flagella"
                  + " alike. Pass a stable state of PeriodicState.all(swimmer)");
    }
    double slips = Math.rint(state.minPhaseDifference() / Angles.TURN);
    return new PhaseResponse(
        swimmer, state, ClosedArc.synchronous(dynamics, budget).slipped(slips));
  }

  /** {@return the swimmer whose response this is} */
  public Swimmer swimmer() {
    return swimmer;
  }

  /** {@return the beat that is kicked, with its period and its orbit} */
  public PeriodicState state() {
    return state;
  }

  /**
   * Returns the response to an impulse that is added to one driving force.
   *
   * @param side the flagellum
   * @param meanPhase (φ_l + φ_r)/2 at the kick, on the {@linkplain PeriodicState#orbit state's
   *     orbit}; if that runs backward for a while and passes it more than once, one of the passages
   * @return radians per unit of force times time
   */
  public double toForce(Side side, double meanPhase) {
    Kick kick = Kick.onForce(Dynamics.of(swimmer), Checks.notNull("side", side));
    return adjoint.response(kick, onOrbit(meanPhase));
  }

  /**
   * Returns the response to a uniform flow that moves the fluid a short way. A free cell is carried
   * along, and does not respond.
   *
   * @param direction the flow's direction in the cell frame, of any length but zero
   * @param meanPhase (φ_l + φ_r)/2 at the kick, as in {@link #toForce}
   * @return radians per unit of distance
   */
  public double toFlow(Vector3 direction, double meanPhase) {
    Vector3 unit = Checks.direction("direction", direction);
    double phase = onOrbit(meanPhase);
    return swimmer.isHeld() ? adjoint.response(Kick.ofFluid(Dynamics.of(swimmer), unit), phase) : 0;
  }

  /**
   * Returns half the width of the 1:1 Arnold tongue in the weak flow u cos ωt. The beat locks to
   * the flow if ω is within this of its own 2π/period.
   *
   * @param flow the amplitude u, a velocity in the cell frame
   * @return radians per unit of time; 0 for a free cell
   */
  public double lockingRange(Vector3 flow) {
    double speed = Checks.finite("flow", flow).norm();
    return speed == 0 || !swimmer.isHeld()
        ? 0
        : speed
            * adjoint.firstHarmonic(Kick.ofFluid(Dynamics.of(swimmer), flow.scaledBy(1 / speed)));
  }

  private double onOrbit(double meanPhase) {
    return Angles.wrapped(Checks.finite("meanPhase", meanPhase) - shift);
  }

  @Override
  public String toString() {
    return "PhaseResponse of " + state;
  }
}
