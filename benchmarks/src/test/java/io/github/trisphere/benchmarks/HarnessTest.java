package io.github.trisphere.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The arithmetic behind the table. Nothing here is timed, and no peer is run. */
class HarnessTest {
  @Test
  void sidesTakeTurnsAndEachGetsItsOwnMedian() {
    StringBuilder order = new StringBuilder();
    var slow = List.of(9.0, 1.0, 2.0).iterator();
    List<Timing> times =
        Timing.interleaved(
            3,
            List.of(
                () -> {
                  order.append('a');
                  return Timing.of(slow.next(), "");
                },
                () -> {
                  order.append('b');
                  return Timing.of(0.5, "");
                }));
    assertThat(order).hasToString("abbaab");
    assertThat(times).extracting(Timing::time).containsExactly("2 s ±200%", "500 ms ±0%");
  }

  @Test
  void anAnswerThatChangesBetweenRunsIsRefused() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Timing.median(List.of(Timing.of(1, "0"), Timing.of(1, "1"))));
  }

  @Test
  void aRatioIsNeverBelowOne() {
    assertThat(Timing.of(1, "").comparedWith(Timing.of(300, ""))).isEqualTo("300x as fast");
    assertThat(Timing.of(3, "").comparedWith(Timing.of(2, ""))).isEqualTo("1.5x the time");
  }

  @Test
  void aMissingNumberIsNoAgreement() {
    assertThat(Numbers.difference("1 2.5 3", "1.25 2 3 ")).isEqualTo(0.5);
    assertThat(Numbers.difference("1 NaN", "1 2")).isNaN();
    assertThatIllegalStateException().isThrownBy(() -> Numbers.difference("1", "1 2"));
  }

  @Test
  void wrongAndUndecidedStartsCountButSkippedOnesDoNot() {
    Starts starts = new Starts(List.of(new Starts.Line(3, -0.5, 0.1)), "1".repeat(63));
    String answer = "10?" + "-".repeat(60);
    assertThat(starts.score(answer)).isEqualTo("2 of 3");
    assertThat(starts.name(starts.mistakes(answer)))
        .startsWith("(n = 3, a = -0.50, delta = 0.100, k = 1), ");
  }

  @Test
  void theBasinsAnswerIsInTheOrderOfItsLines() {
    Starts basin = Starts.ofBasin();
    assertThat(basin.converged()).hasSize(63 * 69).contains("0", "1");
    String line =
        Classifier.standard()
            .withPhaseDifference(basin.lines().get(1).delta())
            .classifyStartByStart(Paper.swimmer(Fourier.cosine(1, Starts.BASIN_COEFFICIENT)))
            .pattern();
    assertThat(basin.converged().substring(63, 126)).isEqualTo(line);
  }

  @Test
  void stretchesHaveTheGeometricMeanOfTheirErrors() {
    assertThat(Numbers.typicalDifference("1 2 ;3 12 ", "1 4;3 4")).isCloseTo(4, within(1e-12));
    assertThatIllegalStateException().isThrownBy(() -> Numbers.typicalDifference("1", "1;1"));
  }

  @Test
  void aLuckyOrderIsPassedOver() {
    double found =
        Tolerances.loosestByOrder(1e-6, tolerance -> tolerance > 0.01 ? 0 : tolerance)
            .orElseThrow();
    assertThat(Math.ceil(1 - Math.log(found) / 2)).isEqualTo(9);
    assertThat(Tolerances.loosestByOrder(1e-6, tolerance -> 2e-6)).isEmpty();
  }

  @Test
  void anEvaluationIsCountedOnce() {
    Floor.Counter counter = new Floor.Counter();
    Swimmer cell = LongRun.named("noise").cell().apply(counter::counted);
    assertThat(counter.during(() -> cell.rates(State.of(0, 1)))).isEqualTo(1);
  }

  @Test
  void aLuckyToleranceIsPassedOver() {
    double found =
        Tolerances.loosest(1e-6, tolerance -> tolerance > 5e-5 ? 0 : 999 * tolerance).orElseThrow();
    assertThat(found).isBetween(0.99e-9, 1.01e-9);
    assertThat(Tolerances.loosest(1e-6, tolerance -> 2e-6)).isEmpty();
  }
}
