package io.github.trisphere.core.internal.term;

import io.github.trisphere.core.internal.curve.DrivingForce;
import io.github.trisphere.core.internal.curve.Features;
import java.util.stream.Stream;

/** Each cilium's driving force F(φ). It is the first term, and sets what the others change. */
public final class Motors implements Term {
  private final DrivingForce[] forces;
  private final double perForce;

  public Motors(Units units, DrivingForce... forces) {
    this.forces = forces;
    perForce = 1 / units.force();
  }

  @Override
  public String name() {
    return "the force profile";
  }

  @Override
  public Features features() {
    return Stream.of(forces)
        .distinct()
        .map(DrivingForce::features)
        .reduce(Features.NONE, Features::plus);
  }

  @Override
  public void addTo(Loads loads, Mechanism at) {
    for (int i = 0; i < forces.length; i++) {
      loads.motors[i] = forces[i].at(at.phases[i], at.cosines[i], at.sines[i]) * perForce;
    }
  }
}
