package io.github.trisphere.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrajectoryOutputTest {
  private static Trajectory run(double beats) {
    return Simulation.of(Cells.of(Cells.sine(0.4))).run(State.of(0, 0.1), beats);
  }

  @Test
  void anExportMakesMissingFolders(@TempDir Path folder) throws Exception {
    Trajectory path = run(1);
    Path file = folder.resolve("new/er/path.csv");
    path.writeCsv(file);
    assertThat(Files.readAllLines(file)).hasSize(path.size() + 1);
  }

  @Test
  void oneOfAThingIsSingular() {
    assertThat(run(0).toString()).contains("1 sample over 0 beats");
    assertThat(run(1).toString()).contains("samples over 1 beat and");
  }
}
