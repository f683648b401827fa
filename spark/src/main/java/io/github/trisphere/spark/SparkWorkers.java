package io.github.trisphere.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.trisphere.analysis.SerializableFunction;
import io.github.trisphere.analysis.SweepRows;
import io.github.trisphere.analysis.Workers;
import io.github.trisphere.analysis.internal.sweepfile.Manifest;
import io.github.trisphere.core.internal.support.Checks;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Computes the cells of a sweep, or the members of an ensemble, on Apache Spark.
 *
 * <pre>{@code
 * Grid<Double> grid = sweep.withWorkers(SparkWorkers.of(context)).map(function);
 * }</pre>
 *
 * <p>Spark schedules the tasks, and repeats those of a lost executor. The results reach the driver
 * as each task ends, so progress, cancellation and sweep files work as they do on one machine. The
 * function and all that it captures must be serializable. So must its results, unless they go to a
 * file.
 */
public final class SparkWorkers implements Workers {
  /** The cells of one Spark job, whose results together must fit spark.driver.maxResultSize. */
  private static final int CELLS_PER_JOB = 1 << 20;

  private static final int MAX_TASKS_PER_JOB = 100_000;

  /** A floor, since a cluster that is still starting reports few cores. */
  private static final int MIN_TASKS = 128;

  private static final int TASKS_PER_CORE = 8;
  private static final int AUTOMATIC = 0;

  private final JavaSparkContext context;
  private final int cellsPerTask;

  private SparkWorkers(JavaSparkContext context, int cellsPerTask) {
    this.context = context;
    this.cellsPerTask = cellsPerTask;
  }

  /**
   * Returns the executors of a Spark application as workers.
   *
   * @param context a running context, which stays yours to close
   * @return the workers
   */
  public static SparkWorkers of(JavaSparkContext context) {
    return new SparkWorkers(Checks.notNull("context", context), AUTOMATIC);
  }

  /**
   * Returns these workers with tasks of a given size. A task is the unit that is reported, saved,
   * and lost in a crash; seconds to minutes of work suit it. By default the cells are cut into
   * eight tasks for each core, and at least 128.
   *
   * @param cells the number of cells in a task, at least 1
   * @return the changed workers
   */
  public SparkWorkers withCellsPerTask(int cells) {
    return new SparkWorkers(context, Checks.atLeast("cells", cells, 1));
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException before any job starts, if the task is not serializable
   * @throws IllegalStateException if Spark gives up on a job
   */
  @Override
  public <R> void run(
      int count, SerializableFunction<Integer, R> task, ObjIntConsumer<R> receiver) {
    JavaSerialization.check(Checks.notNull("task", task));
    Checks.notNull("receiver", receiver);
    int size = taskSize(Math.min(count, CELLS_PER_JOB));
    long perJob = (long) size * Math.max(1, Math.min(MAX_TASKS_PER_JOB, CELLS_PER_JOB / size));
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    for (long first = 0; first < count; first += perJob) {
      List<CellRange> ranges =
          CellRange.cut((int) first, (int) Math.min(count, first + perJob), size);
      JavaRDD<byte[]> batches =
          distribute(ranges).map(range -> JavaSerialization.pack(range.compute(task).toList()));
      SparkJobs.stream(
          context,
          batches,
          (bytes, partition) -> {
            int number = ranges.get(partition).from();
            for (R result : JavaSerialization.<R>unpack(bytes, loader)) {
              receiver.accept(result, number++);
            }
          });
    }
  }

  /**
   * Computes a sweep into a new folder, with no result passing through the driver. Each task writes
   * a CSV file, {@code part-00000} and so on, and the manifest is added when all have finished.
   * {@link io.github.trisphere.analysis.SweepFile#load} reads the folder. Spark repeats lost tasks,
   * but a job whose driver dies cannot be resumed.
   *
   * @param rows the sweep, from {@link io.github.trisphere.analysis.Sweep#rows}
   * @param folder a Hadoop path that every executor can write to, and that does not exist yet
   * @throws IllegalArgumentException before the job starts, if the folder exists or the function is
   *     not serializable
   * @throws IllegalStateException if Spark gives up on the job
   * @throws UncheckedIOException if the folder cannot be made or the manifest cannot be written
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public void writeParts(SweepRows rows, String folder) {
    JavaSerialization.check(Checks.notNull("rows", rows));
    Path path = new Path(Checks.notNull("folder", folder));
    try {
      FileSystem files = path.getFileSystem(context.hadoopConfiguration());
      if (files.exists(path)) {
        throw Checks.invalid("folder", folder, "a path that does not exist yet");
      }
      JavaRDD<String> lines =
          distribute(CellRange.cut(0, rows.size(), taskSize(rows.size())))
              .flatMap(
                  range ->
                      Stream.concat(Stream.of(rows.header()), range.compute(rows::row)).iterator());
      String qualified = files.makeQualified(path).toString();
      SparkJobs.run(context, () -> lines.saveAsTextFile(qualified));
      try (OutputStream out = files.create(new Path(path, Manifest.NAME_IN_FOLDER))) {
        out.write(rows.manifest().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write to " + folder + ": " + e, e);
    }
  }

  private int taskSize(int cells) {
    if (cellsPerTask != AUTOMATIC) {
      return cellsPerTask;
    }
    return Math.max(1, cells / Math.max(MIN_TASKS, TASKS_PER_CORE * context.defaultParallelism()));
  }

  private JavaRDD<CellRange> distribute(List<CellRange> ranges) {
    return context.parallelize(ranges, ranges.size());
  }

  @Override
  public String toString() {
    return "Spark at " + context.master();
  }
}
