package io.github.trisphere.hydrodynamics;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Rates;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class ReferenceRatesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/rates.csv", numLinesToSkip = 1)
  void matchesTheIndependentImplementation(ArgumentsAccessor row) {
    double a = row.getDouble(2);
    double viscosity = 1 / (6 * PI * a);
    Mobility mobility =
        switch (row.getString(0) + row.getString(1)) {
          case "free0" -> FreeDraining.of(viscosity);
          case "free1" -> FreeDraining.of(viscosity).withBodyRotation();
          case "oseen0" -> Oseen.of(viscosity);
          case "rpy0" -> RotnePrager.of(viscosity);
          default -> throw new AssertionError(row.toList());
        };
    Geometry geometry =
        Geometry.builder()
            .beadRadius(a)
            .orbitRadius(1)
            .halfSpacing(row.getDouble(3))
            .bodyOffset(row.getDouble(4))
            .build();
    double left = row.getDouble(7);
    double right = row.getDouble(8);
    Rates rates =
        Swimmer.of(geometry, mobility, p -> left, p -> right)
            .rates(State.ofPhases(row.getDouble(5), row.getDouble(6)));
    double[] found = {
      rates.x(), rates.y(), rates.orientation(), rates.leftPhase(), rates.rightPhase()
    };
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(row.getDouble(9 + i), withinPercentage(1e-7));
    }
  }
}
