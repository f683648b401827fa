package io.github.trisphere.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;

/** The consecutive cells of one Spark task. */
final class CellRange implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int from;
  private final int until;

  private CellRange(int from, int until) {
    this.from = from;
    this.until = until;
  }

  static List<CellRange> cut(int from, int until, int size) {
    List<CellRange> ranges = new ArrayList<>();
    for (long start = from; start < until; start += size) {
      ranges.add(new CellRange((int) start, (int) Math.min(until, start + size)));
    }
    return ranges;
  }

  int from() {
    return from;
  }

  /** Computes the cells on an executor, each when it is asked for. */
  <R> Stream<R> compute(Function<Integer, R> task) {
    TaskContext context = TaskContext.get();
    return IntStream.range(from, until)
        .mapToObj(
            number -> {
              R result = task.apply(number);
              // An interrupt may have spoiled this result, so it must not be kept.
              if (context.isInterrupted()) {
                throw new TaskKilledException("cancelled");
              }
              return result;
            });
  }
}
