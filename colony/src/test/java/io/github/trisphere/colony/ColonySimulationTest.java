package io.github.trisphere.colony;

import static io.github.trisphere.colony.Cases.WALL;
import static io.github.trisphere.colony.Cases.WATER;
import static io.github.trisphere.colony.Cases.X;
import static io.github.trisphere.colony.Cases.Y;
import static io.github.trisphere.colony.Cases.Z;
import static io.github.trisphere.colony.Cases.alga;
import static io.github.trisphere.colony.Cases.assertNear;
import static io.github.trisphere.colony.Cases.end;
import static io.github.trisphere.colony.Cases.flagellate;
import static io.github.trisphere.colony.Cases.fluid;
import static io.github.trisphere.colony.Cases.oseen;
import static io.github.trisphere.colony.Cases.scattered;
import static io.github.trisphere.colony.Cases.upright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.FlowField;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.GridCell;
import io.github.trisphere.analysis.SerializableFunction;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.core.Bead;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.NoiseSource;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Medium;
import io.github.trisphere.hydrodynamics.Oseen;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sampling, going on, files, ensembles and the other ways to use a run. */
class ColonySimulationTest {
  private static final Colony MIXED =
      Colony.of(fluid(0.4))
          .plus(upright(0.4, 0.3, 2, 3).at(Vector3.of(9, 0, 3)))
          .plus(Body.of(alga(-0.45)).at(Z.scaledBy(6)));
  private static final ColonySimulation NOISY =
      ColonySimulation.of(MIXED)
          .withSurroundings(WALL.withFlow((at, time) -> Y.scaledBy(0.1 * Math.sin(time))))
          .withNoise(Noise.ornsteinUhlenbeck(phase -> 1, 0.1, 3), 5);
  private static final ColonyState START = MIXED.start(0, 1, 2);

  @Test
  void thePiecesMakeUpTheUnbrokenRun() {
    ColonyState whole = NOISY.runFor(START, 8).finalState();
    ColonyState pieced = NOISY.runFor(NOISY.runFor(START, 3.3).finalState(), 4.7).finalState();
    assertThat(pieced.time()).isEqualTo(8);
    assertThat(pieced.phases()).containsExactly(whole.phases(), within(1e-8));
    assertThat(pieced.amplitude(0)).isCloseTo(whole.amplitude(0), within(1e-8));
    assertNear(pieced.position(0), whole.position(0), 1e-8);
  }

  @Test
  void samplesComeAtEvenStepsOfTimeOrOfTheMeanPhase() {
    assertThat(NOISY.withSampling(Sampling.inTime(0.5)).runFor(START, 1.2).times())
        .containsExactly(0, 0.5, 1, 1.2);
    double[] means =
        NOISY
            .withSampling(Sampling.inPhase(2))
            .run(START, 1)
            .values(s -> DoubleStream.of(s.phases()).sum() / 3);
    assertThat(means).containsExactly(new double[] {1, 1 + Math.PI, 1 + 2 * Math.PI}, within(1e-9));
    assertThat(NOISY.runFor(START, 0).stream()).containsExactly(START);
  }

  @Test
  void ciliaThatTurnOppositeWaysStillCountBeats() {
    Cilium rotor = Cilium.rotor(0.1, 1, phase -> 1);
    Colony pair =
        Colony.of(FreeDraining.of(1))
            .plus(rotor)
            .plus(rotor.withForce(phase -> -1).at(X.scaledBy(5)));
    assertThat(ColonySimulation.of(pair).run(pair.start(0, 0), 40).finalState().phases())
        .containsExactly(new double[] {80 * Math.PI, -80 * Math.PI}, within(1e-9));
  }

  @Test
  void aStreamGivesTheRunsSamplesAndGoesOnlyAsFarAsItIsRead() {
    assertThat(NOISY.streamFor(START, 2).toList())
        .isEqualTo(NOISY.runFor(START, 2).stream().toList());
    assertThat(NOISY.stream(START, 1e9).limit(3).count()).isEqualTo(3);
    assertThatThrownBy(() -> NOISY.run(START, 1e12)).hasMessageContaining("stream them");
  }

