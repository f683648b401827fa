package io.github.trisphere.core;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
  private static final State START = State.of(0, 1.3);

  private static double distance(State a, State b) {
    return Math.abs(a.meanPhase() - b.meanPhase())
        + Math.abs(a.phaseDifference() - b.phaseDifference())
        + Math.abs(a.orientation() - b.orientation())
        + Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  @Test
  void aSynchronizedStartStaysExactlySynchronized() {
    for (double delta : new double[] {0, 2 * PI, -4 * PI}) {
      Trajectory path = Simulation.of(Cells.of(p -> 1)).run(State.of(0.3, delta), 30);
      assertThat(path.stream())
          .allSatisfy(
              sample -> {
                assertThat(sample.state().phaseDifference()).isEqualTo(delta);
                assertThat(sample.state().orientation()).isZero();
              });
      assertThat(path.duration()).isCloseTo(30 * 4 * PI / 3, within(1e-8));
    }
  }

  @Test
  void captureEndsExactlyOnSynchrony() {
    assertThat(
            Simulation.of(Cells.of(Cells.sine(0.7))).run(START, 30).finalState().phaseDifference())
        .isZero();
    State mirrored = State.of(PI, 2 * PI - 1.3);
    assertThat(
            Simulation.of(Cells.of(Cells.sine(0.7)))
                .run(mirrored, 30)
                .finalState()
                .phaseDifference())
        .isEqualTo(2 * PI);
  }

  @Test
  void aRepellingPointThrowsOutAnyDifference() {
    Simulation simulation = Simulation.of(Cells.of(p -> 1));
    double thrown = simulation.run(State.of(1, 1e-300), 1).finalState().phaseDifference();
    assertThat(thrown).isGreaterThan(1e-3);
    assertThat(simulation.run(State.of(1, -1e-300), 1).finalState().phaseDifference())
        .isCloseTo(-thrown, within(1e-8));
  }

  @Test
  void aDeepDipComesBackUnlessAResolutionIsSet() {
    Simulation simulation =
        Simulation.of(Cells.of(Cells.cosine(4, 0.9))).withSampling(Sampling.inPhase(2000));
    Trajectory path = simulation.run(State.of(0, 0.1), 4);
    assertThat(path.stream().mapToDouble(s -> s.state().phaseDifference()).min().orElseThrow())
        .isCloseTo(3.8e-10, within(0.1e-10));
    assertThat(path.finalState().phaseDifference()).isGreaterThan(1e-3);
    assertThat(
            simulation.withResolution(1e-8).run(State.of(0, 0.1), 4).finalState().phaseDifference())
        .isZero();
  }

  static Stream<Swimmer> hardCases() {
    return Stream.of(
        Cells.of(Cells.sine(0.7)),
        Cells.of(Cells.sine(0.4)),
        Cells.of(Cells.cosine(4, 0.9)),
        Cells.of(Cells.cosine(1, -0.7), Cells.cosine(1, 0.7)),
        Cells.of(Cells.sine(0.7), Cells.sine(0.7 + 1e-7)),
        Cells.of(p -> 1 + 0.6 * Math.abs(Math.sin(p - 0.5))));
  }

  @ParameterizedTest
  @MethodSource("hardCases")
  void theResultDoesNotDependOnTheTolerance(Swimmer cell) {
    Simulation simulation = Simulation.of(cell).withSampling(Sampling.oncePerBeat());
    Trajectory loose = simulation.withTolerance(1e-9).run(State.of(0, 0.1), 12);
    Trajectory tight = simulation.withTolerance(1e-12).run(State.of(0, 0.1), 12);
    assertThat(distance(loose.finalState(), tight.finalState())).isLessThan(1e-5);
    assertThat(loose.duration()).isCloseTo(tight.duration(), within(1e-5));
  }

  @Test
  void agreesWithAPlainSolverWhereNothingIsSingular() {
    Mobility drag =
        matrix -> {
          Cells.UNIT_DRAG.fill(matrix);
          matrix.setBodySpin(20);
        };
    for (Swimmer cell :
        List.of(
            Swimmer.of(Geometry.paper(), drag, Cells.sine(-0.1)),
            Swimmer.of(Geometry.paper(), drag, Cells.cosine(1, 0.7), Cells.cosine(1, 0.8)))) {
      OrdinaryDifferentialEquation plain =
          new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
              return 5;
            }

            @Override
            public double[] computeDerivatives(double time, double[] q) {
              Rates r = cell.rates(State.of(q[0], q[1]).withOrientation(q[2]));
              return new double[] {
                r.meanPhase(), r.phaseDifference(), r.orientation(), r.x(), r.y()
              };
            }
          };
      double[] q =
          new DormandPrince54Integrator(1e-9, 0.1, 1e-11, 1e-13)
              .integrate(plain, new ODEState(0, new double[] {20, -9, 8, 3, 4}), 15)
              .getPrimaryState();
      State end =
          Simulation.of(cell)
              .runFor(State.of(20, -9).withOrientation(8).withPosition(3, 4), 15)
              .finalState();
      assertThat(distance(end, State.of(q[0], q[1]).withOrientation(q[2]).withPosition(q[3], q[4])))
          .isLessThan(1e-7);
    }
  }

  @Test
  void negativeForcesRunTheSamePathBackward() {
    ForceProfile force = Cells.sine(-0.1);
    Trajectory out = Simulation.of(Cells.of(force)).runFor(START, 7);
    Simulation back = Simulation.of(Cells.of(force.scaledBy(-1)));
    assertThat(distance(back.runFor(out.finalState(), 7).finalState(), START)).isLessThan(1e-7);
    assertThat(back.run(START, 2).finalState().meanPhase()).isEqualTo(-4 * PI);
  }

  @Test
  void opposedForcesRunOnlyForADuration() {
    Simulation simulation = Simulation.of(Cells.of(p -> 1, p -> -1));
    assertThatThrownBy(() -> simulation.run(START, 1)).hasMessageContaining("one sign");
    assertThat(
            simulation
                .withSampling(Sampling.inTime(1))
                .runFor(START, 10)
                .finalState()
                .phaseDifference())
        .isLessThan(-10);
  }

  @Test
  void samplesFallWhereAskedAndIncludeBothEnds() {
    Simulation simulation = Simulation.of(Cells.of(Cells.sine(0.4)));
    Trajectory inTime = simulation.withSampling(Sampling.inTime(0.1)).runFor(START, 0.35);
    assertThat(inTime.stream().map(Sample::time)).containsExactly(0.0, 0.1, 0.2, 3 * 0.1, 0.35);
    assertThat(simulation.withSampling(Sampling.inTime(0.1)).runFor(START, 0.3).size())
        .isEqualTo(4);
    Trajectory once = simulation.withSampling(Sampling.oncePerBeat()).run(START, 2.5);
    assertThat(once.stream().map(s -> s.state().meanPhase()))
        .containsExactly(0.0, 2 * PI, 4 * PI, 5 * PI);
    assertThat(simulation.withSampling(Sampling.inTime(0.37)).run(START, 2.5).finalState())
        .satisfies(s -> assertThat(distance(s, once.finalState())).isLessThan(1e-11));
    assertThat(simulation.run(START, 0).stream()).containsExactly(new Sample(0, START));
  }

  @Test
  void aStreamGivesTheSameSamplesAndGoesOnlyAsFarAsItIsRead() {
    Simulation simulation = Simulation.of(Cells.of(Cells.sine(0.4)));
    Trajectory path = simulation.run(START, 100);
    assertThat(Trajectory.of(simulation.stream(START, 1e15).limit(path.size()).toList()))
        .isEqualTo(path);
    assertThat(path.stream().map(Sample::time).toList()).isSorted();
  }

  @Test
  void refusesBadLengthsAtOnce() {
    Simulation simulation = Simulation.of(Cells.of(p -> 1));
    assertThatThrownBy(() -> simulation.run(START, 1e12)).hasMessageContaining("stream");
    assertThatThrownBy(() -> simulation.run(START, -1)).hasMessageContaining("beats = -1");
    assertThatThrownBy(() -> simulation.runFor(START, Double.NaN))
        .hasMessageContaining("duration = NaN");
    assertThatThrownBy(() -> simulation.withTolerance(0)).hasMessageContaining("tolerance = 0");
  }

  @Test
  void anInterruptEndsTheRun() {
    Simulation simulation = Simulation.of(Cells.of(p -> 1));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> simulation.run(START, 5)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void csvReadsBackExactly(@TempDir Path folder) throws Exception {
    Trajectory path = Simulation.of(Cells.of(Cells.sine(0.4))).run(START, 1);
    path.writeCsv(folder.resolve("path.csv"));
    List<String> lines = Files.readAllLines(folder.resolve("path.csv"));
    assertThat(lines)
        .hasSize(path.size() + 1)
        .first()
        .isEqualTo("time,mean_phase,phase_difference,left_phase,right_phase,x,y,orientation");
    State s = path.state(9);
    assertThat(Arrays.stream(lines.get(10).split(",", -1)).map(Double::parseDouble))
        .containsExactly(
            path.time(9),
            s.meanPhase(),
            s.phaseDifference(),
            s.leftPhase(),
            s.rightPhase(),
            s.x(),
            s.y(),
            s.orientation());
    assertThatThrownBy(() -> path.writeCsv(folder)).isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void samplesAtAnyScaleOfTime() {
    Simulation simulation = Simulation.of(Cells.of(Cells.sine(0.4)));
    State start = State.of(0, 1.3);
    Trajectory brief = simulation.withSampling(Sampling.inTime(1e-12)).runFor(start, 1e-11);
    double rate = simulation.swimmer().rates(start).meanPhase();
    assertThat(brief.size()).isEqualTo(11);
    for (int i = 0; i < brief.size(); i++) {
      assertThat(brief.state(i).meanPhase()).isCloseTo(rate * i * 1e-12, within(1e-19));
    }
    assertThat(simulation.runFor(start, 1e-300).times()).containsExactly(0, 1e-300);
    assertThat(simulation.run(start, 1e-300).size()).isEqualTo(2);
  }
}
