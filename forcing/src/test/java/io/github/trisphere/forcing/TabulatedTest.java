package io.github.trisphere.forcing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.ForceProfile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabulatedTest {
  private static final ForceProfile SMOOTH = phase -> Math.exp(0.7 * Math.cos(phase - 1));

  private static double[] even(int count) {
    return IntStream.range(0, count).mapToDouble(k -> 2 * Math.PI * k / count).toArray();
  }

  private static Tabulated sampled(double[] phases) {
    return Tabulated.of(phases, Arrays.stream(phases).map(SMOOTH::at).toArray());
  }

  private static double error(ForceProfile profile) {
    return IntStream.range(-1000, 1000)
        .mapToDouble(k -> Math.abs(profile.at(0.0137 * k) - SMOOTH.at(0.0137 * k)))
        .max()
        .orElseThrow();
  }

  @Test
  void convergesAtFourthOrder() {
    assertThat(error(sampled(even(32))) / error(sampled(even(64)))).isBetween(15.0, 18.0);
    assertThat(error(sampled(even(64)))).isLessThan(2e-6);
  }

  @Property(seed = "1", tries = 100)
  void passesThroughUnevenSamplesWithTwoContinuousDerivatives(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 20) int count) {
    Random random = new Random(seed);
    double offset = 10 * random.nextGaussian();
    double[] phases =
        Arrays.stream(even(count)).map(x -> offset + x + 4 * random.nextDouble() / count).toArray();
    double[] forces = random.doubles(count, 1, 2).toArray();
    Tabulated profile = Tabulated.of(phases, forces);
    double h = 0.01;
    for (int k = 0; k < count; k++) {
      double x = phases[k];
      assertThat(profile.at(x - 4 * Math.PI)).isCloseTo(forces[k], within(1e-12));
      // These one-sided differences are exact for a cubic.
      double[] slope = new double[2];
      double[] curvature = new double[2];
      for (int side = 0; side < 2; side++) {
        double step = side == 0 ? -h : h;
        double[] f = IntStream.range(0, 4).mapToDouble(i -> profile.at(x + i * step)).toArray();
        slope[side] = (-11 * f[0] + 18 * f[1] - 9 * f[2] + 2 * f[3]) / (6 * step);
        curvature[side] = (2 * f[0] - 5 * f[1] + 4 * f[2] - f[3]) / (h * h);
      }
      assertThat(slope[0]).isCloseTo(slope[1], within(1e-10));
      assertThat(curvature[0]).isCloseTo(curvature[1], within(1e-8));
    }
  }

  @Test
  void threeSamplesAreEnough() {
    Tabulated profile = Tabulated.of(even(3), new double[] {2, 0.5, 0.5});
    // By symmetry the curvature is −2M, M, M, and the spline equations give M h² = 3.
    assertThat(profile.at(Math.PI)).isCloseTo(0.5 - 3.0 / 8, within(1e-14));
    assertThat(profile.at(Double.NaN)).isNaN();
    assertThat(profile.at(-1e-300)).isCloseTo(2, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2 * Math.PI, 6.2831855, 6.28319, 6.2831, 6.283, 6.284, 6.28, 6.3})
  void aRoundedClosingSampleIsTheFirstAgain(double closing) {
    double[] phases = Arrays.copyOf(even(24), 25);
    double[] forces = Arrays.stream(phases).map(SMOOTH::at).toArray();
    phases[24] = closing;
    assertThat(Tabulated.of(phases, forces)).isEqualTo(sampled(even(24)));
  }

  @Test
  void aGridThatHappensToEndNearATurnIsNoConflict() {
    double[] phases = IntStream.range(0, 315).mapToDouble(k -> k * 2 / 100.0).toArray();
    assertThat(error(sampled(phases))).isLessThan(1e-8);
  }

  @Test
  void refusesWhatIsNoProfile() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.of(new double[] {0, 2, 4, 6.283}, new double[] {1, 2, 3, 4}))
        .withMessageContainingAll("index 0 and index 3", "two forces");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sampled(new double[] {0, 0.25, 0.5, 0.75}))
        .withMessageContaining("unit of phase");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sampled(new double[] {0, 90, 180, 270}))
        .withMessageContaining("unit of phase");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.of(even(3), new double[] {1, Double.NaN, 1}))
        .withMessageContaining("forces[1] = NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabulated.of(even(3), new double[4]))
        .withMessageContaining("forces.length = 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sampled(new double[] {1, 1, 1}))
        .withMessageContaining("at least 3");
  }

  @Test
  void valuesSurviveSerialization() throws Exception {
    List<Object> values =
        List.of(
            sampled(even(8)),
            Fourier.cosine(2, 0.3),
            Noise.ornsteinUhlenbeck(Fourier.sine(1, 1), 0.1, 1),
            TableFormat.standard().withColumns("a", "b").withDecimalMark(','));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(values);
    }
    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isEqualTo(values);
  }
}
