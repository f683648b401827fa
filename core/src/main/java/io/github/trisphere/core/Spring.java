package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.Optional;

/** The coupling k (1 − cos δ). */
record Spring(double stiffness) implements Coupling {
  static final Spring NONE = new Spring(0);

  @Override
  public double energy(double leftPhase, double rightPhase) {
    double sine = Math.sin((rightPhase - leftPhase) / 2);
    return 2 * stiffness * sine * sine;
  }

  @Override
  public Coupling scaledBy(double factor) {
    return Coupling.spring(stiffness * Checks.finite("factor", factor));
  }

  @Override
  public Optional<Gradient> gradient() {
    return Optional.of(
        (leftPhase, rightPhase, slopes) -> {
          slopes[1] = stiffness * Math.sin(rightPhase - leftPhase);
          slopes[0] = -slopes[1];
        });
  }

  @Override
  public String toString() {
    return "spring of " + Text.number(stiffness);
  }
}
