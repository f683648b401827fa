package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweep.AxisValues;
import io.github.trisphere.analysis.internal.sweep.EarlierResults;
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
import java.util.BitSet;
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
  private final EarlierResults earlier;
  private final double bytesPerResult;

  private Sweep(
      GridShape shape,
      Workers workers,
      @Nullable Consumer<? super Progress> listener,
      @Nullable BooleanSupplier cancelled,
      EarlierResults earlier,
      double bytesPerResult) {
    this.shape = shape;
    this.workers = workers;
    this.listener = listener;
    this.cancelled = cancelled;
    this.earlier = earlier;
    this.bytesPerResult = bytesPerResult;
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
    GridShape shape = new GridShape(values);
    return new Sweep(shape, Workers.allCores(), null, null, EarlierResults.none(shape), 0);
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
    return new Sweep(
        shape, Checks.notNull("workers", workers), listener, cancelled, earlier, bytesPerResult);
  }

  /**
   * Returns this sweep with progress reports: one at the start, ten a second, and one at the end.
   *
   * @param listener such as {@link Progress#bar()}; is called on the thread that runs the sweep,
   *     and ends the sweep if it throws
   * @return the changed sweep
   */
  public Sweep withProgress(Consumer<? super Progress> listener) {
    return new Sweep(
        shape, workers, Checks.notNull("listener", listener), cancelled, earlier, bytesPerResult);
  }

  /**
   * Returns this sweep with a condition that cancels it.
   *
   * @param cancelled is asked at the start and ten times a second, on the thread that runs the
   *     sweep; true cancels
   * @return the changed sweep
   */
  public Sweep withCancellation(BooleanSupplier cancelled) {
    return new Sweep(
        shape, workers, listener, Checks.notNull("cancelled", cancelled), earlier, bytesPerResult);
  }

  /**
   * Returns this sweep with a seed, from which each cell gets its own: {@link GridPoint#seed}. A
   * {@link SweepFile} records it, and results from another seed are refused. Over the one axis
   * {@code Axis.integers("member", 0, n - 1)}, the seeds are those of an {@link Ensemble}.
   *
   * <pre>{@code
   * sweep.withSeed(42).map(p -> simulation.withSeed(p.seed()).run(start, 50).finalState());
   * }</pre>
   *
   * @param seed selects the random numbers of all the cells
   * @return the changed sweep
   * @throws IllegalArgumentException if this sweep has earlier results from another seed
   * @since 0.3.0
   */
  public Sweep withSeed(long seed) {
    GridShape seeded = new GridShape(shape.axes(), seed);
    return new Sweep(
        seeded, workers, listener, cancelled, earlier.matchedTo(seeded), bytesPerResult);
  }

  /**
   * Returns this sweep with an estimate of the memory that one result takes. If all of them would
   * fill over three quarters of the heap, {@code map} then throws {@link IllegalArgumentException}
   * before it computes any.
   *
   * @param bytes zero or more
   * @return the changed sweep
   * @since 0.3.0
   */
  public Sweep withBytesPerResult(double bytes) {
    return new Sweep(
        shape, workers, listener, cancelled, earlier, Checks.nonNegative("bytes", bytes));
  }

  /**
   * Returns this sweep with the results of an earlier one, as when an axis is widened or refined. A
   * cell whose parameters are exactly those of an earlier cell takes its value or its failure, and
   * is not computed. {@link Progress} counts it as done from the start, and a file gets its row.
   *
   * <pre>{@code
   * Grid<Double> coarse = Sweep.over(Axis.linear("a", 0, 1, 11)).map(function);
   * Grid<Double> fine =
   *     Sweep.over(Axis.linear("a", 0, 1, 21)).withResultsFrom(coarse).map(function);
   * }</pre>
   *
   * <p>The function must be the one that gave the earlier results. The library can check only their
   * type: {@code map} and {@code write} throw {@link IllegalArgumentException} for another. A
   * cell's {@link GridPoint#number} and {@link GridPoint#index} change with the axes, so a function
   * that is seeded from them would not give the earlier values again: use {@link #withSeed}.
   *
   * @param earlier a grid whose axes have the same names, in any order and with any values;
   *     replaces any given before
   * @return the changed sweep
   * @throws IllegalArgumentException if its axes have other names, or it has another seed
   */
  public Sweep withResultsFrom(Grid<?> earlier) {
    EarlierResults matched = Checks.notNull("earlier", earlier).matchedTo(shape);
    return new Sweep(shape, workers, listener, cancelled, matched, bytesPerResult);
  }

  /**
   * Returns this sweep with the results in an earlier one's file, as {@link #withResultsFrom(Grid)}
   * does for a grid. The file is read into memory now, and is not changed.
   *
   * @param earlier a file, finished or not, whose axes have the same names
   * @return the changed sweep
   * @throws IllegalArgumentException if its axes have other names, or {@link SweepFile#loadPartial}
   *     refuses it
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  public Sweep withResultsFrom(SweepFile<?> earlier) {
    return withResultsFrom(Checks.notNull("earlier", earlier).loadPartial());
  }

  /** {@return the axes, in the order given} */
  public List<Axis> axes() {
    return shape.axes().stream().map(Axis::new).toList();
  }

  /** {@return the number of cells, which is the product of the sizes of the axes} */
  public int size() {
    return shape.size();
  }

  GridPoint point(int cell) {
    return new GridPoint(shape, cell);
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
    shape.requireRoom(bytesPerResult);
    GridShape shape = this.shape; // The task may be sent away, and must not capture this sweep.
    Object[] outcomes = shape.newOutcomes();
    BitSet done = new BitSet();
    Tally tally = new Tally(size());
    earlier.fill(
        done,
        (outcome, cell) -> {
          outcomes[cell] = outcome;
          tally.count(outcome instanceof Failure);
        });
    MissingCells missing = new MissingCells(done, size());
    supervise(
        () ->
            workers.run(
                missing.count(),
                k -> Failure.attempt(function, new GridPoint(shape, missing.cell(k))),
                (outcome, k) -> {
                  earlier.requireLike(outcome);
                  outcomes[missing.cell(k)] = outcome;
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
    shape.requireRoom(bytesPerResult);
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
   * @throws IllegalArgumentException if the file has other axes, another label or seed, other
   *     columns or a newer format, or has been altered; it is left untouched
   * @throws IllegalStateException if another sweep is writing to the file
   * @throws java.io.UncheckedIOException if a write fails; the earlier rows stay whole
   * @throws CancellationException if the sweep is cancelled
   */
  public <T> Progress write(SerializableFunction<GridPoint, T> function, SweepFile<T> file) {
    SweepRows rows = rows(function, Checks.notNull("file", file).label(), file.columns());
    requireStorable(file.columns());
    Tally tally = new Tally(size());
    RowReader stored =
        new RowReader(rows.format, (outcome, cell) -> tally.count(outcome instanceof Failure));
    try (RowAppender appender = RowAppender.open(file.path(), rows.format, stored)) {
      Consumer<RowFormat.Row> keep =
          row -> {
            appender.add(row.line());
            tally.count(row.failed());
          };
      BitSet done = stored.cells();
      earlier.fill(done, (outcome, cell) -> keep.accept(rows.format.write(cell, outcome)));
      MissingCells missing = new MissingCells(done, size());
      return supervise(
          () ->
              workers.run(
                  missing.count(),
                  k -> rows.compute(missing.cell(k)),
                  (row, k) -> keep.accept(row)),
          tally,
          appender::save);
    }
  }

  /** Refuses earlier results that would not come back from these columns as they went in. */
  private void requireStorable(ResultColumns<?> columns) {
    Object sample = earlier.sample();
    if (sample != null) {
      Object restored = Failure.attempt(columns.codec()::roundTrip, sample);
      if (restored instanceof Failure failure) {
        throw Checks.invalid(
            "the type of the earlier results",
            sample.getClass().getTypeName(),
            "one that the columns " + columns.names() + " hold (" + failure.reason() + ")");
      }
      earlier.requireLike(restored);
    }
  }

  /**
   * Returns this sweep as lines of a sweep file, for a scheduler that writes them itself. Nothing
   * is computed yet, and this sweep's workers, progress, cancellation and earlier results play no
   * part.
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
      tally.begin();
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
    private final LongAdder succeeded = new LongAdder();
    private final LongAdder failed = new LongAdder();
    private int resumed;
    private long start;

    Tally(int total) {
      this.total = total;
    }

    /** Starts the clock. The cells counted so far were not computed by this run. */
    void begin() {
      resumed = failed.intValue() + succeeded.intValue();
      start = System.nanoTime();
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
