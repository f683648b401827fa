package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.NoiseSource;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnsembleTest {
  private static final Simulation SIMULATION =
      Simulation.of(Paper.swimmer(Fourier.cosine(1, -0.7), Fourier.cosine(1, 0.7)))
          .withSampling(Sampling.oncePerBeat())
          .withTolerance(1e-7);
  private static final NoiseSource NOISE = Noise.ornsteinUhlenbeck(Math::cos, 0.05, 1);
  private static final State START = State.of(0, 0.1);
  private static final Ensemble ENSEMBLE = Ensemble.of(SIMULATION, NOISE, 42, 6);

  /** Sends every task and every result through serialization, in reverse order. */
  private static final class Remote implements Workers {
    @Override
    public <R> void run(
        int count, SerializableFunction<Integer, R> task, ObjIntConsumer<R> receiver) {
      for (int k = count - 1; k >= 0; k--) {
        receiver.accept(copy(copy(task).apply(k)), k);
      }
    }
  }

  @SuppressWarnings("unchecked")
  static <T> T copy(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
      out.flush();
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aMemberDependsOnTheSeedAndItsNumberAlone() {
    Grid<Trajectory> paths = ENSEMBLE.withThreads(1).run(START, 3);
    assertThat(paths.values()).hasSize(6).doesNotHaveDuplicates();
    assertThat(ENSEMBLE.withThreads(5).run(START, 3)).isEqualTo(paths);
    assertThat(Ensemble.of(SIMULATION, NOISE, 42, 100).member(4).run(START, 3))
        .isEqualTo(paths.atIndex(4));
    assertThat(Ensemble.of(SIMULATION, NOISE, 43, 6).run(START, 3).values())
        .hasSize(6)
        .doesNotContainAnyElementsOf(paths.values());
  }

  @Test
  void pooledStatisticsAreTheSameWhereverTheMembersRun() {
    TumbleStatistics local = ENSEMBLE.tumbleStatistics(TumbleDetector.standard(), START, 20);
    assertThat(local.beats()).isEqualTo(120);
    assertThat(
            ENSEMBLE
                .withWorkers(new Remote())
                .tumbleStatistics(TumbleDetector.standard(), START, 20))
        .isEqualTo(local);
  }

  @Test
  void membersKeepEveryNoiseAndTheSurroundingsAndHaveTheirOwnStarts() {
    Noise kicks = Noise.white(phase -> 1, 1e-3, 0.1).withTarget(Noise.Target.PHASE_RATE);
    Simulation still = Simulation.of(SwimmingTumblesTest.alga(-0.45)).withTolerance(1e-7);
    Simulation carried =
        still.withSurroundings(Surroundings.none().withFlow((at, time) -> Vector3.of(0, 0, 2)));
    List<State> starts = List.of(START, START.rotatedBy(Vector3.of(1, 0, 0), 2));
    Ensemble both = Ensemble.of(carried.plusNoise(NOISE).plusNoise(kicks), 42, 2);
    Grid<Trajectory> paths = both.withWorkers(new Remote()).run(starts, 1);
    Grid<Trajectory> unmoved =
        Ensemble.of(still.plusNoise(NOISE).plusNoise(kicks), 42, 2).run(starts, 1);
    Grid<Trajectory> oneNoise = Ensemble.of(carried, NOISE, 42, 2).run(starts, 1);
    for (int k = 0; k < 2; k++) {
      Trajectory path = paths.atIndex(k);
      assertThat(path.state(0).toLab(Vector3.of(0, 1)).z())
          .isCloseTo(Math.sin(2 * k), within(1e-14));
      assertThat(path.finalState().z() - unmoved.atIndex(k).finalState().z())
          .isCloseTo(2 * path.duration(), within(1e-4));
      assertThat(Math.abs(path.duration() - oneNoise.atIndex(k).duration())).isGreaterThan(1e-3);
    }
    assertThat(both.mapIndexed((member, k) -> member.run(starts.get(k), 1))).isEqualTo(paths);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ENSEMBLE.tumbleStatistics(TumbleDetector.standard(), starts, 20))
        .withMessageContaining("starts.size() = 2");
  }

  @Test
  void resumesFromAFile(@TempDir Path folder) {
    SweepFile<Double> file = SweepFile.of(folder.resolve("times.csv"), "seed 42", Double.class);
    Grid<Double> times = ENSEMBLE.map(member -> member.run(START, 1).duration(), file);
    assertThat(times.values()).hasSize(6);
    assertThat(ENSEMBLE.map(member -> 0.0, file)).isEqualTo(times);
  }

  @Test
  void aFileOrAGridOfAnotherSeedIsRefused(@TempDir Path folder) {
    SweepFile<Double> file = SweepFile.of(folder.resolve("times.csv"), "times", Double.class);
    Grid<Double> seven = Ensemble.of(SIMULATION, NOISE, 7, 3).map(member -> 1.0, file);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ensemble.of(SIMULATION, NOISE, 8, 3).map(member -> 2.0, file))
        .withMessageContaining("its seed is 7, not 8");
    Sweep members = Sweep.over(Axis.integers("member", 0, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> members.map(p -> 2.0, file))
        .withMessageContaining("its seed is 7, not none");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> members.withSeed(8).withResultsFrom(file))
        .withMessageContaining("seed of earlier = 7");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> members.withResultsFrom(seven).withSeed(8))
        .withMessageContaining("seed of earlier = 7");
    assertThat(members.withSeed(8).withSeed(7).map(p -> 2.0, file)).isEqualTo(seven);
  }

  @Test
  void aSeededSweepGivesEachCellTheSeedOfItsParameters() {
    Grid<Trajectory> paths =
        Sweep.over(Axis.integers("member", 0, 5))
            .withSeed(42)
            .withWorkers(new Remote())
            .map(p -> SIMULATION.withNoise(NOISE, p.seed()).run(START, 1));
    assertThat(paths).isEqualTo(ENSEMBLE.run(START, 1));

    Axis n = Axis.integers("n", -1, 1);
    Grid<Long> coarse = Sweep.over(n, Axis.linear("a", 0, 1, 3)).withSeed(-5).map(GridPoint::seed);
    Grid<Long> fine = Sweep.over(Axis.linear("a", 0, 1, 5), n).withSeed(-5).map(GridPoint::seed);
    assertThat(fine.values()).doesNotHaveDuplicates();
    assertThat(fine.at(0.5, 1)).isEqualTo(coarse.at(1, 0.5));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sweep.over(n).map(GridPoint::seed))
        .withMessageContaining("withSeed");
  }

  @Test
  void runsThatFitTheHeapAloneButNotTogetherAreRefusedAtOnce() {
    double samples = Runtime.getRuntime().maxMemory() / 48.0 / 100;
    for (Sampling sampling : List.of(Sampling.inPhase(64), Sampling.inTime(0.01))) {
      Simulation simulation = SIMULATION.withSampling(sampling);
      double beats = samples / simulation.run(START, 1).size();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Ensemble.of(simulation, NOISE, 1, 100).run(START, beats))
          .withMessageContainingAll("the memory of 100 results", "withSampling");
    }
  }

  @Test
  void aFailedMemberIsNotLeftOutOfTheStatistics() {
    Simulation broken = SIMULATION.withSteering((side, time, state) -> time < 5 ? 1 : Double.NaN);
    Noise noise = Noise.ornsteinUhlenbeck(Math::cos, 0.05, 1);
    assertThatExceptionOfType(NoSuchElementException.class)
        .isThrownBy(
            () ->
                Ensemble.of(broken, noise, 1, 2)
                    .withThreads(1)
                    .tumbleStatistics(TumbleDetector.standard(), START, 20))
        .withMessageContaining("NaN");
  }

  @Test
  void refusesBadArgumentsAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ensemble.of(SIMULATION, NOISE, 1, 0))
        .withMessageContaining("size = 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ENSEMBLE.member(6))
        .withMessageContaining("index = 6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ENSEMBLE.tumbleStatistics(TumbleDetector.standard(), START, 2))
        .withMessageContaining("at least 6");
  }
}
