package io.github.trisphere.core.internal.torus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.motion.Phases;
import io.github.trisphere.core.internal.solver.AdaptiveStepper;
import io.github.trisphere.core.internal.solver.DormandPrince;
import io.github.trisphere.core.internal.torus.TorusFlow.Chart;
import io.github.trisphere.core.internal.torus.TorusFlow.Detail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two held beads and a spring of stiffness k obey δ' = −2k sin δ, so tan(δ/2) decays at 2k. */
class TorusFlowTest {
  private static final double K = 0.1;
  private static final double START = 1.2;
  private static final Dynamics LINKED =
      Dynamics.of(Cells.held(p -> 1).withCoupling(Coupling.spring(K)));

  private static double[] afterSomeSteps(TorusFlow flow, double lag) {
    AdaptiveStepper stepper = new AdaptiveStepper(flow.system, DormandPrince.Method.EIGHTH);
    stepper.moveTo(flow.start(0, lag));
    while (stepper.state()[Phases.TIME] < 5) {
      stepper.step(1);
    }
    return stepper.state();
  }

  @ParameterizedTest
  @CsvSource({"PLAIN, 1", "PLAIN, -1", "LOG, 1", "LOG, -1"})
  void eachChartGivesTheLagAndItsStretchInEitherDirection(Chart chart, int timeDirection) {
    TorusFlow flow = new TorusFlow(LINKED, chart, Detail.STABILITY, timeDirection, 1e-11);
    double[] end = afterSomeSteps(flow, chart == Chart.LOG ? LogChart.coordinate(START) : START);
    double time = timeDirection * end[Phases.TIME];
    double lag = 2 * Math.atan(Math.tan(START / 2) * Math.exp(-2 * K * time));
    assertThat(end[Phases.MEAN_PHASE]).isCloseTo(time, within(1e-9));
    assertThat(chart.difference(end[Phases.LAG])).isCloseTo(lag, within(1e-9));
    // In one dimension, a flow stretches by the ratio of its speeds.
    assertThat(end[end.length - 1])
        .isCloseTo(Math.log(Math.sin(lag) / Math.sin(START)), within(1e-7));
  }

  @Test
  void theTangentChartGivesTheDecayOfAnInfinitesimalLag() {
    double[] end = afterSomeSteps(new TorusFlow(LINKED, Chart.TANGENT, Detail.MOTION, 1, 1e-11), 0);
    assertThat(end[Phases.LAG]).isCloseTo(-2 * K * end[Phases.TIME], within(1e-9));
  }
}
