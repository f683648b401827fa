package io.github.trisphere.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.GridCell;
import io.github.trisphere.analysis.GridPoint;
import io.github.trisphere.analysis.SerializableFunction;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.colony.Body;
import io.github.trisphere.colony.Cilium;
import io.github.trisphere.colony.Colony;
import io.github.trisphere.colony.ColonySimulation;
import io.github.trisphere.colony.ColonyState;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark serializes each task and its results even when it runs in this JVM. */
class SparkColonyTest {
  @Test
  void aSweepOfNoisyColoniesGivesWhatThreadsGive(@TempDir Path scratch) {
    Waveform wave = Waveform.ofTangentAngle(4, (s, phase) -> 2 + Math.sin(phase - s));
    Body cell = Body.biflagellate(1, Cilium.of(wave, 4, 0.4, phase -> 1).at(Vector3.of(-1, 1)));
    Cilium rotor = Cilium.rotor(0.2, 1, phase -> 1).withStiffness(2).at(Vector3.of(8, 0, 2));
    Colony carpet =
        Colony.of(RotnePrager.of(0.2).withBodyRotation()).plusAll(rotor.lattice(4, 3, 3));
    SerializableFunction<GridPoint, ColonyState> run =
        point -> {
          Colony colony = carpet.plus(cell.at(Vector3.of(0, 0, point.get("height"))));
          return ColonySimulation.of(colony)
              .withSurroundings(Surroundings.none().withWall())
              .withNoise(Noise.white(phase -> 1, 0.01, 0.2), point.seed())
              .runFor(colony.randomStart(point.seed()), 1)
              .finalState();
        };
    Sweep sweep = Sweep.over(Axis.of("height", 3, 4, 5)).withSeed(1);
    SparkConf conf =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("colonies")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.local.dir", scratch.toString());
    try (JavaSparkContext context = new JavaSparkContext(conf)) {
      assertThat(sweep.withWorkers(SparkWorkers.of(context)).map(run).cells())
          .extracting(GridCell::value)
          .doesNotHaveDuplicates()
          .isEqualTo(sweep.map(run).cells().stream().map(GridCell::value).toList());
    }
  }
}