  @Test
  void eachCiliumHasItsOwnNoise() {
    Noise noise = Noise.white(phase -> 1, 0.01, 0.5);
    Colony apart =
        Colony.of(FreeDraining.of(1)).plusAll(Cilium.rotor(0.1, 1, p -> 1).chain(6, X.scaledBy(5)));
    ColonyState end =
        ColonySimulation.of(apart)
            .withNoise(noise, 1)
            .runFor(apart.start(new double[6]), 5)
            .finalState();
    assertThat(end.phases()).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource(NoiseSource.Target.class)
  void aSnapshotHoldsTheNoiseAsASwimmersDoes(NoiseSource.Target target) {
    Noise noise = Noise.white(phase -> 1, 0.01, 0.1).withTarget(target);
    Colony cell = Colony.of(fluid(0.4)).plus(Body.of(alga(0)));
    ColonySnapshot found =
        ColonySimulation.of(cell).withNoise(noise, 7).snapshot(cell.start(1, 2).withTime(3.25));
    Snapshot expected =
        Simulation.of(alga(0)).withNoise(noise, 7).snapshot(new Sample(3.25, State.ofPhases(1, 2)));
    assertThat(found.phaseRate(1)).isCloseTo(expected.rates().rightPhase(), within(1e-12));
    assertThat(found.power()).isCloseTo(expected.power(), within(1e-12));
    assertThat(found.dissipation()).isCloseTo(expected.dissipation(), within(1e-12));
    assertNear(found.force(0), expected.force(Bead.BODY), 1e-12);
  }

  @Test
  void anEnsembleIsASweepOfSeeds() {
    SerializableFunction<ColonySimulation, Double> phase =
        member -> member.runFor(START, 1).finalState().phase(0);
    List<Double> members =
        NOISY.ensemble(7, 4, phase).cells().stream().map(GridCell::value).toList();
    Grid<Double> swept =
        Sweep.over(Axis.integers("member", 0, 2))
            .withSeed(7)
            .withThreads(1)
            .map(point -> phase.apply(NOISY.withSeed(point.seed())));
    assertThat(members)
        .doesNotHaveDuplicates()
        .startsWith(swept.cells().stream().map(GridCell::value).toArray(Double[]::new));
  }

  @Test
  void aSimulationGivesTheSameRunAfterSerialization() throws Exception {
    Colony colony = MIXED.plus(flagellate(12, 0.7).at(Z.scaledBy(30)));
    ColonySimulation simulation = ColonySimulation.of(colony).withSurroundings(WALL);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(List.of(simulation, simulation.runFor(scattered(colony), 0.05)));
    }
    List<?> read =
        (List<?>) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(((ColonySimulation) read.get(0)).runFor(scattered(colony), 0.05))
        .isEqualTo(read.get(1));
  }

