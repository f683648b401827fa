package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.forcing.Fourier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReturnMapTest {
  @Test
  void theReturnMapKeepsOrderAndShowsCapture() {
    ReturnMap map = ReturnMap.of(Paper.swimmer(Fourier.sine(1, 0.7)));
    assertThat(IntStream.range(-70, 140).mapToDouble(i -> map.next(i / 10.0)).toArray()).isSorted();
    assertThat(map.next(0.1)).isZero();
  }
}
