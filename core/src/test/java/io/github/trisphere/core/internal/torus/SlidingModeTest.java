package io.github.trisphere.core.internal.torus;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Fluid;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Jitter;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Forces that jump, against steep ramps. */
class SlidingModeTest {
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
        Cells.geometry(.25, 1.5, 1.7, 2.5), Fluid.rotnePrager(1).withBodyRotation(), force);
  }

  static Stream<DoubleFunction<Swimmer>> families() {
    return Stream.of(
        w -> Cells.of(square(w, 0.5, 0)),
        w -> Cells.of(square(w, -0.7, 0.8)),
        w -> Cells.of(square(w, 0.6, 1).scaledBy(-1)),
        w -> Cells.of(sawtooth(w, -0.6, -0.4)),
        w ->
            Swimmer.of(
                Geometry.paper().toBuilder().bodyOffset(0).build(),
                Cells.UNIT_DRAG,
                square(w, 0.3, 0)),
        w -> Cells.withDrag(square(w, -0.5, 0)),
        w -> Cells.withDrag(sawtooth(w, -0.4, 1)),
        w -> large(square(w, 0.5, 0)),
        w ->
            large(
                w > 0
                    ? square(w, 0.48, PI / 4)
                    : p -> 1 - 0.48 * Math.signum(Math.sin(p - PI / 4))),
        w -> large(sawtooth(w, 0.7, 3)).withCoupling(Coupling.spring(0.02)).held(),
        w -> Cells.of(square(w, 0.5, 0), square(w, 0.6, 0.3)),
        w -> Cells.of(square(w, -0.5, 0).scaledBy(1.05), square(w, -0.5, 0)));
  }

  @ParameterizedTest
  @MethodSource("families")
  void aJumpIsTheLimitOfSteepRamps(DoubleFunction<Swimmer> family) {
    Swimmer jump = family.apply(0);
    Swimmer ramp = family.apply(STEEP);
    for (State start : List.of(State.of(0.3, 1.3), State.of(4, 0.2))) {
      Trajectory path = Simulation.of(jump).run(start, 2.1);
      Trajectory near = Simulation.of(ramp).run(start, 2.1);
      assertThat(path.duration()).isCloseTo(near.duration(), within(2e-3 * near.duration()));
      assertThat(path.finalState().phaseDifference())
          .isCloseTo(near.finalState().phaseDifference(), within(3e-3));
      assertThat(path.finalState().orientation())
          .isCloseTo(near.finalState().orientation(), within(3e-3));
    }
  }

  @Test
  void aSquareWaveHasItsExactPeriod() {
    // Each half turn takes 2π/(3F).
    double period = 2 * PI / 3 * (1 / 0.5 + 1 / 1.5);
    Swimmer cell = Cells.of(square(0, 0.5, 0));
    assertThat(Simulation.of(cell).run(State.of(0, 0), 3).duration())
        .isCloseTo(3 * period, within(1e-7));
  }

  @Test
  void aBeadSlidesAlongAJump() {
    Trajectory path =
        Simulation.of(Cells.of(square(0, 0.5, 0)))
            .withSampling(Sampling.inTime(0.001))
            .runFor(State.ofPhases(-0.2, -0.001), 0.02);
    assertThat(path.state(10).rightPhase()).isCloseTo(0, within(1e-7));
    assertThat(path.finalState().rightPhase()).isCloseTo(0, within(1e-7));
    assertThat(path.finalState().leftPhase()).isGreaterThan(path.state(10).leftPhase() + 0.01);
  }

  @Test
  void beadsThatMeetOnAJumpPartAsAfterAVerySteepRamp() {
    // They leave a ramp about its width apart, so what follows converges only as 1/ln(width).
    double[] times =
        DoubleStream.of(1e-3, 1e-4, 1e-5, 0)
            .map(
                width ->
                    Simulation.of(Cells.of(sawtooth(width, 0.6, -0.4)))
                        .run(State.of(4, 0.2), 2.1)
                        .duration())
            .toArray();
    assertThat(times).isSorted();
    assertThat(times[3] - times[2]).isLessThan(times[2] - times[0]);
  }

  @Test
  void noiseActsOnAJumpAsOnARamp() {
    Jitter noise = Jitter.slow(phase -> 1, 0.05, 1);
    for (Function<ForceProfile, Swimmer> kind :
        List.<Function<ForceProfile, Swimmer>>of(Cells::of, Cells::withDrag)) {
      DoubleFunction<State> end =
          width ->
              Simulation.of(kind.apply(square(width, -0.5, 0)))
                  .withNoise(noise, 3)
                  .runFor(State.of(1, 0.4), 8)
                  .finalState();
      assertThat(end.apply(0).leftPhase()).isCloseTo(end.apply(STEEP).leftPhase(), within(5e-3));
    }
  }

  @Test
  void aJumpTakesAtMostTwentyTimesTheEvaluationsOfASmoothForce() {
    AtomicLong calls = new AtomicLong();
    Function<ForceProfile, Long> cost =
        force -> {
          Swimmer cell =
              Cells.of(
                  phase -> {
                    calls.incrementAndGet();
                    return force.at(phase);
                  });
          calls.set(0);
          Simulation.of(cell).run(State.of(0, 1.3), 20);
          return calls.get();
        };
    assertThat(cost.apply(square(0, 0.5, 0)))
        .isLessThan(20 * cost.apply(phase -> 1 - 0.5 * Math.sin(phase)));
  }

  @Test
  void aTableThatIsLookedUpOrRoundedActsAsItsCurve() {
    ForceProfile curve = phase -> 1 + 0.4 * Math.sin(phase);
    ForceProfile stairs = phase -> curve.at((Math.floor(phase * 90 / PI) + 0.5) * PI / 90);
    ForceProfile rounded = phase -> (float) curve.at(Math.IEEEremainder(phase, 2 * PI));
    Function<ForceProfile, Double> time =
        force ->
            Simulation.of(Cells.of(force)).withTolerance(1e-8).run(State.of(0, 1.3), 1).duration();
    assertThat(time.apply(stairs)).isCloseTo(time.apply(curve), within(1e-2));
    assertThat(time.apply(rounded)).isCloseTo(time.apply(curve), within(1e-5));
  }

  @Test
  void bothBeadsCanRestOnAJump() {
    // The elastic force, 1.2 sin(φ − 2.2), lies between the two sides of the jump at 0.7.
    Swimmer cell =
        Cells.held(square(0, 0.55, 0.7))
            .withCoupling((l, r) -> 1.2 * (Math.cos(l - 2.2) + Math.cos(r - 2.2)));
    for (State start : List.of(State.of(0, 0), State.of(0, 0.4))) {
      State end =
          Simulation.of(cell).withSampling(Sampling.inTime(1)).runFor(start, 40).finalState();
      assertThat(end.leftPhase()).isCloseTo(0.7, within(1e-7));
      assertThat(end.rightPhase()).isCloseTo(0.7, within(1e-7));
    }
  }
}
