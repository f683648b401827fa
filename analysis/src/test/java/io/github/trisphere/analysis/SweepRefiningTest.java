package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepRefiningTest {
  private interface Motion {}

  private record Locked() implements Motion {}

  private record Drifting() implements Motion {}

  private final Sweep coarse = Sweep.over(Axis.integers("n", 1, 3), Axis.linear("a", -0.3, 0.6, 4));

  /** Its axes are swapped, one is reversed and refined, and the other is moved along. */
  private final Sweep fine = Sweep.over(Axis.linear("a", 0.9, -0.3, 13), Axis.integers("n", 2, 4));

  private final List<GridPoint> computed = new CopyOnWriteArrayList<>();

  @TempDir Path folder;

  private static double root(GridPoint p) {
    if (p.get("a") < 0) {
      throw new IllegalArgumentException("a is negative");
    }
    return p.get("n") * Math.sqrt(p.get("a"));
  }

  private double counted(GridPoint p) {
    computed.add(p);
    return root(p);
  }

  private SweepFile<Double> file(String name) {
    return SweepFile.of(folder.resolve(name + ".csv"), name, Double.class);
  }

  @Test
  void onlyTheNewCellsAreComputed() {
    List<Progress> reports = new ArrayList<>();
    Sweep refining = fine.withResultsFrom(coarse.map(SweepRefiningTest::root));
    assertThat(refining.withThreads(3).withProgress(reports::add).map(this::counted))
        .isEqualTo(fine.map(SweepRefiningTest::root));
    assertThat(computed).hasSize(39 - 8).doesNotHaveDuplicates();
    assertThat(reports.get(0)).hasToString("20%, 8/39, 2 failed");
  }

  @Test
  void anUnfinishedFileFillsANewOneThatStandsAloneAndResumes() throws IOException {
    coarse.withThreads(1).write(SweepRefiningTest::root, file("coarse"));
    List<String> unfinished = Files.readAllLines(file("coarse").path()).subList(0, 1 + 10);
    Files.write(file("coarse").path(), unfinished);
    Sweep refining = fine.withResultsFrom(file("coarse"));
    Grid<Double> expected = fine.map(SweepRefiningTest::root);
    assertThat(refining.map(this::counted, file("fine"))).isEqualTo(expected);
    assertThat(computed).hasSize(39 - 6);
    assertThat(Files.readAllLines(file("coarse").path())).isEqualTo(unfinished);

    computed.clear();
    Files.write(file("fine").path(), Files.readAllLines(file("fine").path()).subList(0, 1 + 3));
    assertThat(refining.map(this::counted, file("fine"))).isEqualTo(expected);
    assertThat(computed).hasSize(39 - 6);
  }

  private int reused(Axis before, Axis after) {
    computed.clear();
    Grid<Double> earlier = Sweep.over(before).map(p -> p.get("x"));
    Grid<Double> grid =
        Sweep.over(after)
            .withResultsFrom(earlier)
            .map(
                p -> {
                  computed.add(p);
                  return p.get("x");
                });
    assertThat(grid.values().stream().mapToDouble(x -> x).toArray()).isEqualTo(after.values());
    return after.size() - computed.size();
  }

  @Test
  void valuesMatchWhenTheyAreEqualAndNotWhenTheyAreNear() {
    assertThat(reused(Axis.linear("x", 0, 1, 4), Axis.linear("x", -1, 2, 28))).isEqualTo(4);
    assertThat(reused(Axis.linear("x", 0, Math.PI, 8), Axis.linear("x", 0, 2 * Math.PI, 43)))
        .isEqualTo(8);
    assertThat(reused(Axis.logarithmic("x", 1e-9, 1, 28), Axis.logarithmic("x", 1e-12, 10, 118)))
        .isEqualTo(28);
    assertThat(reused(Axis.linear("x", -1, 4, 11), Axis.integers("x", 0, 2))).isEqualTo(3);
    assertThat(reused(Axis.integers("x", 0, 2), Axis.linear("x", -1, 4, 11))).isEqualTo(3);
    assertThat(reused(Axis.of("x", 1e-13, 1), Axis.of("x", 4e-13, Math.nextUp(1.0)))).isZero();
  }

  @Test
  void otherAxesAreRefused() {
    Grid<Double> line = coarse.map(SweepRefiningTest::root).slice("n", 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> fine.withResultsFrom(line))
        .withMessage("the axes of earlier = [a], but must be [a, n], in any order");
  }

  @Test
  void resultsOfAnotherTypeAreRefusedBeforeAFileIsMade() {
    Sweep texts = fine.withResultsFrom(coarse.map(p -> "text"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> texts.map(SweepRefiningTest::root))
        .withMessageContainingAll("= java.lang.String", "java.lang.Double");
    for (Sweep mistaken : List.of(texts, fine.withResultsFrom(coarse.map(GridPoint::number)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> mistaken.write(SweepRefiningTest::root, file("fine")))
          .withMessageStartingWith("the type of the earlier results = java.lang.");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void resultsMayBeOfSeveralClassesOfOneType() {
    SerializableFunction<GridPoint, Motion> motion =
        p -> p.get("n") < 4 ? new Locked() : new Drifting();
    assertThat(fine.withResultsFrom(coarse.map(motion)).map(motion)).isEqualTo(fine.map(motion));
  }
}
