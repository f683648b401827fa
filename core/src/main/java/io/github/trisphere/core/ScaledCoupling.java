package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Text;
import java.util.Optional;

/** A multiple of a coupling, with its gradient and its name. */
record ScaledCoupling(Coupling coupling, double factor) implements Coupling {
  @Override
  public double energy(double leftPhase, double rightPhase) {
    return factor * coupling.energy(leftPhase, rightPhase);
  }

  @Override
  public Optional<Gradient> gradient() {
    return coupling
        .gradient()
        .map(
            gradient ->
                (leftPhase, rightPhase, slopes) -> {
                  gradient.at(leftPhase, rightPhase, slopes);
                  slopes[0] *= factor;
                  slopes[1] *= factor;
                });
  }

  @Override
  public String toString() {
    return Text.number(factor) + " times " + Text.describe(coupling);
  }
}
