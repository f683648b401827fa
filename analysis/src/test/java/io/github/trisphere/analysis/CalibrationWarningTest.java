package io.github.trisphere.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.support.Warnings;
import io.github.trisphere.forcing.Fourier;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class CalibrationWarningTest {
  private static String logOfCalibrating(Swimmer swimmer) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream err = System.err;
    Warnings.forget();
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      Swimmer calibrated = Calibration.toFrequency(swimmer, 50);
      assertThat(Alga.beat(calibrated).period()).isCloseTo(0.02, within(1e-10));
    } finally {
      System.setErr(err);
    }
    return log.toString(UTF_8);
  }

  @Test
  void anUnstableBeatIsCalibratedWithAWarning() {
    assertThat(logOfCalibrating(Alga.CELL.withCoupling(Coupling.spring(-0.05))))
        .contains("WARN", "unstable", "withForcesScaledBy");
    assertThat(logOfCalibrating(Paper.swimmer(Fourier.cosine(1, 0.3)))).contains("unstable");
  }

  @Test
  void aStableBeatNeedsNone() {
    assertThat(logOfCalibrating(Alga.CELL)).doesNotContain("unstable");
    assertThat(logOfCalibrating(Alga.of(0, 1.02))).doesNotContain("unstable");
  }
}
