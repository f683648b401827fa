package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Phototaxis;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The reference tables of linked, held and spatial cells. */
class CellTablesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/springs.csv", numLinesToSkip = 1)
  void springs(String cos, double k, double first, double second, String pattern) {
    Coupling byHand = (left, right) -> k * (1 - Math.cos(right - left));
    for (Coupling spring : List.of(Coupling.spring(k), byHand)) {
      Swimmer cell = Paper.swimmer(Models.profile(cos, null)).withCoupling(spring);
      assertThat(SingularPoint.all(cell).get(0).coefficient()).isCloseTo(first, within(1e-5));
      assertThat(SingularPoint.all(cell).get(1).coefficient()).isCloseTo(second, within(1e-5));
      assertThat(Classifier.standard().classify(cell).pattern()).isEqualTo(pattern);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/beats.csv", numLinesToSkip = 1)
  void beats(ArgumentsAccessor row) {
    PeriodicState beat = Fate.of(swimmer(row), State.of(0, 0)).periodicState().orElseThrow();
    assertThat(beat.period()).isCloseTo(row.getDouble(14), within(1e-7));
    assertThat(beat.helix().advancePerBeat()).isCloseTo(row.getDouble(15), within(1e-7));
    assertThat(beat.helix().spinPerBeat()).isCloseTo(row.getDouble(16), within(1e-7));
    assertThat(beat.helix().radius()).isCloseTo(row.getDouble(17), within(1e-7));
    assertThat(beat.logMultiplier()).isCloseTo(row.getDouble(18), within(2e-5));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/paths.csv", numLinesToSkip = 1)
  void paths(ArgumentsAccessor row) {
    double shear = row.getDouble(14);
    double wave = row.getDouble(15);
    double omega = row.getDouble(16);
    Surroundings around = Surroundings.none().withGravity(row.getDouble(18), row.getDouble(19));
    if (shear != 0 || wave != 0) {
      around = around.withFlow((r, t) -> Vector3.of(shear * r.z(), wave * Math.cos(omega * t), 0));
    }
    Simulation simulation =
        Simulation.of(swimmer(row))
            .withSurroundings(row.getInteger(17) == 1 ? around.withWall() : around);
    if (row.getDouble(20) != 0) {
      simulation =
          simulation.withSteering(
              Phototaxis.of(
                      vector(row, 23), row.getDouble(20), row.getDouble(21), row.getDouble(22))
                  .withLamp(vector(row, 24)));
    }
    State start =
        State.of(0, row.getDouble(25))
            .withPosition(Vector3.of(0, 0, row.getDouble(26)))
            .rotatedBy(Vector3.of(1, 0, 0), row.getDouble(27));
    State end = simulation.runFor(start, row.getDouble(28)).finalState();
    assertThat(end.leftPhase()).isCloseTo(row.getDouble(29), within(1e-6));
    assertThat(end.rightPhase()).isCloseTo(row.getDouble(30), within(1e-6));
    assertThat(end.position().minus(vector(row, 31)).norm()).isLessThan(1e-6);
    assertThat(end.toLab(Vector3.of(0, 1, 0)).minus(vector(row, 32)).norm()).isLessThan(1e-6);
    assertThat(end.toLab(Vector3.of(0, 0, 1)).minus(vector(row, 33)).norm()).isLessThan(1e-6);
  }

  private static Vector3 vector(ArgumentsAccessor row, int column) {
    double[] v =
        Arrays.stream(row.getString(column).split(" ")).mapToDouble(Double::parseDouble).toArray();
    return Vector3.of(v[0], v[1], v[2]);
  }

  private static Swimmer swimmer(ArgumentsAccessor row) {
    double viscosity = 1 / (6 * Math.PI * row.getDouble(1));
    Mobility mobility =
        switch (row.getString(0)) {
          case "free" -> FreeDraining.of(viscosity).withBodyRotation();
          case "oseen" -> Oseen.of(viscosity).withBodyRotation();
          default -> RotnePrager.of(viscosity).withBodyRotation();
        };
    Geometry geometry =
        Geometry.builder()
            .beadRadius(row.getDouble(1))
            .bodyRadius(row.getDouble(2))
            .orbitRadius(1)
            .halfSpacing(row.getDouble(3))
            .bodyOffset(row.getDouble(4))
            .orbit(
                Orbit.ellipse(row.getDouble(5), row.getDouble(6))
                    .tiltedBy(row.getDouble(7))
                    .withBeadSize(Fourier.cosine(1, -row.getDouble(8))))
            .build();
    Fourier force = Fourier.cosine(1, row.getDouble(9)).plusSine(1, row.getDouble(10));
    Swimmer cell =
        Swimmer.of(geometry, mobility, force.scaledBy(row.getDouble(11)), force)
            .withCoupling(Coupling.spring(row.getDouble(12)));
    return row.getInteger(13) == 1 ? cell.held() : cell;
  }
}
