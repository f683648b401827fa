package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Analyses of forces that jump, against steep ramps, and of narrow features, against integrals. */
class SharpProfilesTest {
  private static final double STEEP = 1e-4;

  /** A square wave with ramps of a given width, or none. */
  private static ForceProfile square(double width, double depth, double shift) {
    return phase -> 1 - depth * step(Math.sin(phase - shift), width);
  }

  private static ForceProfile sawtooth(double width, double depth, double shift) {
    return phase -> {
      double u = Math.IEEEremainder(phase - shift, 2 * PI);
      return 1 + depth * (u / PI - step(u, width));
    };
  }

  private static double step(double u, double width) {
    return width > 0 ? Math.tanh(u / width) : u > 0 ? 1 : -1;
  }

  private static Swimmer large(ForceProfile force) {
    return Swimmer.of(
        Models.geometry(.25, 1.5, 1.7, 2.5), RotnePrager.of(1).withBodyRotation(), force);
  }

  @Test
  void aSquareWaveKeepsItsStableState() {
    PeriodicState state =
        Fate.of(large(square(0, 0.5, 0)), State.of(0, 1.3)).periodicState().orElseThrow();
    assertThat(state.kind()).isEqualTo(Fate.Kind.ANTIPHASE);
    assertThat(state.multiplier()).isCloseTo(0.897, within(1e-3));
  }

  static Stream<DoubleFunction<Swimmer>> families() {
    return Stream.of(
        w -> Paper.swimmer(square(w, 0.5, 0)),
        w -> Paper.swimmer(square(w, -0.7, 0.8)),
        w -> Paper.swimmer(square(w, 0.6, 1).scaledBy(-1)),
        w -> Paper.swimmer(sawtooth(w, -0.6, -0.4)),
        w -> Models.withOffset(0, Models.FREE, square(w, 0.3, 0)),
        w -> Models.withDrag(square(w, -0.5, 0)),
        w -> Models.withDrag(sawtooth(w, -0.4, 1)),
        w -> large(square(w, 0.5, 0)),
        w ->
            large(
                w > 0
                    ? square(w, 0.48, PI / 4)
                    : p -> 1 - 0.48 * Math.signum(Math.sin(p - PI / 4))),
        w -> large(sawtooth(w, 0.7, 3)).withCoupling(Coupling.spring(0.02)).held(),
        w -> Paper.swimmer(square(w, 0.5, 0), square(w, 0.6, 0.3)),
        w -> Paper.swimmer(square(w, -0.5, 0).scaledBy(1.05), square(w, -0.5, 0)));
  }

  @ParameterizedTest
  @MethodSource("families")
  void aJumpIsTheLimitOfSteepRamps(DoubleFunction<Swimmer> family) {
    Swimmer jump = family.apply(0);
    Swimmer ramp = family.apply(STEEP);
    List<PeriodicState> states = PeriodicState.all(jump);
    List<PeriodicState> limits = PeriodicState.all(ramp);
    assertThat(states).hasSameSizeAs(limits);
    for (int i = 0; i < states.size(); i++) {
      PeriodicState state = states.get(i);
      PeriodicState limit = limits.get(i);
      assertThat(state.kind()).isEqualTo(limit.kind());
      assertThat(state.maxPhaseDifference()).isCloseTo(limit.maxPhaseDifference(), within(5e-3));
      // A bead that sticks on a ramp makes the log multiplier grow with its steepness.
      assertThat(Math.tanh(state.logMultiplier() / 10))
          .isCloseTo(Math.tanh(limit.logMultiplier() / 10), within(2e-3));
    }
    if (jump.isSymmetric()) {
      assertThat(Basin.of(jump).fraction()).isCloseTo(Basin.of(ramp).fraction(), within(2e-3));
      assertThat(Classifier.standard().classify(jump))
          .isEqualTo(Classifier.standard().classify(ramp));
    }
  }

  @Test
  void aSquareWaveHasItsExactPeriod() {
    // Each half turn takes 2π/(3F).
    double period = 2 * PI / 3 * (1 / 0.5 + 1 / 1.5);
    Swimmer cell = Paper.swimmer(square(0, 0.5, 0));
    assertThat(Stroke.of(cell).period()).isCloseTo(period, within(1e-7));
  }

  private static double dip(double phase, double middle, double width, String shape) {
    double u = Math.IEEEremainder(phase - middle, 2 * PI) / (width / 2);
    return switch (shape) {
      case "cosine" -> Math.abs(u) < 1 ? 1 - 0.9 * Math.pow(Math.cos(PI * u / 2), 2) : 1;
      case "box" -> Math.abs(u) < 1 ? 0.1 : 1;
      case "tent" -> 1 - 0.9 * Math.max(0, 1 - Math.abs(u));
      default -> 1 - 0.9 * Math.exp(-16 * u * u);
    };
  }

  /** In synchrony φ' = 3F/(2 − cos 2φ), and the midpoint rule sums what the dip adds. */
  private static double period(double middle, double width, String shape) {
    int count = 20_000;
    double extra = 0;
    for (int i = 0; i < count; i++) {
      double phase = middle + 2 * width * ((i + 0.5) / count - 0.5);
      extra += (2 - Math.cos(2 * phase)) / 3 * (1 / dip(phase, middle, width, shape) - 1);
    }
    return 4 * PI / 3 + extra * 2 * width / count;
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
    Swimmer cell = Paper.swimmer(phase -> dip(phase, middle, width, shape));
    double period = period(middle, width, shape);
    assertThat(Stroke.of(cell).period()).isCloseTo(period, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.06, 0.3})
  void noStepPassesANarrowCoupling(double width) {
    // A held bead that drags no fluid turns at the rate of its force.
    Swimmer cell = held(phase -> 1);
    ForceProfile bump = phase -> Math.pow(1 - dip(phase, 2.2, width, "cosine"), 2);
    Swimmer coupled = cell.withCoupling((l, r) -> 0.1 * width * (bump.at(l) + bump.at(r)));
    double h = 1e-4 * width;
    ForceProfile push = p -> 1 - 0.1 * width * (bump.at(p + h) - bump.at(p - h)) / (2 * h);
    double period = Stroke.of(held(push)).period();
    assertThat(period).isGreaterThan(2 * PI + 0.01 * width);
    assertThat(Stroke.of(coupled).period()).isCloseTo(period, within(1e-7));
  }

  private static Swimmer held(ForceProfile force) {
    Geometry geometry = Models.geometry(.4, 2, 2.6, 3);
    return Swimmer.of(geometry, FreeDraining.of(1 / (6 * PI * .4)), force).held();
  }
}
