package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.core.Sample;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class LagCurveTest {
  /** A swimmer at constant speed that forgets its heading in about twelve beats. */
  private static TumbleStatistics wanderer(int seed, int beats) {
    Random random = new Random(seed * 1_000_003L);
    List<Sample> samples = new ArrayList<>();
    double heading = 0;
    double x = 0;
    double y = 0;
    for (int i = 0; i <= 4 * beats; i++) {
      samples.add(
          new Sample(i, State.of(Math.PI * i / 2, 0).withOrientation(heading).withPosition(x, y)));
      heading += 0.2 * random.nextGaussian();
      x += Math.sin(heading);
      y += Math.cos(heading);
    }
    return TumbleDetector.standard().statistics(Trajectory.of(samples));
  }

  @Test
  void standardErrorsAreTheScatterBetweenIndependentRecords() {
    List<TumbleStatistics> records =
        IntStream.range(0, 200).mapToObj(i -> wanderer(i, 1500)).toList();
    for (Function<TumbleStatistics, LagCurve> kind :
        List.<Function<TumbleStatistics, LagCurve>>of(
            TumbleStatistics::orientationCorrelation, TumbleStatistics::meanSquaredDisplacement)) {
      List<LagCurve> curves = records.stream().map(kind).toList();
      LagCurve pooled = kind.apply(TumbleStatistics.pooled(records));
      for (int k : new int[] {0, 7, 15, 23, 27}) {
        double variance =
            StatUtils.variance(curves.stream().mapToDouble(c -> c.values()[k]).toArray());
        double claimed =
            StatUtils.sumSq(curves.stream().mapToDouble(c -> c.standardErrors()[k]).toArray())
                / 200;
        // The scatter of 200 records is itself known to 5%.
        assertThat(Math.sqrt(claimed / variance))
            .as("%s at %d", pooled.name(), k)
            .isBetween(0.8, 1.2);
        assertThat(pooled.standardErrors()[k] / Math.sqrt(variance / 200)).isBetween(0.8, 1.2);
      }
    }
  }

  @Test
  void theLongestLagsOfOneRecordHaveNoError() {
    double[] errors = wanderer(1, 200).meanSquaredDisplacement().standardErrors();
    assertThat(errors[0]).isPositive();
    assertThat(errors[errors.length - 1]).isNaN();
  }
}
