package io.github.trisphere.spark;

import io.github.trisphere.analysis.SerializableFunction;
import io.github.trisphere.analysis.SweepRows;
import io.github.trisphere.analysis.Workers;
import io.github.trisphere.core.internal.support.Checks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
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
 * function must come from a jar that Spark is given, and be serializable with all that it captures.
 * Its results must be serializable too, unless they go to a file.
 *
 * <p>The same jar works with Spark 3.5 to 4.3, for Scala 2.12 or 2.13. Spark 3.5 runs on no Java
 * above 17, and this library on none below it.
 */
public final class SparkWorkers implements Workers {
  /** The cells of one Spark job, which bounds the results that wait in the driver's queue. */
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
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted, or a
   *     job is cancelled through Spark, as by {@code cancelJobGroup}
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
      CellRange job = new CellRange((int) first, (int) Math.min(count, first + perJob));
      JavaRDD<byte[]> batches =
          distribute(job, size).map(range -> JavaSerialization.pack(range.compute(task).toList()));
      SparkJobs.stream(
          context,
          batches,
          (bytes, partition) -> {
            int number = job.piece(partition, size).from();
            for (R result : JavaSerialization.<R>unpack(bytes, loader)) {
              receiver.accept(result, number++);
            }
          });
    }
  }

  /**
   * Computes a sweep into a folder, with no result passing through the driver. Each task writes a
   * CSV file, {@code part-00000} and so on, and the manifest is added when all have finished.
   * {@link io.github.trisphere.analysis.SweepFile#load} reads the folder. Spark repeats lost tasks,
   * and a job that failed can be run again, from its start. The parts are never compressed.
   *
   * @param rows the sweep, from {@link io.github.trisphere.analysis.Sweep#rows}
   * @param folder a Hadoop path that every executor can write to, and that is new, empty or left by
   *     a failed job
   * @throws IllegalArgumentException before the job starts, if the folder holds anything else or
   *     the function is not serializable
   * @throws IllegalStateException if Spark gives up on the job
   * @throws UncheckedIOException if the folder cannot be made or the manifest cannot be written
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted, or the
   *     job is cancelled through Spark
   */
  public void writeParts(SweepRows rows, String folder) {
    JavaSerialization.check(Checks.notNull("rows", rows));
    Checks.notNull("folder", folder);
    try {
      PartsFolder parts = new PartsFolder(folder, context.hadoopConfiguration());
      JavaRDD<String> lines =
          distribute(new CellRange(0, rows.size()), taskSize(rows.size()))
              .flatMap(
                  range ->
                      Stream.concat(Stream.of(rows.header()), range.compute(rows::row)).iterator());
      SparkJobs.run(context, () -> parts.save(lines));
      parts.finish(rows.manifest());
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

  private JavaRDD<CellRange> distribute(CellRange job, int size) {
    // Spark would send the elements through Kryo, which may demand that their class be registered.
    return context
        .parallelize(List.<CellRange>of(), job.pieces(size))
        .mapPartitionsWithIndex(
            (partition, none) -> List.of(job.piece(partition, size)).iterator(), false);
  }

  @Override
  public String toString() {
    return "Spark at " + context.master();
  }
}
