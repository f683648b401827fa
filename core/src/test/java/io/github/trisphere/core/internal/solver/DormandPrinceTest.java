package io.github.trisphere.core.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is assumed of Hipparchus, against its own integrator run plainly. */
class DormandPrinceTest {
  private static final double[] START = {1.2, -0.4, 0};

  /** Van der Pol's oscillator, and the integral of its square. */
  private record Oscillator(double tolerance) implements Ode, OrdinaryDifferentialEquation {
    @Override
    public int dimension() {
      return 3;
    }

    @Override
    public int[] coupled() {
      return new int[] {0, 1};
    }

    @Override
    public int getDimension() {
      return 3;
    }

    @Override
    public void derivatives(double[] y, double[] rates) {
      rates[0] = 90 * y[1];
      rates[1] = 90 * ((1 - y[0] * y[0]) * y[1] - y[0]);
      rates[2] = 90 * y[0] * y[0];
    }

    @Override
    public double[] computeDerivatives(double time, double[] y) {
      double[] rates = new double[3];
      derivatives(y, rates);
      return rates;
    }

    @Override
    public String describe(double[] state) {
      return Arrays.toString(state);
    }
  }

  /** At the loosest tolerance the first try passes; at the others its error sets the length. */
  @ParameterizedTest
  @CsvSource({"EIGHTH, 1e-1", "EIGHTH, 1e-7", "EIGHTH, 1e-11", "FIFTH, 1e-1", "FIFTH, 1e-7"})
  void takesTheStepThatHipparchusTakes(DormandPrince.Method method, double tolerance) {
    Oscillator ode = new Oscillator(tolerance * method.margin);
    var plain =
        method == DormandPrince.Method.EIGHTH
            ? new DormandPrince853Integrator(0, 1, tolerance, 0)
            : new DormandPrince54Integrator(0, 1, tolerance, 0);
    plain.setInitialStepSize(0.01);
    List<ODEStateInterpolator> steps = new ArrayList<>();
    plain.addStepHandler(steps::add);
    plain.integrate(ode, new ODEState(0, START), 0.02);
    double length = steps.get(0).getCurrentState().getTime();

    AdaptiveStepper stepper = new AdaptiveStepper(ode, method);
    stepper.moveTo(START.clone());
    Step step = stepper.step(Double.POSITIVE_INFINITY);

    assertThat(length == 0.01).isEqualTo(tolerance == 1e-1);
    // The stages are summed in another order, and the estimate of the error magnifies that
    // rounding.
    assertThat(step.length()).isCloseTo(length, within(1e-13 + 1e-23 / tolerance));
    for (double place : new double[] {0.1, 0.5, 0.83, 1}) {
      var expected = steps.get(0).getInterpolatedState(place * step.length());
      assertThat(step.state(place)).containsExactly(expected.getPrimaryState(), within(1e-11));
      assertThat(step.rate(1, place)).isCloseTo(expected.getPrimaryDerivative()[1], within(1e-8));
    }
  }
}
