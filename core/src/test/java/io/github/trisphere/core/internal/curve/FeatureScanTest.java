package io.github.trisphere.core.internal.curve;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FeatureScanTest {
  private static Features scan(PhaseFunction function) {
    return FeatureScan.of(function::at, FeatureScan.sample("f", function), 2, List.of());
  }

  private static double from(double phase, double middle) {
    return Math.IEEEremainder(phase - middle, 2 * PI);
  }

  @Test
  void aSmoothFunctionHasNone() {
    assertThat(scan(phase -> Math.exp(0.7 * Math.cos(phase))).isEmpty()).isTrue();
    assertThat(scan(phase -> 1 + 0.9 * Math.cos(12 * phase)).isEmpty()).isTrue();
  }

  @Test
  void aJumpIsLocatedWhereverItIsDownToAMillionth() {
    SplittableRandom random = new SplittableRandom(7);
    for (int i = 0; i < 50; i++) {
      double at = i < 4 ? i * PI / 2 : random.nextDouble(0, 2 * PI);
      double size = Math.pow(10, random.nextDouble(-5.5, -1));
      Features features = scan(p -> 1 + 0.5 * Math.sin(3 * p) + size * from(p, at + PI) / PI);
      Jump jump = features.jumpAt(at);
      assertThat(jump.offset(at)).isCloseTo(0, within(1e-9));
      assertThat(jump.after() - jump.before()).isCloseTo(-2 * size, within(1e-7));
      assertThat(features.zones()).hasSize(1);
    }
  }

  @Test
  void aJumpWithItsMiddleValueOnTheGridIsOneJump() {
    for (double depth = -0.9; depth < 0.9; depth += 0.0375 * Math.sqrt(0.5)) {
      for (double at : new double[] {0, PI / 4, 100.5 * FeatureScan.SPACING}) {
        double size = depth;
        Features features = scan(p -> 1 + size * Math.signum(Math.sin(p - at)));
        assertThat(features.zones()).hasSize(2);
        assertThat(features.jumpAt(at).after()).isEqualTo(1 + size);
        assertThat(features.jumpAt(at + PI).after()).isEqualTo(1 - size);
        assertThat(scan(p -> 1 + size * Math.tanh(Math.sin(p - at) / 1e-5)).zones())
            .anyMatch(zone -> zone.distance(at) < 0 && zone.scale() < 1e-4);
      }
    }
  }

  @Test
  void cornersAndBumpsAreZonesButNoJumps() {
    SplittableRandom random = new SplittableRandom(8);
    for (int i = 0; i < 100; i++) {
      double at = i == 0 ? 100.5 * FeatureScan.SPACING : random.nextDouble(0, 2 * PI);
      double width = random.nextDouble(0.0032, 0.03);
      for (PhaseFunction bump :
          List.<PhaseFunction>of(
              p -> 1 + Math.max(0, 1 - Math.abs(from(p, at)) / width),
              p -> 1 + Math.exp(-Math.pow(from(p, at) / width, 2)))) {
        Features features = scan(bump);
        assertThat(features.zones()).allMatch(zone -> zone.scale() > 1e-3);
        assertThat(features.skips(at - 0.2, at + 0.3)).isTrue();
      }
    }
  }
}
