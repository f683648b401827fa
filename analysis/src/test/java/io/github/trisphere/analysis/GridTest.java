package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridTest {
  private record Range(double low, double high) {}

  private record Result(int n, DayOfWeek day, Range range, String note, List<Integer> list) {}

  @TempDir Path folder;

  private final Grid<Double> grid =
      Sweep.over(Axis.integers("n", 1, 2), Axis.of("a", -0.5, 0.1))
          .map(
              p -> {
                if (p.number() == 2) {
                  throw new IllegalArgumentException("=no, \"never\"\nagain");
                }
                return p.get("n") * 3 * p.get("a");
              });

  @Test
  void readsCellsByPositionAndByParameters() {
    assertThat(grid.atIndex(1, 1)).isEqualTo(grid.at(2, 0.1)).isEqualTo(6 * 0.1);
    assertThat(grid.cells().get(1)).isEqualTo(grid.cell(0, 1)).hasToString("n = 1, a = 0.1: 0.3");
    assertThat(grid.cell(0, 1).point().index("a")).isEqualTo(1);
    assertThatThrownBy(() -> grid.atIndex(1, 0))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("n = 2, a = -0.5 failed: =no");
    assertThatThrownBy(() -> grid.atIndex(0, 2)).hasMessageContaining("index on a = 2");
    assertThatThrownBy(() -> grid.atIndex(0)).hasMessageContaining("one for each of [n, a]");
  }

  @Test
  void valuesLineUpWithTheAxesOrAreRefused() {
    assertThat(grid.slice("n", 1).values()).containsExactly(-1.5, 3 * 0.1);
    assertThat(grid.successes()).containsExactly(-1.5, 3 * 0.1, 6 * 0.1);
    assertThatThrownBy(grid::values)
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContainingAll("1 of 4 cells", "successes()", "n = 2, a = -0.5: =no");
  }

  @Test
  void mappingKeepsFailuresAndRecordsNewOnes() {
    Grid<String> mapped = grid.map(x -> x < 0 ? null : "up");
    assertThat(mapped.successes()).containsExactly("up", "up");
    assertThat(mapped.cell(1, 0).failure()).isEqualTo(grid.cell(1, 0).failure());
    assertThat(mapped.cell(0, 0).failure()).contains("the function returned null");
  }

  @Test
  void aSliceIsTheSweepWithOneParameterFixed() {
    Axis x = Axis.integers("x", 1, 3);
    Axis z = Axis.integers("z", 1, 4);
    Grid<Double> whole =
        Sweep.over(x, Axis.of("y", 0.5, 0.25), z)
            .map(p -> 10 * p.get("x") + p.get("y") + p.get("z"));
    assertThat(whole.slice("y", 0.25))
        .isEqualTo(Sweep.over(x, z).map(p -> 10 * p.get("x") + 0.25 + p.get("z")));
  }

  @Test
  void exportsTidyCsv() {
    grid.writeCsv(folder.resolve("grid.csv"));
    assertThat(folder.resolve("grid.csv"))
        .hasContent(
            """
            n,a,value,failure
            1,-0.5,-1.5,
            1,0.1,0.30000000000000004,
            2,-0.5,,"'=no, ""never""\\nagain"
            2,0.1,0.6000000000000001,
            """);
  }

  @Test
  void aRecordHasAColumnForEachComponent() {
    Sweep.over(Axis.of("n", 4))
        .map(p -> new Result(5, DayOfWeek.MONDAY, new Range(-1, 2), null, List.of(1, 2)))
        .writeCsv(folder.resolve("grid.csv"));
    assertThat(folder.resolve("grid.csv"))
        .hasContent(
            """
            n,n_2,day,range_low,range_high,note,list,failure
            4,5,MONDAY,-1.0,2.0,,"[1, 2]",
            """);
  }

  @Test
  void oneOfAThingIsSingular() {
    Sweep one = Sweep.over(Axis.of("a", 1));
    assertThat(one.toString()).startsWith("Sweep of 1 cell,");
    assertThat(one.rows(p -> 1, "", ResultColumns.of(Integer.class)).toString())
        .startsWith("1 row of");
  }

  @Test
  void anExportMakesMissingFoldersOrNamesTheFile() {
    Path file = folder.resolve("new/er/first.csv");
    grid.writeCsv(file);
    assertThat(file).isNotEmptyFile();
    assertThatThrownBy(() -> grid.writeCsv(file.resolve("grid.csv")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("grid.csv");
  }

  @Test
  void aLargeGridPrintsBriefly() {
    assertThat(
            Sweep.over(Axis.integers("k", 1, 1000))
                .map(p -> p.number() == 9 ? null : 1 / p.get("k")))
        .hasToString(
            """
            Grid of 1000 cells, k = 1 to 1000 (1000 values)
              k = 1: 1
              k = 2: 0.5
              k = 3: 0.333333
              ...
              k = 998: 0.001002
              k = 999: 0.001001
              k = 1000: 0.001
            1 failed, the first at k = 10: failed (the function returned null)\
            """);
  }
}
