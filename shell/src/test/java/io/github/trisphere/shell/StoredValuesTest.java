package io.github.trisphere.shell;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.StabilityType;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Fourier;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/** The samples were serialized by version 0.1.0, each as an array. Never write them again. */
class StoredValuesTest {
  private static <T> List<T> open(Class<T> type) throws IOException, ClassNotFoundException {
    String name = "stored-0.1.0/" + type.getSimpleName() + ".ser.gz";
    try (InputStream file = StoredValuesTest.class.getResourceAsStream(name);
        ObjectInputStream in = new ObjectInputStream(new GZIPInputStream(file))) {
      return Stream.of((Object[]) in.readObject()).map(type::cast).toList();
    }
  }

  /** Compares field by field too, since equals may pass over one that was added or derived. */
  private static <T> void assertWhole(T stored, T fresh) {
    assertThat(stored).isEqualTo(fresh).hasSameHashCodeAs(fresh).hasToString(fresh.toString());
    assertThat(stored).usingRecursiveComparison().isEqualTo(fresh);
  }

  @Test
  void aStateOpensWhole() throws Exception {
    assertWhole(
        open(State.class).get(0),
        State.of(1.25, -0.375).withPosition(3, -4.5).withOrientation(0.5));
  }

  @Test
  void geometriesOpenWhole() throws Exception {
    List<Geometry> stored = open(Geometry.class);
    assertWhole(stored.get(0), Geometry.paper());
    assertWhole(
        stored.get(1),
        Geometry.builder()
            .beadRadius(0.125)
            .bodyRadius(0.75)
            .orbitRadius(1.5)
            .halfSpacing(4)
            .bodyOffset(-0.25)
            .build());
    assertWhole(stored.get(1).toBuilder().build(), stored.get(1));
  }

  @Test
  void trajectoriesOfOneBlockAndOfTwoOpenWhole() throws Exception {
    List<Trajectory> stored = open(Trajectory.class);
    assertThat(stored).extracting(Trajectory::size).containsExactly(3, 4100);
    for (Trajectory trajectory : stored) {
      List<Sample> samples =
          IntStream.range(0, trajectory.size()).mapToObj(StoredValuesTest::sample).toList();
      assertThat(trajectory.stream().toList()).isEqualTo(samples);
      assertWhole(trajectory.finalState(), samples.get(samples.size() - 1).state());
      Trajectory fresh = Trajectory.of(samples);
      assertThat(trajectory).isEqualTo(fresh).hasSameHashCodeAs(fresh).hasToString("" + fresh);
    }
  }

  private static Sample sample(int i) {
    State state = State.of(i % 7 + 1, -0.375).withPosition(3, -(i % 5) - 1).withOrientation(0.5);
    return new Sample(i / 4.0, state);
  }

  @Test
  void seriesOfEachFormOpenWhole() throws Exception {
    List<Fourier> stored = open(Fourier.class);
    List<Fourier> fresh =
        List.of(
            Fourier.constant(2),
            Fourier.cosine(2, 0.7).shiftedBy(0.25),
            Fourier.sine(3, -0.5),
            Fourier.of(1.5, new double[] {0.25, 0, -0.125}, new double[] {0, 0.5, 0.0625}));
    for (int i = 0; i < fresh.size(); i++) {
      assertWhole(stored.get(i), fresh.get(i));
      assertThat(stored.get(i).at(0.3)).isEqualTo(fresh.get(i).at(0.3));
    }
  }

  @Test
  void classificationsOpenWhole() throws Exception {
    List<Classification> stored = open(Classification.class);
    assertThat(stored).extracting(Classification::type).containsOnly(StabilityType.II);
    assertThat(stored).extracting(Classification::fraction).containsExactly(57 / 63.0, 58 / 63.0);
    assertThat(stored)
        .extracting(Classification::pattern)
        .containsExactly(
            "1".repeat(31) + "0".repeat(6) + "1".repeat(26),
            "1".repeat(31) + "0".repeat(5) + "1".repeat(27));
    assertThat(stored.get(0)).hasToString("type (ii): 57 of 63 starts synchronize");
  }
}
