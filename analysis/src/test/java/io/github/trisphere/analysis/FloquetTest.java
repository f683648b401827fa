package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.RotnePrager;
import org.junit.jupiter.api.Test;

class FloquetTest {
  @Test
  void theFloquetMultiplierIsTheGrowthOfATinyDifference() {
    Swimmer cell =
        Swimmer.of(Geometry.paper(), RotnePrager.of(1).withBodyRotation(), Fourier.cosine(1, 0.6));
    double after = Simulation.of(cell).run(State.of(1, 1e-60), 1).finalState().phaseDifference();
    assertThat(Floquet.of(cell).logMultiplier()).isCloseTo(Math.log(after / 1e-60), within(1e-6));
  }
}
