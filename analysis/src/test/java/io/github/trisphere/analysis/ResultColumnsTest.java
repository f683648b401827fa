package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultColumnsTest {
  private record Chain(int value, Chain next) {}

  @Test
  void otherTypesAreConverted(@TempDir Path folder) {
    ResultColumns<Duration> columns =
        ResultColumns.of(Long.class)
            .named("nanos")
            .converting(Duration::toNanos, Duration::ofNanos);
    assertThat(columns.names()).containsExactly("nanos");
    Grid<Duration> grid =
        Sweep.over(Axis.of("days", 1, 1e6))
            .map(
                p -> Duration.ofDays(p.getInt("days")),
                SweepFile.of(folder.resolve("t.csv"), "", columns));
    assertThat(grid.at(1)).isEqualTo(Duration.ofDays(1));
    assertThat(grid.cell(1).failure().orElseThrow())
        .contains("cannot be stored", "ArithmeticException");
  }

  @Test
  void aTypeThatCannotBeRebuiltIsRefusedAtOnce() {
    for (Class<?> type : List.of(Duration.class, Chain.class, Object.class)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> ResultColumns.of(type))
          .withMessageContainingAll(type.getName(), "ResultColumns.converting");
    }
  }
}
