package io.github.trisphere.analysis;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.DrivingForce;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;

/** From a measured beat to the force behind it. */
public final class Calibration {
  private Calibration() {}

  /**
   * Returns the force F(φ) = ζ(φ) φ'(φ) that makes a swimmer beat at a given phase speed in
   * synchrony, where ζ is the friction that its geometry and mobility put on the phase.
   *
   * @param swimmer gives the geometry and the mobility; its own profiles are not used
   * @param phaseSpeed φ'(φ) in radians per unit of the user's time, 2π-periodic and never zero: a
   *     lambda, or a {@code Tabulated} of measurements
   * @return the force on each flagellum
   */
  public static ForceProfile profileFor(Swimmer swimmer, ForceProfile phaseSpeed) {
    Checks.notNull("swimmer", swimmer);
    DrivingForce speed =
        new DrivingForce("phaseSpeed", Checks.notNull("phaseSpeed", phaseSpeed)::at);
    Swimmer probe = Swimmer.of(swimmer.geometry(), swimmer.mobility(), phase -> 1);
    Symmetry.require(probe, "Calibration");
    return new Calibrated(probe, speed);
  }

  /** The probe has unit force, so its phase speed is 1/ζ. */
  private record Calibrated(Swimmer probe, DrivingForce speed) implements ForceProfile {
    @Override
    public double at(double phase) {
      return speed.at(phase) / probe.rates(State.of(phase, 0)).meanPhase();
    }

    @Override
    public String toString() {
      return "the force for a phase speed of mean " + Text.number(speed.mean());
    }
  }
}
