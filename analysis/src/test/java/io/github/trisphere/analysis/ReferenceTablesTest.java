package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class ReferenceTablesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/starts.csv", numLinesToSkip = 1)
  void starts(String cos, String sin, double l, double h, int drag, String pattern) {
    Geometry geometry = Geometry.paper().toBuilder().halfSpacing(l).bodyOffset(h).build();
    Swimmer cell =
        Swimmer.of(
            geometry,
            drag == 1 ? Models.FREE.withBodyRotation() : Models.FREE,
            Models.profile(cos, sin));
    assertThat(Classifier.standard().classify(cell).pattern()).isEqualTo(pattern);
    // Every ninth start is also integrated.
    Classification integrated = Classifier.standard().withStarts(7).classifyStartByStart(cell);
    for (int k = 0; k < 7; k++) {
      assertThat(integrated.synchronizes(k)).isEqualTo(pattern.charAt(9 * k) == '1');
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/fractions.csv", numLinesToSkip = 1)
  void fractions(String cos, String sin, double first, double second, double fraction) {
    Basin basin = Basin.of(Paper.swimmer(Models.profile(cos, sin)));
    assertThat(basin.fractionAt(0.1)).isCloseTo(fraction, within(2e-4));
    assertThat(Models.closedFormK(Geometry.paper(), Models.profile(cos, sin), -Math.atan(0.1)))
        .isCloseTo(first, within(2e-4));
    assertThat(basin.singularPoints().get(0).coefficient()).isCloseTo(first, within(2e-4));
    assertThat(basin.singularPoints().get(1).coefficient()).isCloseTo(second, within(2e-4));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/fates.csv", numLinesToSkip = 1)
  void fates(ArgumentsAccessor row) {
    Swimmer cell =
        Paper.swimmer(
            Models.profile(row.getString(0), row.getString(2)),
            Models.profile(row.getString(1), row.getString(2)));
    Fate fate = Fate.of(cell, State.of(0, row.getDouble(3)));
    assertThat(fate.kind().name()).isEqualTo(row.getString(4));
    if (fate.kind() == Fate.Kind.SYNCHRONIZED) {
      return;
    }
    double allowed = fate.kind() == Fate.Kind.DRIFTING ? 2e-3 : 2e-4;
    assertThat(fate.slipsPerBeat()).isCloseTo(row.getDouble(7), within(allowed));
    assertThat(fate.turningPerBeat()).isCloseTo(row.getDouble(8), within(allowed));
    assertThat(fate.period()).isCloseTo(row.getDouble(9), within(allowed));
    fate.periodicState()
        .ifPresent(
            state -> {
              assertThat(state.minPhaseDifference() / (2 * PI))
                  .isCloseTo(row.getDouble(5), within(2e-3));
              assertThat(state.maxPhaseDifference() / (2 * PI))
                  .isCloseTo(row.getDouble(6), within(2e-3));
            });
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/floquet.csv", numLinesToSkip = 1)
  void floquet(String cos, String sin, double h, double logMultiplier) {
    Swimmer cell = Models.withOffset(h, Models.FREE.withBodyRotation(), Models.profile(cos, sin));
    assertThat(Floquet.of(cell).logMultiplier()).isCloseTo(logMultiplier, within(2e-3));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/strokes.csv", numLinesToSkip = 1)
  void strokes(String name, double a, double l, double h, double a1, double period, double speed) {
    double viscosity = 1 / (6 * PI * a);
    Mobility mobility =
        switch (name) {
          case "free" -> FreeDraining.of(viscosity);
          case "oseen" -> Oseen.of(viscosity);
          default -> RotnePrager.of(viscosity);
        };
    Geometry geometry =
        Geometry.builder().beadRadius(a).orbitRadius(1).halfSpacing(l).bodyOffset(h).build();
    Stroke stroke = Stroke.of(Swimmer.of(geometry, mobility, Fourier.cosine(1, a1)));
    assertThat(stroke.period()).isCloseTo(period, within(1e-8 * period));
    // Without interaction the table holds its own rounding error in place of zero.
    assertThat(stroke.speed()).isCloseTo(speed, within(1e-8 * Math.abs(speed) + 1e-16));
  }
}
