package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that version 0.2.0 wrote, cut short as by a crash. */
class ReleasedSweepFilesTest {
  @TempDir Path folder;

  private <T> SweepFile<T> released(String name, String label, Class<T> type) throws IOException {
    for (String each : List.of(name, name + ".sweep")) {
      try (InputStream in = getClass().getResourceAsStream("sweep-0.2.0/" + each)) {
        Files.copy(in, folder.resolve(each));
      }
    }
    return SweepFile.of(folder.resolve(name), label, type);
  }

  private static void keepTwoRows(SweepFile<?> file) throws IOException {
    Files.write(file.path(), Files.readAllLines(file.path()).subList(0, 3));
  }

  @Test
  void aSweepResumes() throws IOException {
    SweepFile<Classification> file = released("types.csv", "types", Classification.class);
    Grid<Classification> whole = file.load();
    keepTwoRows(file);
    Grid<Classification> resumed =
        Sweep.over(whole.axes())
            .map(
                p ->
                    Classifier.standard()
                        .classify(Paper.swimmer(Fourier.cosine(p.getInt("n"), p.get("a")))),
                file);
    assertThat(resumed.successes()).hasSize(4).isEqualTo(whole.successes());
  }

  @Test
  void anEnsembleThatNamesNoSeedResumesWithTheSameMembers() throws IOException {
    SweepFile<Double> file = released("ensemble.csv", "durations", Double.class);
    Grid<Double> whole = file.load();
    keepTwoRows(file);
    Simulation simulation = Simulation.of(Paper.swimmer(Fourier.cosine(1, 0.7)));
    Grid<Double> resumed =
        Ensemble.of(simulation, Noise.ornsteinUhlenbeck(Math::cos, 0.05, 1), -7_000_000_001L, 4)
            .mapIndexed(
                (member, k) -> k < 2 ? 0 : member.run(State.of(0, 0.1), 2).duration(), file);
    for (int k = 0; k < 4; k++) {
      assertThat(resumed.atIndex(k)).isCloseTo(whole.atIndex(k), within(1e-6));
    }
  }
}
