package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.support.Angles.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Basins and strokes of periodic states other than synchrony. */
class StateBasinTest {
  private static final Swimmer BISTABLE =
      Alga.of(0, 1.01).withCoupling((l, r) -> 0.05 * (1 - Math.cos(2 * (r - l))));

  /** The first of the seeds, or as many as -Dbasin.swimmers asks for. */
  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("basin.swimmers", 17));
  }

  /** Every fourth is symmetric; the others differ in strength, shape or both, some by a hair. */
  static Swimmer random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double bead = random.nextDouble(0.03, 0.2);
    Geometry geometry =
        Models.geometry(bead, bead, random.nextDouble(1.6, 4), random.nextDouble(-1, 1));
    Mobility fluid = random.nextBoolean() ? Models.FREE : RotnePrager.of(Paper.VISCOSITY);
    Fourier shape =
        Fourier.cosine(random.nextInt(1, 5), random.nextDouble(-0.6, 0.6))
            .plusSine(random.nextInt(1, 4), random.nextDouble(-0.25, 0.25));
    double mismatch = Math.pow(10, random.nextDouble(-4, -1));
    double sign = random.nextInt(4) == 0 ? -1 : 1;
    Fourier left = shape.scaledBy(sign);
    Fourier right =
        switch ((int) (seed % 4)) {
          case 0 -> left;
          case 1 -> left.scaledBy(1 + mismatch);
          case 2 -> left.plusCosine(2, mismatch);
          default -> left.shiftedBy(mismatch).scaledBy(1 - mismatch / 3);
        };
    Swimmer cell = Swimmer.of(geometry, fluid, left, right);
    int wells = random.nextInt(1, 4);
    double depth = random.nextDouble(0.01, 0.05);
    Coupling link = new Wells(wells, depth);
    return switch (random.nextInt(6)) {
      case 0 -> Swimmer.of(geometry, Models.FREE.withBodyRotation(), left, right);
      case 1 -> cell.withCoupling(link).withFriction(random.nextDouble());
      case 2 -> cell.withCoupling(link).held();
      default -> cell;
    };
  }

  private record Wells(int count, double depth) implements Coupling {
    @Override
    public double energy(double left, double right) {
      return -depth * Math.cos(count * (right - left));
    }

    @Override
    public Optional<Gradient> gradient() {
      return Optional.of(
          (left, right, slopes) -> {
            slopes[1] = depth * count * Math.sin(count * (right - left));
            slopes[0] = -slopes[1];
          });
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void basinsAgreeWithFatesAndShareTheTorus(long seed) {
    Swimmer cell = random(seed);
    List<Basin> basins = basins(cell);
    double total = basins.stream().mapToDouble(Basin::fraction).sum();
    assertThat(total).isLessThanOrEqualTo(1).isCloseTo(basins.isEmpty() ? 0 : 1, within(1e-5));
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < 6 && !basins.isEmpty(); i++) {
      State start = State.of(random.nextDouble(-10, 10), random.nextDouble(-10, 10));
      PeriodicState reached = Fate.of(cell, start).periodicState().orElseThrow();
      assertThat(basins.stream().filter(basin -> basin.contains(start)))
          .as("%s from %s", cell, start)
          .singleElement()
          .matches(basin -> areOne(basin.state().orElseThrow(), reached));
      assertThat(basins.stream().mapToDouble(b -> b.fractionAt(start.phaseDifference())).sum())
          .isCloseTo(1, within(1e-4));
    }
  }

  private static List<Basin> basins(Swimmer cell) {
    return PeriodicState.all(cell).stream()
        .filter(PeriodicState::isStable)
        .map(state -> Basin.of(cell, state))
        .toList();
  }

  private static boolean areOne(PeriodicState a, PeriodicState b) {
    return Math.abs(Angles.centred(a.minPhaseDifference() - b.minPhaseDifference())) < 1e-4
        && Math.abs(Angles.centred(a.maxPhaseDifference() - b.maxPhaseDifference())) < 1e-4;
  }

  @Test
  void theBoundariesAreTheUnstableOrbitsRoundTheState() {
    List<PeriodicState> states = PeriodicState.all(BISTABLE);
    PeriodicState slipped = Fate.of(BISTABLE, State.of(0, 3 - TURN)).periodicState().orElseThrow();
    Basin basin = Basin.of(BISTABLE, slipped);
    assertThat(least(basin.lowerBoundaries()))
        .isCloseTo(states.get(1).minPhaseDifference() - TURN, within(1e-3));
    assertThat(least(basin.upperBoundaries()))
        .isCloseTo(states.get(3).minPhaseDifference() - TURN, within(1e-3));
    Grid<Boolean> grid = basin.grid(40, 101);
    assertThat(grid.values().stream().filter(inside -> inside).count() / 4000.0)
        .isCloseTo(basin.fraction(), within(0.005));
    assertThat(basin.toString()).contains("36.26%", "ANTIPHASE");
  }

  private static double least(List<List<State>> curves) {
    assertThat(curves).hasSize(1);
    return curves.get(0).stream().mapToDouble(State::phaseDifference).min().orElseThrow();
  }

  @Test
  void aStrokeMatchesTheMeansOfASimulatedBeat() {
    Swimmer cell = Alga.of(0, 1.02).withFriction(1);
    for (PeriodicState state : PeriodicState.all(cell)) {
      Stroke stroke = Stroke.of(cell, state);
      Trajectory beat =
          Simulation.of(cell)
              .withSampling(Sampling.inTime(state.period() / 200))
              .runFor(state.start(), state.period());
      List<Snapshot> shots = beat.stream().limit(200).map(s -> cell.snapshot(s.state())).toList();
      assertThat(stroke.period()).isCloseTo(state.period(), within(1e-7));
      assertThat(stroke.displacement())
          .isCloseTo(beat.finalState().position().norm(), within(1e-4));
      assertThat(stroke.power())
          .isCloseTo(shots.stream().mapToDouble(Snapshot::power).sum() / 200, within(1e-7));
      assertThat(stroke.dissipation())
          .isCloseTo(shots.stream().mapToDouble(Snapshot::dissipation).sum() / 200, within(1e-7));
    }
  }

  @Test
  void synchronyGivesWhatItDoesWithoutItsState() {
    Swimmer cell = Paper.swimmer(Fourier.cosine(1, 0.8));
    PeriodicState synchrony = PeriodicState.all(cell).get(0);
    assertThat(Basin.of(cell, synchrony).fraction()).isEqualTo(Basin.of(cell).fraction());
    assertThat(Stroke.of(cell, synchrony)).hasToString(Stroke.of(cell).toString());
  }

  @Test
  void refusalsPointToTheState() {
    List<PeriodicState> states = PeriodicState.all(BISTABLE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Basin.of(BISTABLE))
        .withMessageContaining("Basin.of(swimmer, state)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Stroke.of(BISTABLE))
        .withMessageContaining("Stroke.of(swimmer, state)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Basin.of(BISTABLE, states.get(1)))
        .withMessageContaining("must be stable");
    for (PeriodicState foreign : List.of(Alga.beat(Alga.CELL), Alga.beat(Alga.of(0, 1.03)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Stroke.of(BISTABLE, foreign))
          .withMessageContaining("one of this swimmer's");
    }
  }
}
