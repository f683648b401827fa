package io.github.trisphere.shell;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.StabilityType;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Tabulated;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/**
 * The samples were serialized by the version that names their folder, each as an array. Never write
 * them again.
 */
class StoredValuesTest {
  private static <T> List<T> open(Class<T> type) throws IOException, ClassNotFoundException {
    return open("0.1.0", type);
  }

  private static <T> List<T> open(String version, Class<T> type)
      throws IOException, ClassNotFoundException {
    String name = "stored-" + version + "/" + type.getSimpleName() + ".ser.gz";
    try (InputStream file = StoredValuesTest.class.getResourceAsStream(name);
        ObjectInputStream in = new ObjectInputStream(new GZIPInputStream(file))) {
      return Stream.of((Object[]) in.readObject()).map(type::cast).toList();
    }
  }

  /** Compares field by field too, since equals may pass over one that was added or derived. */
  private static <T> void assertWhole(T stored, T fresh) {
    assertThat(stored).isEqualTo(fresh).hasSameHashCodeAs(fresh).hasToString(fresh.toString());
    assertThat(stored)
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(fresh);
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

  private static State tilted() {
    return State.of(1.25, -0.375)
        .rotatedBy(Vector3.of(1, 2, 3), 0.5)
        .withPosition(Vector3.of(3, -4.5, 2))
        .withVariables(0.25, -7);
  }

  private static List<State> states() {
    return List.of(tilted(), State.of(0, 1e-30).slippedBy(3));
  }

  private static List<Trajectory> trajectories() {
    return List.of(
        Trajectory.of(
            List.of(
                new Sample(0, State.of(0, 1)),
                new Sample(0.5, tilted()),
                new Sample(2, tilted().withVariables()))));
  }

  /** The last two orbits are no short series, so they hold the library's lambdas and a profile. */
  private static List<Geometry> geometries() {
    Orbit ellipse = Orbit.ellipse(0.7, 1.4).tiltedBy(-0.45);
    Orbit splined =
        ellipse.withBeadSize(
            Tabulated.of(new double[] {0, 1, 2, 3, 4, 5}, new double[] {1, 1.2, 0.9, 0.7, 1, 1.1}));
    return Stream.of(ellipse.withBeadSize(Fourier.cosine(1, -0.6)), splined, splined.tiltedBy(0.2))
        .map(
            orbit ->
                Geometry.builder()
                    .beadRadius(0.4)
                    .bodyRadius(2)
                    .orbitRadius(1)
                    .halfSpacing(2.6)
                    .bodyOffset(3)
                    .orbit(orbit)
                    .build())
        .toList();
  }

  @Test
  void statesAndTrajectoriesInSpaceOpenWhole() throws Exception {
    assertWhole(open("0.2.0", State.class), states());
    assertWhole(open("0.2.0", Trajectory.class), trajectories());
  }

  @Test
  void geometriesWithOtherOrbitsOpenWhole() throws Exception {
    List<Geometry> stored = open("0.2.0", Geometry.class);
    Mobility fluid = RotnePrager.of(1).withBodyRotation();
    assertWhole(stored.get(0), geometries().get(0));
    for (int i = 0; i < stored.size(); i++) {
      Geometry fresh = geometries().get(i);
      assertThat(stored.get(i)).hasToString(fresh.toString());
      assertThat(Swimmer.of(stored.get(i), fluid, phase -> 1).rates(tilted()))
          .isEqualTo(Swimmer.of(fresh, fluid, phase -> 1).rates(tilted()));
    }
  }
}
