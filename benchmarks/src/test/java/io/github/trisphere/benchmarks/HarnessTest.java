package io.github.trisphere.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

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
    assertThat(times).extracting(Timing::time).containsExactly("2 s +-200%", "500 ms +-0%");
  }

  @Test
  void anAnswerThatChangesBetweenRunsIsRefused() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Timing.median(List.of(Timing.of(1, "0"), Timing.of(1, "1"))));
  }

  @Test
  void targetsAreJudgedInTheirOwnDirection() {
    assertThat(Target.faster(300).judge(1, 300, true))
        .containsExactly("300x as fast", "at least 300", "met");
    assertThat(Target.faster(300).judge(1, 299, true)).endsWith("missed");
    assertThat(Target.within(2).judge(3, 2, true))
        .containsExactly("1.5x as much", "at most 2", "met");
    assertThat(Target.within(2).judge(5, 2, true)).endsWith("missed");
    assertThat(Target.within(2).judge(1, 2, false)).endsWith("missed: wrong answer");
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
    assertThat(basin.score(basin.startByStart(67))).isEqualTo("0 of 126");
  }

  @Test
  void aLuckyToleranceIsPassedOver() {
    double found = LongRun.toleranceFor(tolerance -> tolerance > 9e-7 ? 0 : 999 * tolerance);
    assertThat(found).isBetween(0.99e-9, 1.01e-9);
  }
}