  @Test
  void csvReadsBackExactly(@TempDir Path folder) throws IOException {
    ColonyTrajectory path = NOISY.runFor(START, 1);
    path.writeCsv(folder.resolve("new/run.csv"));
    List<String> lines = Files.readAllLines(folder.resolve("new/run.csv"));
    assertThat(lines).hasSize(path.size() + 1);
    assertThat(lines.get(0))
        .isEqualTo(
            "time,phase_0,phase_1,phase_2,amplitude_0,x_0,y_0,z_0,forward_x_0,forward_y_0,forward_z_0,up_x_0,up_y_0,up_z_0");
    ColonyState end = path.finalState();
    assertThat(
            Stream.of(lines.get(path.size()).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray())
        .startsWith(
            1, end.phase(0), end.phase(1), end.phase(2), end.amplitude(0), end.position(0).x())
        .endsWith(end.toLab(0, Z).z());
  }

  @Test
  void aPulseBetweenBreakpointsIsNotMissed() {
    Colony ball = Colony.of(fluid(1)).plus(Body.of(1, List.of()));
    VectorField pulse = (at, time) -> X.scaledBy(time >= 3 && time < 3.001 ? 500 : 0);
    ColonySimulation simulation =
        ColonySimulation.of(ball).withSurroundings(Surroundings.none().withFlow(pulse));
    assertNear(
        simulation.withBreakpoints(3, 3.001).runFor(ball.start(), 5).finalState().position(0),
        X.scaledBy(0.5),
        1e-9);
  }

  @Test
  void aNarrowPulseOfForceIsNotSteppedOver() {
    ForceProfile force = phase -> 1 / (1 + 20 * Math.exp(1e4 * (Math.cos(phase - 3) - 1)));
    Colony one = Colony.of(oseen(0.1)).plus(Cilium.rotor(0.1, 1, force));
    double period = 2 * Math.PI + 20 * Math.sqrt(2 * Math.PI / 1e4) * (1 + 1 / 8e4);
    assertThat(Cycle.of(ColonySimulation.of(one), one.start(0)).period())
        .isCloseTo(period, within(1e-8));
  }

  @Test
  void manyBareBodiesDriftWithAUniformFlow() {
    Colony cloud = Colony.of(fluid(1));
    for (int j = 0; j < 12; j++) {
      cloud = cloud.plus(Body.of(1 + 0.1 * j, List.of()).at(Vector3.of(5 * j, j % 3, j % 2)));
    }
    for (Vector3 flow : List.of(Vector3.ZERO, Vector3.of(0.3, -0.7, 0.1))) {
      ColonySimulation simulation =
          ColonySimulation.of(cloud)
              .withSurroundings(Surroundings.none().withFlow((at, time) -> flow));
      assertNear(
          simulation.runFor(cloud.start(), 10).finalState().position(0), flow.scaledBy(10), 1e-10);
    }
  }

  @Test
  void aBareBodySinksAtStokessSpeed() {
    Colony ball = Colony.of(WATER).plus(Body.of(2e-6, List.of()));
    ColonySimulation simulation =
        ColonySimulation.of(ball).withSurroundings(Surroundings.none().withGravity(1e-13, 0));
    assertNear(
        simulation.runFor(ball.start(), 10).finalState().position(0),
        Z.scaledBy(-1e-12 / (6 * Math.PI * 2e-9)),
        1e-14);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bodiesThatArePressedTogetherStopWithinATenthOfTheSmallerRadius(boolean held) {
    Body large = Body.of(2, List.of()).at(X.scaledBy(-2));
    Colony two =
        Colony.of(fluid(1))
            .plus(held ? large.held() : large)
            .plus(Body.of(1, List.of()).at(X.scaledBy(2)));
    Surroundings trap = Surroundings.none().withForce((at, time) -> at.scaledBy(-3));
    ColonySimulation simulation = ColonySimulation.of(two).withSurroundings(trap);
    ColonyTrajectory path = simulation.withSampling(Sampling.inTime(0.05)).runFor(two.start(), 10);
    double[] gaps = path.values(state -> state.position(1).minus(state.position(0)).norm() - 3);
    assertThat(DoubleStream.of(gaps).min().orElseThrow()).isBetween(0.01, 0.1);
    for (ColonyState state : path.stream().limit(12).toList()) {
      if (state.position(1).minus(state.position(0)).norm() > 3.1) {
        assertNear(simulation.snapshot(state).force(1), state.position(1).scaledBy(-3), 1e-12);
      }
    }
  }

  @Test
  void cellsThatSwimIntoEachOtherStayApart() {
    Body cell = Body.of(alga(0));
    Colony two =
        Colony.of(fluid(0.4)).plus(cell).plus(cell.rotatedBy(Z, Math.PI).at(Vector3.of(0.2, 9.9)));
    double[] gaps =
        ColonySimulation.of(two)
            .withTolerance(1e-6)
            .runFor(two.start(0, 0, 0, 0), 30)
            .values(
                s ->
                    s.beadPositions(0).get(0).minus(s.beadPositions(3).get(0)).norm()
                        - s.beadRadius(0)
                        - s.beadRadius(3));
    assertThat(DoubleStream.of(gaps).min().orElseThrow()).isBetween(0.0, 0.05);
  }

  @Test
  void aUsersMediumServesAsTheBuiltInFluidDoes() {
    double strength = 1 / (8 * Math.PI);
    Mobility medium =
        Medium.of(a -> 1 / (6 * Math.PI * a), r -> 2 * strength / r, r -> strength / r)
            .withBodyRotation(a -> strength / (a * a * a), r -> strength / (r * r));
    List<double[]> phases = new ArrayList<>();
    for (Mobility fluid : List.of(medium, Oseen.of(1).withBodyRotation())) {
      Colony colony =
          Colony.of(fluid)
              .plusAll(upright(0.2, 0.3, 0, 9).lattice(5, 4, 3))
              .plus(Body.of(alga(0)))
              .plus(Body.of(alga(0)).at(X.scaledBy(12)));
      phases.add(end(ColonySimulation.of(colony), 2).phases());
    }
    assertThat(phases.get(0)).containsExactly(phases.get(1), within(1e-8));
  }

  @Test
  void calibrationMakesAllBeatInPhaseAtASteadyRate() {
    Cilium rotor = upright(0.3, 0.4, 0, 2).withFriction(0.5);
    Body linked = Body.of(alga(-0.45).withCoupling((left, right) -> 0.1 * Math.sin(left + right)));
    Colony colony =
        Colony.of(fluid(0.3))
            .plusAll(rotor.lattice(6, 3, 3))
            .plus(rotor.withForce(p -> -1).at(Vector3.of(0, -4, 2)))
            .plus(linked.at(Z.scaledBy(9)).held());
    ColonySimulation calibrated =
        ColonySimulation.of(colony)
            .withSurroundings(WALL.withFlow((at, t) -> X.scaledBy(0.02 * at.z())))
            .calibratedTo(0.25);
    double[] phases = calibrated.runFor(colony.start(new double[21]), 1).finalState().phases();
    for (int i = 0; i < phases.length; i++) {
      assertThat(phases[i]).isCloseTo(i == 18 ? -Math.PI / 2 : Math.PI / 2, within(1e-8));
    }
  }

  @Test
  void theFlowIsASwimmersAndVanishesOnTheWall() {
    Colony cell = Colony.of(fluid(0.4)).plus(Body.of(alga(-0.45)).at(Vector3.of(0, -3, 6)));
    ColonySimulation simulation = ColonySimulation.of(cell);
    FlowField field = FlowField.of(alga(-0.45), State.ofPhases(1, 2).withPosition(Z.scaledBy(6)));
    Vector3 point = Vector3.of(3, 2, 4);
    assertNear(simulation.snapshot(cell.start(1, 2)).flow(point), field.velocity(point), 1e-12);
    assertNear(
        simulation.withSurroundings(WALL).snapshot(cell.start(1, 2)).flow(Vector3.of(3, 2, 1e-9)),
        Vector3.ZERO,
        1e-10);
  }

  @Test
  void everyValuePrintsAsALine() {
    assertThat(
            List.of(
                MIXED.cilium(0),
                MIXED.body(0),
                MIXED,
                START,
                NOISY,
                NOISY.snapshot(START),
                NOISY.runFor(START, 0)))
        .allSatisfy(value -> assertThat(value.toString()).doesNotContain("\n", "@"));
  }
}
