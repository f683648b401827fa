package io.github.trisphere.colony;

import static io.github.trisphere.colony.Cases.WALL;
import static io.github.trisphere.colony.Cases.X;
import static io.github.trisphere.colony.Cases.fluid;
import static io.github.trisphere.colony.Cases.oseen;
import static io.github.trisphere.colony.Cases.pair;
import static io.github.trisphere.colony.Cases.upright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.AdlerFit;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.forcing.Noise;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results of the literature on rotors. The two formulas were derived after the papers' methods. */
class LiteratureTest {
  private static double logMultiplier(Cilium rotor) {
    Colony pair = pair(oseen(0.1), rotor, 200);
    return Cycle.of(ColonySimulation.of(pair), pair.start(0, 0)).logMultiplier();
  }

  @Test
  void aForceThatDependsOnPhaseSynchronizesAsUchidaAndGolestanianFound() {
    double found = logMultiplier(Cilium.rotor(0.1, 1, phase -> 1 - 0.5 * Math.sin(2 * phase)));
    double formula = -(3 * Math.PI * 0.1 / 200) * (1 - Math.sqrt(1 - 0.25)) / 0.5;
    assertThat(found).isCloseTo(-1.26126e-3, within(5e-9));
    assertThat(found / formula).isCloseTo(0.999, within(5e-4));
  }

  @Test
  void aSoftOrbitSynchronizesAsNiedermayerEckhardtAndLenzFound() {
    double found = logMultiplier(Cilium.rotor(0.1, 1, phase -> 1).withStiffness(5));
    double formula = -2 * Math.PI * (9 * 0.1 / (4 * 200)) / 5;
    assertThat(found).isCloseTo(-1.41458e-3, within(5e-9));
    assertThat(found / formula).isCloseTo(1.001, within(5e-4));
  }

  @Test
  void theCouplingThatIsFittedToANoisyPairFallsAsOneOverTheDistance() {
    double scale = Double.parseDouble(System.getProperty("colony.length", "1"));
    Cilium rotor = Cilium.rotor(0.3, 1, phase -> 1).withStiffness(2);
    List<AdlerFit> fits = new ArrayList<>();
    for (int distance : new int[] {10, 20, 40}) {
      Colony pair = pair(oseen(0.3), rotor, distance);
      ColonyTrajectory film =
          ColonySimulation.of(pair)
              .withNoise(Noise.white(phase -> 1, 0.002, 0.5), distance)
              .withTolerance(1e-5)
              .withSampling(Sampling.inTime(0.75))
              .runFor(pair.start(0, 0), 1500 * distance * scale);
      fits.add(AdlerFit.of(film.phaseRecord(0, 1)));
    }
    for (int k = 1; k < fits.size(); k++) {
      double near = fits.get(k - 1).model().coupling();
      double far = fits.get(k).model().coupling();
      double error =
          Math.hypot(fits.get(k - 1).couplingError() / near, fits.get(k).couplingError() / far);
      assertThat(error).isLessThan(0.12);
      assertThat(Math.log(near / far)).isCloseTo(Math.log(2), within(3 * error));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aRowOfSoftRotorsByAWallFormsAMetachronalWave(long seed) {
    Colony row = Colony.of(fluid(0.15)).plusAll(upright(0.15, 0, 0.3, 2).chain(10, X.scaledBy(4)));
    ColonySimulation simulation =
        ColonySimulation.of(row).withSurroundings(WALL).withTolerance(1e-6);
    ColonyState end = simulation.runFor(row.randomStart(seed), 1500).finalState();
    double[] lags =
        IntStream.range(0, 9)
            .mapToDouble(i -> Angles.centred(end.phase(i + 1) - end.phase(i)))
            .toArray();
    assertThat(lags[0]).isCloseTo(0.5, within(0.1));
    assertThat(lags[8]).isCloseTo(0.15, within(0.1));
    assertThat(DoubleStream.of(lags).min().orElseThrow()).isPositive();
    assertThat(end.orderParameter(end.dominantWaveVector())).isGreaterThan(0.95);
  }
}
