package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.Oseen;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of claims in docs/paper.md, a test for each row. */
class PaperClaimsTest {
  private static final Classifier EXACT = Classifier.standard();
  private static final Axis COEFFICIENTS = Axis.linear("a", -0.96, 0.96, 49);

  private static StabilityType type(int n, double a) {
    return EXACT.classify(Paper.swimmer(Fourier.cosine(n, a))).type();
  }

  private static Fate mismatched(double left, double right) {
    return Fate.of(
        Paper.swimmer(Fourier.cosine(1, left), Fourier.cosine(1, right)), State.of(0, 0));
  }

  private static double reversal(double h, double from, double to) {
    return Threshold.of(
                l ->
                    Stroke.smallBeadSpeed(
                            Geometry.paper().toBuilder().bodyOffset(h).halfSpacing(l).build())
                        > 0,
                from,
                to,
                1e-4)
            .value()
        / Math.abs(h);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, V",
    "1, 0.4, V",
    "1, 0.6, I",
    "1, 0.7, I",
    "1, 0.8, II",
    "2, -0.44, I",
    "7, -0.8, II",
    "7, -0.44, III",
    "8, -0.24, IV",
    "6, -0.04, V"
  })
  void namedProfiles(int n, double a, StabilityType expected) {
    assertThat(type(n, a)).isEqualTo(expected);
  }

  @Test
  void noTypeOneAboveTheSecondHarmonic() {
    assertThat(
            Sweep.over(Axis.integers("n", 3, 10), COEFFICIENTS)
                .map(p -> type(p.getInt("n"), p.get("a")))
                .values())
        .hasSize(8 * 49)
        .doesNotContain(StabilityType.I);
  }

  @Test
  void islandOfTypeThree() {
    StringBuilder row = new StringBuilder();
    Arrays.stream(COEFFICIENTS.values())
        .filter(a -> a > 0)
        .forEach(a -> row.append(type(3, a).label()));
    assertThat(row).containsPattern("\\(iv\\)(\\(iii\\))+\\(iv\\)");
  }

  @Test
  void fourthHarmonicDipsAndReturns() {
    Classifier coarse = EXACT.withResolution(1e-8);
    Swimmer deep = Paper.swimmer(Fourier.cosine(4, 0.9));
    assertThat(SingularPoint.all(deep)).hasSize(2).allMatch(point -> point.coefficient() > 0);
    assertThat(EXACT.classify(deep).synchronizes(0)).isFalse();
    assertThat(coarse.classify(deep).synchronizes(0)).isTrue();
    assertThat(coarse.classify(Paper.swimmer(Fourier.cosine(4, 0.8))).synchronizes(0)).isFalse();
  }

  @Test
  void aResolutionChangesTheMap() {
    Grid<Boolean> changed =
        Sweep.over(Axis.integers("n", 1, 10), COEFFICIENTS)
            .map(
                p -> {
                  Swimmer cell = Paper.swimmer(Fourier.cosine(p.getInt("n"), p.get("a")));
                  return EXACT.classify(cell).type()
                      != EXACT.withResolution(1e-8).classify(cell).type();
                });
    assertThat(changed.values()).hasSize(490).filteredOn(differs -> differs).hasSize(92);
  }

  @Test
  void sineSynchronizesFromEverywhere() {
    double from =
        Threshold.of(
                b -> Basin.of(Paper.swimmer(Fourier.sine(1, b))).fraction() > 1 - 1e-5,
                0.5,
                0.8,
                1e-4)
            .value();
    assertThat(from).isCloseTo(0.634, within(5e-4));
  }

  @Test
  void unstableSynchronyNeedsAPush() {
    Swimmer cell = Paper.swimmer(p -> 1);
    assertThat(Fate.of(cell, State.of(0, 0)).kind()).isEqualTo(Fate.Kind.SYNCHRONIZED);
    assertThat(Fate.of(cell, State.of(0, 1e-300)).kind()).isEqualTo(Fate.Kind.ANTIPHASE);
  }

  @Test
  void smallBeadSpeed() {
    assertThat(Stroke.smallBeadSpeed(Geometry.paper())).isCloseTo(0.05897, within(5e-6));
  }

  @Test
  void swimmingReverses() {
    assertThat(reversal(10, 10, 30)).isCloseTo(1.84, within(0.005));
    assertThat(reversal(-10, 10, 30)).isCloseTo(1.84, within(0.005));
    assertThat(reversal(10, 2, 10)).isCloseTo(0.43, within(0.01));
  }

  @Test
  void constantForceIsNotFastest() {
    Geometry small = Geometry.paper().toBuilder().beadRadius(1e-5).build();
    Swimmer constant = Swimmer.of(small, Oseen.of(1), p -> 2);
    ForceProfile fastest = Stroke.fastestProfile(constant);
    assertThat(fastest.at(PI / 2) / fastest.at(0)).isCloseTo(Math.sqrt(3), within(1e-4));
    assertThat(
            IntStream.range(0, 200)
                .mapToDouble(i -> fastest.at(PI * i / 100))
                .average()
                .orElseThrow())
        .isCloseTo(2, within(1e-12));
    assertThat(
            Stroke.of(Swimmer.of(small, Oseen.of(1), fastest)).speed()
                / Stroke.of(constant).speed())
        .isCloseTo(1.034, within(5e-4));
  }

  @Test
  void constantForceSynchronizesWhenReversed() {
    assertThat(EXACT.classify(Models.withOffset(-0.2, Models.FREE, p -> 1)).type())
        .isEqualTo(StabilityType.I);
    assertThat(EXACT.classify(Paper.swimmer(p -> -1)).type()).isEqualTo(StabilityType.I);
  }

  @Test
  void mismatchedCoefficients() {
    assertThat(mismatched(-0.7, 0.7).kind()).isEqualTo(Fate.Kind.NEAR_IN_PHASE);
    assertThat(mismatched(-0.7, 0.7).turningPerBeat())
        .isNegative()
        .isCloseTo(-mismatched(0.7, -0.7).turningPerBeat(), within(1e-7));
    assertThat(mismatched(0.7, 0.8).kind()).isEqualTo(Fate.Kind.ANTIPHASE);
    assertThat(mismatched(-0.7, 0.8).turningPerBeat()).isNegative();
    Fate drifting = mismatched(0.2, -0.6);
    assertThat(drifting.slipsPerBeat()).isNegative();
    assertThat(drifting.turningPerBeat()).isPositive();
  }

  @Test
  void antiphaseBeatsFaster() {
    Swimmer cell = Paper.swimmer(Fourier.cosine(1, 0.7));
    Fate antiphase = Fate.of(cell, State.of(0, PI));
    assertThat(antiphase.kind()).isEqualTo(Fate.Kind.ANTIPHASE);
    assertThat(antiphase.period()).isCloseTo(1.030, within(5e-4));
    assertThat(Stroke.of(cell).period()).isCloseTo(5.376, within(5e-4));
  }

  @Test
  void linearStability() {
    DoubleFunction<Swimmer> points = a -> Paper.swimmer(Fourier.cosine(1, a));
    assertThat(Threshold.ofStability(points, 0, 0.9, 1e-8).value())
        .isCloseTo(0.567398, within(5e-7));
    assertThat(Threshold.ofStability(points, -0.9, 0, 1e-8).value())
        .isCloseTo(-0.798384, within(5e-7));
    assertThat(
            Threshold.ofStability(a -> Models.withDrag(Fourier.cosine(1, a)), 0, 0.9, 1e-6).value())
        .isCloseTo(0.6310, within(5e-5));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Floquet.of(points.apply(0.7)))
        .withMessageContainingAll("no Floquet multiplier", "K = ", "withBodyRotation()");
  }
}
