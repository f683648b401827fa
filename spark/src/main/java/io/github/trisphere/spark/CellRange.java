package io.github.trisphere.spark;

import java.io.Serializable;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;

/** The consecutive cells of one Spark job or task. */
final class CellRange implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int from;
  private final int until;

  CellRange(int from, int until) {
    this.from = from;
    this.until = until;
  }

  /** Returns the number of pieces of a given size, of which the last may be short. */
  int pieces(int size) {
    return (until - from - 1) / size + 1;
  }

  CellRange piece(int index, int size) {
    int start = from + index * size;
    return new CellRange(start, (int) Math.min(until, (long) start + size));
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
