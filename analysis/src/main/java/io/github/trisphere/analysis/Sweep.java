package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweep.AxisValues;
import io.github.trisphere.analysis.internal.sweep.Failure;
import io.github.trisphere.analysis.internal.sweep.GridShape;
import io.github.trisphere.analysis.internal.sweep.MissingCells;
import io.github.trisphere.analysis.internal.sweep.WorkerThreads;
import io.github.trisphere.analysis.internal.sweepfile.Manifest;
import io.github.trisphere.analysis.internal.sweepfile.RowAppender;
import io.github.trisphere.analysis.internal.sweepfile.RowFormat;
import io.github.trisphere.analysis.internal.sweepfile.RowReader;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Computes a function at every combination of the values of some named axes, in parallel.
 *
 * <pre>{@code
 * Grid<Double> grid = Sweep.over(Axis.integers("n", 1, 10), Axis.linear("a", -0.96, 0.96, 49))
 *     .map(p -> p.getInt("n") * p.get("a"));
 * }</pre>
 *
 * <p>The function is called from several threads at once. If it depends on its point alone, the
 * result is the same for any number of threads, and on a cluster. A cell whose function throws an
 * exception or returns null is recorded with the reason, and the rest go on.
 *
 * <p>To cancel a sweep, interrupt the thread that called it, or use {@link #withCancellation}. The
 * workers are interrupted, which stops any simulation that they are running, and the call throws
 * {@link CancellationException}.
 */
public final class Sweep {
  private static final long TICK_MILLIS = 100;

  private final GridShape shape;
  private final Workers workers;
  private final @Nullable Consumer<? super Progress> listener;
  private final @Nullable BooleanSupplier cancelled;

  private Sweep(
      GridShape shape,
      Workers workers,
      @Nullable Consumer<? super Progress> listener,
      @Nullable BooleanSupplier cancelled) {
    this.shape = shape;
    this.workers = workers;
    this.listener = listener;
    this.cancelled = cancelled;
  }

  /**
   * Returns a silent sweep on all the cores of this machine.
   *
   * @param axes one or more axes with different names, and up to two billion cells between them
   * @return the sweep
   */
  public static Sweep over(Axis... axes) {
    return over(Arrays.asList(Checks.notNull("axes", axes)));
  }

  /**
   * Returns a silent sweep on all the cores of this machine.
   *
   * @param axes one or more axes with different names, and up to two billion cells between them
   * @return the sweep
   */
  public static Sweep over(List<Axis> axes) {
    List<AxisValues> values =
        Checks.notNull("axes", axes).stream()
            .map(axis -> Checks.notNull("axis", axis).values)
            .toList();
    return new Sweep(new GridShape(values), Workers.allCores(), null, null);
  }

  /**
   * Returns this sweep on a given number of threads of this JVM.
   *
   * @param threads from 1 to 4096
   * @return the changed sweep
   */
  public Sweep withThreads(int threads) {
    return withWorkers(Workers.threads(threads));
  }

  /**
   * Returns this sweep on other workers, such as a cluster.
   *
   * @param workers where the cells are computed
   * @return the changed sweep
   */
  public Sweep withWorkers(Workers workers) {
    return new Sweep(shape, Checks.notNull("workers", workers), listener, cancelled);
  }

  /**
   * Returns this sweep with progress reports: one at the start, ten a second, and one at the end.
   *
   * @param listener such as {@link Progress#bar()}; is called on the thread that runs the sweep,
   *     and ends the sweep if it throws
   * @return the changed sweep
   */
  public Sweep withProgress(Consumer<? super Progress> listener) {
    return new Sweep(shape, workers, Checks.notNull("listener", listener), cancelled);
  }

  /**
   * Returns this sweep with a condition that cancels it.
   *
   * @param cancelled is asked at the start and ten times a second, on the thread that runs the
   *     sweep; true cancels
   * @return the changed sweep
   */
  public Sweep withCancellation(BooleanSupplier cancelled) {
    return new Sweep(shape, workers, listener, Checks.notNull("cancelled", cancelled));
  }

  /** {@return the axes, in the order given} */
  public List<Axis> axes() {
    return shape.axes().stream().map(Axis::new).toList();
  }

  /** {@return the number of cells, which is the product of the sizes of the axes} */
  public int size() {
    return shape.size();
  }

  /**
   * Computes every cell, and keeps the results in memory.
   *
   * @param <T> the type of a result
   * @param function gives the result at a point
   * @return each cell's value, or the reason why it failed
   * @throws CancellationException if the sweep is cancelled
   */
  public <T> Grid<T> map(SerializableFunction<GridPoint, T> function) {
    Checks.notNull("function", function);
    GridShape shape = this.shape; // The task may be sent away, and must not capture this sweep.
    Object[] outcomes = shape.newOutcomes();
    Tally tally = new Tally(size(), 0, 0);
    supervise(
        () ->
            workers.run(
                outcomes.length,
                cell -> Failure.attempt(function, new GridPoint(shape, cell)),
                (outcome, cell) -> {
                  outcomes[cell] = outcome;
                  tally.count(outcome instanceof Failure);
                }),
        tally,
        () -> {});
    return new Grid<>(shape, outcomes);
  }

  /**
   * Computes the cells that a file lacks, saving them there, and then loads the file. See {@link
   * #write} for what is saved and what is refused.
   *
   * @param <T> the type of a result
   * @param function gives the result at a point
   * @param file where the results are kept
   * @return each cell's value, or the reason why it failed
   * @throws CancellationException if the sweep is cancelled
   */
  public <T> Grid<T> map(SerializableFunction<GridPoint, T> function, SweepFile<T> file) {
    write(function, file);
    return file.load();
  }

  /**
   * Computes the cells that a file lacks and saves them there, keeping none in memory. Rows are
   * written ten times a second, and forced to the disk every five seconds. After a crash or a
   * cancellation, the same call goes on from there. A cell that failed is not tried again.
   *
   * @param <T> the type of a result
   * @param function gives the result at a point
   * @param file where the results are kept; is made if it does not exist
   * @return the last progress report, with the number of failed cells
   * @throws IllegalArgumentException if the file has other axes, another label, other columns or a
   *     newer format, or has been altered; it is left untouched
   * @throws IllegalStateException if another sweep is writing to the file
   * @throws java.io.UncheckedIOException if a write fails; the earlier rows stay whole
   * @throws CancellationException if the sweep is cancelled
   */
  public <T> Progress write(SerializableFunction<GridPoint, T> function, SweepFile<T> file) {
    SweepRows rows = rows(function, Checks.notNull("file", file).label(), file.columns());
    RowReader earlier = new RowReader(rows.format, (outcome, cell) -> {});
    try (RowAppender appender = RowAppender.open(file.path(), rows.format, earlier)) {
      MissingCells missing = new MissingCells(earlier.cells(), size());
      Tally tally = new Tally(size(), size() - missing.count(), earlier.failures());
      return supervise(
          () ->
              workers.run(
                  missing.count(),
                  k -> rows.compute(missing.cell(k)),
                  (row, k) -> {
                    appender.add(row.line());
                    tally.count(row.failed());
                  }),
          tally,
          appender::save);
    }
  }

  /**
   * Returns this sweep as lines of a sweep file, for a scheduler that writes them itself. Nothing
   * is computed yet, and this sweep's workers, progress and cancellation play no part.
   *
   * @param <T> the type of a result
   * @param function gives the result at a point
   * @param label your name for the job, of up to 1000 characters
   * @param columns how a result is stored
   * @return the rows
   */
  public <T> SweepRows rows(
      SerializableFunction<GridPoint, T> function, String label, ResultColumns<T> columns) {
    RowFormat format =
        new RowFormat(Manifest.checkLabel(label), shape, Checks.notNull("columns", columns)::codec);
    return new SweepRows(format, Checks.notNull("function", function));
  }

  /** Runs the work on another thread, which leaves this one free to report, save and cancel. */
  private Progress supervise(Runnable work, Tally tally, Runnable save) {
    try (WorkerThreads threads = new WorkerThreads()) {
      report(tally, false);
      checkCancellation();
      threads.start(1, work);
      while (!threads.await(TICK_MILLIS)) {
        save.run();
        report(tally, false);
        checkCancellation();
      }
      save.run();
    } catch (RuntimeException | Error e) {
      try {
        report(tally, true);
      } catch (RuntimeException second) {
        if (!second.equals(e)) {
          e.addSuppressed(second);
        }
      }
      throw e;
    }
    Progress last = report(tally, true);
    if (last.done() != size()) {
      throw new IllegalStateException(
          workers + " gave " + last.done() + " results for " + size() + " cells");
    }
    return last;
  }

  private Progress report(Tally tally, boolean last) {
    Progress progress = tally.progress(last);
    if (listener != null) {
      listener.accept(progress);
    }
    return progress;
  }

  private void checkCancellation() {
    if (Thread.currentThread().isInterrupted() || (cancelled != null && cancelled.getAsBoolean())) {
      throw new CancellationException("The sweep was cancelled");
    }
  }

  @Override
  public String toString() {
    return "Sweep of " + Text.count(size(), "cell") + ", " + shape + ", on " + workers;
  }

  /** Counts the cells of one run of a sweep, from any number of threads. */
  private static final class Tally {
    private final int total;
    private final int resumed;
    private final LongAdder succeeded = new LongAdder();
    private final LongAdder failed = new LongAdder();
    private final long start = System.nanoTime();

    Tally(int total, int resumed, int resumedFailures) {
      this.total = total;
      this.resumed = resumed;
      succeeded.add(resumed - resumedFailures);
      failed.add(resumedFailures);
    }

    void count(boolean failure) {
      (failure ? failed : succeeded).increment();
    }

    Progress progress(boolean last) {
      int failures = failed.intValue();
      int done = failures + succeeded.intValue();
      return new Progress(total, resumed, done, failures, System.nanoTime() - start, last);
    }
  }
}
