package io.github.trisphere.analysis;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.curve.DrivingForce;
import io.github.trisphere.core.internal.curve.ElasticForce;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.support.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From a measured beat to the force behind it. */
public final class Calibration {
  private Calibration() {}

  /**
   * Returns the force F(φ) = ζ(φ) φ'(φ) that makes a swimmer beat at a given phase speed in
   * synchrony, where ζ is the friction that its geometry, mobility and internal friction put on the
   * phase. It also makes up for any pull of a coupling.
   *
   * @param swimmer gives all but the profiles: geometry, mobility, coupling, friction, and whether
   *     it is held
   * @param phaseSpeed φ'(φ) in radians per unit of the user's time, 2π-periodic and never zero: a
   *     lambda, or a {@code Tabulated} of measurements
   * @return the force on each flagellum
   */
  public static ForceProfile profileFor(Swimmer swimmer, ForceProfile phaseSpeed) {
    Dynamics dynamics = Dynamics.of(swimmer);
    double mean = new DrivingForce("phaseSpeed", Checks.notNull("phaseSpeed", phaseSpeed)).mean();
    Swimmer free =
        Swimmer.of(swimmer.geometry(), swimmer.mobility(), phase -> 1)
            .withFriction(swimmer.friction());
    Symmetry.require(dynamics.hasSymmetricCoupling() ? free : swimmer, "Calibration");
    return new CalibratedForce(
        swimmer.isHeld() ? free.held() : free,
        phaseSpeed,
        mean,
        dynamics.couplingActsInSynchrony() ? dynamics.elastic() : null);
  }

  /**
   * Scales a swimmer's forces, and its coupling with them, so that it beats at a given frequency.
   * Its motion is otherwise the same. A swimmer that is not symmetric is timed by its {@link Fate}
   * from φ = δ = 0. A symmetric one is timed in synchrony, with a warning if that is unstable.
   *
   * @param swimmer the swimmer
   * @param frequency beats per unit of the user's time, positive; in SI, hertz
   * @return the swimmer with that frequency
   * @throws UndecidedException if that fate is undecided
   */
  public static Swimmer toFrequency(Swimmer swimmer, double frequency) {
    Checks.positive("frequency", frequency);
    Fate fate = Fate.decided(swimmer, State.of(0, 0));
    if (fate.periodicState().filter(state -> state.logMultiplier() > 0).isPresent()) {
      Warnings.once(
          Calibration.class,
          "unstable beat",
          () ->
              "The calibrated beat is unstable: the swimmer has this frequency in exact synchrony,"
                  + " but leaves it for a beat with another. To calibrate that one, use"
                  + " swimmer.withForcesScaledBy(frequency * Fate.of(swimmer, start).period())");
    }
    return swimmer.withForcesScaledBy(frequency * fate.period());
  }

  /** The probe has unit force, so its phase speed is 1/ζ. */
  private record CalibratedForce(
      Swimmer probe, ForceProfile speed, double meanSpeed, @Nullable ElasticForce coupling)
      implements ForceProfile {
    @Override
    public double at(double phase) {
      double force = speed.at(phase) / probe.rates(State.of(phase, 0)).meanPhase();
      if (coupling == null) {
        return force;
      }
      double[] slopes = new double[2];
      coupling.slopes(phase, phase, slopes);
      Geometry geometry = probe.geometry();
      return force + slopes[0] / (geometry.orbitRadius() * geometry.orbit().tangent(phase).norm());
    }

    @Override
    public List<NarrowFeature> narrowFeatures() {
      return speed.narrowFeatures();
    }

    @Override
    public String toString() {
      return "the force for a phase speed of mean " + Text.number(meanSpeed);
    }
  }
}
