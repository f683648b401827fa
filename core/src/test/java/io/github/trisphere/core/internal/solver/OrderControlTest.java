package io.github.trisphere.core.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderControlTest {
  /** A harmonic oscillator that counts its evaluations. */
  private static final class Oscillator implements Ode {
    int evaluations;

    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public void derivatives(double[] state, double[] rates) {
      evaluations++;
      rates[0] = state[1];
      rates[1] = -state[0];
    }

    @Override
    public double tolerance() {
      return 1e-7;
    }

    @Override
    public String describe(double[] state) {
      return "";
    }
  }

  @ParameterizedTest
  @CsvSource({"0.02, 6", "0.4, 12"})
  void shortIntervalsTakeTheFifthOrderAndLongOnesTheEighth(double interval, int evaluations) {
    Oscillator ode = new Oscillator();
    AdaptiveStepper stepper = new AdaptiveStepper(ode);
    stepper.mixOrders();
    stepper.moveTo(new double[] {0, 1});
    for (int k = 0; k < 200; k++) {
      for (double rest = interval; rest > 1e-15; ) {
        rest -= stepper.step(rest).length();
      }
    }
    assertThat(stepper.state()[0]).isCloseTo(Math.sin(200 * interval), within(1e-6));
    assertThat(ode.evaluations / 200.0).isCloseTo(evaluations, within(0.5));
  }
}
