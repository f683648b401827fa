package io.github.trisphere.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.internal.support.Angles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class WaveformTest {
  /** An arc of radius 4 that whirls about its base. */
  private static Vector3 arc(double share, double phase) {
    double turn = 11 * share / 4;
    return Vector3.of(4 * Math.sin(turn), 4 - 4 * Math.cos(turn)).turnedBy(-phase);
  }

  @Test
  void aTangentAngleIsIntegratedFromTheOrigin() {
    Waveform wave = Waveform.ofTangentAngle(11, (s, phase) -> phase + s / 4);
    for (double share : new double[] {0, 0.3, 1}) {
      assertThat(wave.at(share, 0.7).minus(arc(share, 0.7)).norm()).isLessThan(1e-13);
    }
    assertThat(wave.length()).isEqualTo(11);
    assertThat(wave).hasToString("Waveform[length 11, from (0, 0, 0)]");
  }

  @Test
  void anyShapeIsMeasured() {
    assertThat(Waveform.of(WaveformTest::arc).length()).isCloseTo(11, within(1e-7));
    assertThat(Waveform.of((share, phase) -> arc(1, phase)).length()).isZero();
  }

  @Test
  void survivesSerialization() throws Exception {
    Waveform wave = Waveform.ofTangentAngle(1e-5, (s, phase) -> Math.sin(phase - 4e5 * s));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(wave);
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(((Waveform) copy).at(0.8, 2)).isEqualTo(wave.at(0.8, 2));
  }

  @Test
  void refusesWhatIsNoBeatWithTheMend() {
    assertRefused(() -> Waveform.of((share, p) -> arc(share, 50.5 * p)), "not in the time");
    assertRefused(() -> Waveform.of((share, p) -> arc(share, Angles.wrapped(p) / 2)), "jumps");
    assertRefused(() -> Waveform.ofTangentAngle(2, (s, p) -> p + Math.sqrt(1 - s)), "finite");
    assertRefused(() -> Waveform.ofTangentAngle(2, (s, p) -> s), "stands still");
    assertRefused(() -> Waveform.ofTangentAngle(2, (s, p) -> s * Math.sin(p + 1)), "standing wave");
    assertRefused(() -> Waveform.ofTangentAngle(0, (s, p) -> p), "length = 0");
    assertRefused(() -> Waveform.of(WaveformTest::arc).at(11, 0), "share = 11");
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }
}
