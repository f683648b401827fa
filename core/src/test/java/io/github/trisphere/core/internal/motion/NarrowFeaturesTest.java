package io.github.trisphere.core.internal.motion;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Cells;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Jitter;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Narrow features of a force, a coupling or a noise, against their integrals. */
class NarrowFeaturesTest {
  private static double dip(double phase, double middle, double width, String shape) {
    double u = Math.IEEEremainder(phase - middle, 2 * PI) / (width / 2);
    return switch (shape) {
      case "cosine" -> Math.abs(u) < 1 ? 1 - 0.9 * Math.pow(Math.cos(PI * u / 2), 2) : 1;
      case "box" -> Math.abs(u) < 1 ? 0.1 : 1;
      case "tent" -> 1 - 0.9 * Math.max(0, 1 - Math.abs(u));
      default -> 1 - 0.9 * Math.exp(-16 * u * u);
    };
  }

  /** Sums, by the midpoint rule, the delay per radian that a feature causes. */
  private static double addedTime(double middle, double width, DoubleUnaryOperator delay) {
    int count = 20_000;
    return 2
        * width
        * IntStream.range(0, count)
            .mapToDouble(i -> middle + 2 * width * ((i + 0.5) / count - 0.5))
            .map(delay)
            .average()
            .orElseThrow();
  }

  /** In synchrony φ' = 3F/(2 − cos 2φ). */
  private static double period(double middle, double width, String shape) {
    return 4 * PI / 3
        + addedTime(
            middle, width, p -> (2 - Math.cos(2 * p)) / 3 * (1 / dip(p, middle, width, shape) - 1));
  }

  @ParameterizedTest
  @CsvSource({
    "1.75, 0.04, cosine",
    "0.77, 0.0063, cosine",
    "4.1, 0.0063, box",
    "0, 0.0063, tent",
    "2.6, 0.01, bell",
    "5.3, 0.2, bell",
    "3.3, 0.15, cosine"
  })
  void noStepPassesAFeatureOfAThousandthOfATurn(double middle, double width, String shape) {
    Swimmer cell = Cells.of(phase -> dip(phase, middle, width, shape));
    double period = period(middle, width, shape);
    assertThat(Simulation.of(cell).run(State.of(0, 0), 20).duration() / 20)
        .isCloseTo(period, within(1e-7));
    assertThat(Simulation.of(cell).withTolerance(1e-6).run(State.of(0, 0), 20).duration() / 20)
        .isCloseTo(period, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({"1e-4, cosine", "1e-5, box"})
  void aNarrowerFeatureCanBeNamed(double width, String shape) {
    ForceProfile hidden = phase -> dip(phase, 1.0015, width, shape);
    ForceProfile named = hidden.withNarrowFeature(1.0015, width).shiftedBy(0.5).scaledBy(1);
    double extra = period(1.5015, width, shape) - 4 * PI / 3;
    assertThat(Simulation.of(Cells.of(named)).run(State.of(0, 0), 5).duration() / 5)
        .isCloseTo(4 * PI / 3 + extra, within(2e-3 * extra));
    assertThatThrownBy(() -> hidden.withNarrowFeature(1, 0)).hasMessageContaining("width = 0");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.06, 0.3})
  void noStepPassesANarrowCouplingOrNoise(double width) {
    // A held bead that drags no fluid turns at the rate of its force.
    Swimmer cell = Cells.held(phase -> 1);
    ForceProfile bump = phase -> Math.pow(1 - dip(phase, 2.2, width, "cosine"), 2);
    Swimmer coupled = cell.withCoupling((l, r) -> 0.1 * width * (bump.at(l) + bump.at(r)));
    double h = 1e-4 * width;
    ForceProfile push = p -> 1 - 0.1 * width * (bump.at(p + h) - bump.at(p - h)) / (2 * h);
    double period = 2 * PI + addedTime(2.2, width, phase -> 1 / push.at(phase) - 1);
    assertThat(period).isGreaterThan(2 * PI + 0.01 * width);

    assertThat(Simulation.of(coupled).run(State.of(0, 0), 10).duration() / 10)
        .isCloseTo(period, within(1e-7));

    Function<ForceProfile, Double> end =
        shape ->
            Simulation.of(cell)
                .withNoise(Jitter.slow(shape, 0.2, 5), 7)
                .runFor(State.of(0, 0.5), 100)
                .finalState()
                .phaseDifference();
    assertThat(Math.abs(end.apply(bump) - 0.5)).isGreaterThan(0.02 * width);
    assertThat(end.apply(bump))
        .isCloseTo(end.apply(bump.withNarrowFeature(2.2, width)), within(1e-7));
  }

  @Test
  void aNarrowPulseOnOneSideBreaksTheSymmetry() {
    ForceProfile pulse = phase -> dip(phase, 2, 0.0063, "cosine");
    assertThat(Cells.of(pulse, pulse.shiftedBy(0.01)).isSymmetric()).isFalse();
    assertThat(Cells.of(p -> dip(p, 2, PI, "box"), p -> dip(p, 2, PI, "box")).isSymmetric())
        .isTrue();
  }
}
