package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Forces that jump, against steep ramps, and narrow features, against their integrals. */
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
    for (State start : List.of(State.of(0.3, 1.3), State.of(4, 0.2))) {
      Trajectory path = Simulation.of(jump).run(start, 2.1);
      Trajectory near = Simulation.of(ramp).run(start, 2.1);
      assertThat(path.duration()).isCloseTo(near.duration(), within(2e-3 * near.duration()));
      assertThat(path.finalState().phaseDifference())
          .isCloseTo(near.finalState().phaseDifference(), within(3e-3));
      assertThat(path.finalState().orientation())
          .isCloseTo(near.finalState().orientation(), within(3e-3));
    }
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
  void aBeadSlidesAlongAJump() {
    Trajectory path =
        Simulation.of(Paper.swimmer(square(0, 0.5, 0)))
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
                    Simulation.of(Paper.swimmer(sawtooth(width, 0.6, -0.4)))
                        .run(State.of(4, 0.2), 2.1)
                        .duration())
            .toArray();
    assertThat(times).isSorted();
    assertThat(times[3] - times[2]).isLessThan(times[2] - times[0]);
  }

  @Test
  void noiseActsOnAJumpAsOnARamp() {
    Noise noise = Noise.ornsteinUhlenbeck(phase -> 1, 0.05, 1);
    for (Function<ForceProfile, Swimmer> kind :
        List.<Function<ForceProfile, Swimmer>>of(Paper::swimmer, Models::withDrag)) {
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
  void aSquareWaveHasItsExactPeriod() {
    // Each half turn takes 2π/(3F).
    double period = 2 * PI / 3 * (1 / 0.5 + 1 / 1.5);
    Swimmer cell = Paper.swimmer(square(0, 0.5, 0));
    assertThat(Stroke.of(cell).period()).isCloseTo(period, within(1e-7));
    assertThat(Simulation.of(cell).run(State.of(0, 0), 3).duration())
        .isCloseTo(3 * period, within(1e-7));
  }

  @Test
  void aJumpTakesAtMostTwentyTimesTheEvaluationsOfASmoothForce() {
    AtomicLong calls = new AtomicLong();
    Function<ForceProfile, Long> cost =
        force -> {
          Swimmer cell =
              Paper.swimmer(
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
            Simulation.of(Paper.swimmer(force))
                .withTolerance(1e-8)
                .run(State.of(0, 1.3), 1)
                .duration();
    assertThat(time.apply(stairs)).isCloseTo(time.apply(curve), within(1e-2));
    assertThat(time.apply(rounded)).isCloseTo(time.apply(curve), within(1e-5));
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
    assertThat(Simulation.of(Paper.swimmer(named)).run(State.of(0, 0), 5).duration() / 5)
        .isCloseTo(4 * PI / 3 + extra, within(2e-3 * extra));
    assertThatThrownBy(() -> hidden.withNarrowFeature(1, 0)).hasMessageContaining("width = 0");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.06, 0.3})
  void noStepPassesANarrowCouplingOrNoise(double width) {
    // A held bead that drags no fluid turns at the rate of its force.
    Swimmer cell = held(phase -> 1);
    ForceProfile bump = phase -> Math.pow(1 - dip(phase, 2.2, width, "cosine"), 2);
    Swimmer coupled = cell.withCoupling((l, r) -> 0.1 * width * (bump.at(l) + bump.at(r)));
    double h = 1e-4 * width;
    ForceProfile push = p -> 1 - 0.1 * width * (bump.at(p + h) - bump.at(p - h)) / (2 * h);
    double period = Stroke.of(held(push)).period();
    assertThat(period).isGreaterThan(2 * PI + 0.01 * width);
    assertThat(Stroke.of(coupled).period()).isCloseTo(period, within(1e-7));
    assertThat(Simulation.of(coupled).run(State.of(0, 0), 10).duration() / 10)
        .isCloseTo(period, within(1e-7));

    Function<ForceProfile, Double> end =
        shape ->
            Simulation.of(cell)
                .withNoise(Noise.ornsteinUhlenbeck(shape, 0.2, 5), 7)
                .runFor(State.of(0, 0.5), 100)
                .finalState()
                .phaseDifference();
    assertThat(Math.abs(end.apply(bump) - 0.5)).isGreaterThan(0.02 * width);
    assertThat(end.apply(bump))
        .isCloseTo(end.apply(bump.withNarrowFeature(2.2, width)), within(1e-7));
  }

  private static Swimmer held(ForceProfile force) {
    Geometry geometry = Models.geometry(.4, 2, 2.6, 3);
    return Swimmer.of(geometry, FreeDraining.of(1 / (6 * PI * .4)), force).held();
  }

  @Test
  void bothBeadsCanRestOnAJump() {
    // The elastic force, 1.2 sin(φ − 2.2), lies between the two sides of the jump at 0.7.
    Swimmer cell =
        held(square(0, 0.55, 0.7))
            .withCoupling((l, r) -> 1.2 * (Math.cos(l - 2.2) + Math.cos(r - 2.2)));
    for (State start : List.of(State.of(0, 0), State.of(0, 0.4))) {
      State end =
          Simulation.of(cell).withSampling(Sampling.inTime(1)).runFor(start, 40).finalState();
      assertThat(end.leftPhase()).isCloseTo(0.7, within(1e-7));
      assertThat(end.rightPhase()).isCloseTo(0.7, within(1e-7));
    }
  }

  @Test
  void aNarrowPulseOnOneSideBreaksTheSymmetry() {
    ForceProfile pulse = phase -> dip(phase, 2, 0.0063, "cosine");
    assertThat(Paper.swimmer(pulse, pulse.shiftedBy(0.01)).isSymmetric()).isFalse();
    assertThat(Paper.swimmer(square(0, 0.5, 0), square(0, 0.5, 0)).isSymmetric()).isTrue();
  }
}
