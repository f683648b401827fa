package io.github.trisphere.colony;

import static io.github.trisphere.colony.Cases.WALL;
import static io.github.trisphere.colony.Cases.WATER;
import static io.github.trisphere.colony.Cases.X;
import static io.github.trisphere.colony.Cases.Y;
import static io.github.trisphere.colony.Cases.Z;
import static io.github.trisphere.colony.Cases.alga;
import static io.github.trisphere.colony.Cases.algaRotor;
import static io.github.trisphere.colony.Cases.crown;
import static io.github.trisphere.colony.Cases.end;
import static io.github.trisphere.colony.Cases.flagellate;
import static io.github.trisphere.colony.Cases.fluid;
import static io.github.trisphere.colony.Cases.oseen;
import static io.github.trisphere.colony.Cases.soft;
import static io.github.trisphere.colony.Cases.upright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Tables from an independent implementation, which are good to 1e-7, and multipliers to 1e-5. */
class ReferenceTablesTest {
  private static void agrees(double found, double expected) {
    assertThat(found).isCloseTo(expected, within(1e-7 * Math.max(1, Math.abs(expected))));
  }

  private static void hasMultiplier(Cycle cycle, double expected) {
    assertThat(cycle.logMultiplier()).isCloseTo(expected, within(1e-5));
  }

  private static double[] numbers(ArgumentsAccessor row, int from) {
    return IntStream.range(from, row.size()).mapToDouble(row::getDouble).toArray();
  }

  /** Compares a body's centre and forward axis with six numbers. */
  private static void hasPose(ColonyState state, int body, double[] row, int from) {
    for (Vector3 v : List.of(state.position(body), state.toLab(body, Y))) {
      agrees(v.x(), row[from++]);
      agrees(v.y(), row[from++]);
      agrees(v.z(), row[from++]);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "rotor-pairs.csv", numLinesToSkip = 1)
  void rotorPairs(
      String mobility,
      int wall,
      double a,
      double distance,
      double height,
      double pitch,
      double yaw,
      double sin2,
      double stiffness,
      double friction,
      double detuning,
      double start,
      double period,
      double lag,
      double logMultiplier) {
    Fourier force = Fourier.constant(1).plusSine(2, -sin2);
    Cilium first =
        soft(Cilium.rotor(a, 1, force), stiffness)
            .withFriction(friction)
            .rotatedBy(X, pitch)
            .at(Z.scaledBy(height));
    Cilium second =
        first
            .withForce(force.scaledBy(detuning))
            .rotatedBy(Z, yaw)
            .at(Vector3.of(distance, 0, height));
    Colony pair =
        Colony.of(mobility.equals("oseen") ? oseen(a) : fluid(a)).plus(first).plus(second);
    Cycle cycle =
        Cycle.of(
            ColonySimulation.of(pair).withSurroundings(wall == 1 ? WALL : Surroundings.none()),
            pair.start(0, start));
    agrees(cycle.period(), period);
    assertThat(cycle.start().phase(0)).isZero();
    agrees(cycle.start().phase(1), lag);
    hasMultiplier(cycle, logMultiplier);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "carpets.csv", numLinesToSkip = 1)
  void carpets(
      int columns,
      int rows,
      double spacing,
      double a,
      double height,
      double cos1,
      double stiffness,
      double shear,
      double time,
      ArgumentsAccessor row) {
    Colony carpet =
        Colony.of(fluid(a))
            .plusAll(upright(a, cos1, stiffness, height).lattice(columns, rows, spacing));
    Surroundings around = WALL.withFlow((position, t) -> X.scaledBy(shear * position.z()));
    ColonyState end = end(ColonySimulation.of(carpet).withSurroundings(around), time);
    double[] expected = numbers(row, 9);
    agrees(end.phase(0), expected[0]);
    agrees(end.phase(columns * rows / 2), expected[1]);
    agrees(end.phase(columns * rows - 1), expected[2]);
    agrees(DoubleStream.of(end.phases()).average().orElseThrow(), expected[3]);
    agrees(end.amplitude(0), expected[4]);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "cell-pairs.csv", numLinesToSkip = 1)
  void cellPairs(
      double distance,
      double tilt,
      double yaw,
      int wall,
      double height,
      double time,
      ArgumentsAccessor row) {
    Body cell = Body.of(alga(tilt));
    Colony pair =
        Colony.of(fluid(0.4))
            .plus(cell.at(Z.scaledBy(height)))
            .plus(cell.rotatedBy(Z, yaw).at(Vector3.of(distance, 0, height)));
    ColonyState end =
        end(
            ColonySimulation.of(pair).withSurroundings(wall == 1 ? WALL : Surroundings.none()),
            time);
    double[] expected = numbers(row, 6);
    for (int i = 0; i < 4; i++) {
      agrees(end.phase(i), expected[i]);
    }
    hasPose(end, 1, expected, 4);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "crowns.csv", numLinesToSkip = 1)
  void crowns(
      int flagella,
      double stiffness,
      double friction,
      double spring,
      double time,
      ArgumentsAccessor row) {
    Colony cell = Colony.of(fluid(0.4)).plus(crown(flagella, stiffness, friction, spring));
    ColonyState end = end(ColonySimulation.of(cell), time);
    double[] expected = numbers(row, 5);
    agrees(end.phase(0), expected[0]);
    agrees(end.phase(flagella - 1), expected[1]);
    hasPose(end, 0, expected, 2);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "soft-algae.csv", numLinesToSkip = 1)
  void softAlgae(
      int held,
      double tilt,
      double spring,
      double stiffness,
      double friction,
      double period,
      double advance,
      double logMultiplier) {
    Body body =
        Body.biflagellate(2, algaRotor(tilt, stiffness, friction))
            .withCoupling(0, 1, Coupling.spring(spring));
    Colony cell = Colony.of(fluid(0.4)).plus(held == 1 ? body.held() : body);
    Cycle cycle = Cycle.of(ColonySimulation.of(cell), cell.start(0, 0));
    agrees(cycle.period(), period);
    agrees(cycle.displacement().y(), advance);
    hasMultiplier(cycle, logMultiplier);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "flagella.csv", numLinesToSkip = 1)
  void flagella(int held, int beads, double radius, ArgumentsAccessor row) {
    assertThat(numbers(row, 3)).startsWith(2.2, 0.2, 1, 15);
    double[] expected = numbers(row, 7);
    Body body = flagellate(beads, radius);
    Colony cell = Colony.of(WATER).plus(held == 1 ? body.held() : body);
    ColonySimulation calibrated = ColonySimulation.of(cell).calibratedTo(50);
    Cycle cycle = Cycle.of(calibrated, cell.start(0, 0));
    agrees(50 * cycle.period(), 1);
    agrees(cycle.speed(), expected[0]);
    agrees(calibrated.colony().cilium(0).force().at(1), expected[1]);
    hasMultiplier(cycle, expected[2]);
  }
}
