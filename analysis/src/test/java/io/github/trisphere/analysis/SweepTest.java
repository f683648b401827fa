package io.github.trisphere.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SweepTest {
  private final Sweep sweep = Sweep.over(Axis.integers("n", 1, 10), Axis.linear("a", -1, 1, 21));

  private static double root(GridPoint p) {
    if (p.get("a") < 0) {
      throw new IllegalArgumentException("a is negative");
    }
    return p.getInt("n") * Math.sqrt(p.get("a"));
  }

  /** Stands for a cell that runs until it is interrupted, and then hides the interrupt. */
  private static int block(CountDownLatch started, AtomicInteger interrupted) {
    started.countDown();
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      interrupted.incrementAndGet();
    }
    return 0;
  }

  @Test
  void anyNumberOfThreadsGivesTheSameGrid() {
    Grid<Double> one = sweep.withThreads(1).map(SweepTest::root);
    assertThat(one.at(3, 0.4)).isEqualTo(3 * Math.sqrt(0.4));
    assertThat(one.failures()).hasSize(100);
    assertThat(one.cell(0, 0).failure()).contains("a is negative");
    for (int threads : new int[] {2, 7, 300}) {
      assertThat(sweep.withThreads(threads).map(SweepTest::root)).isEqualTo(one);
    }
  }

  @Test
  void everyKindOfFailureHasAReason() {
    Grid<Integer> grid =
        Sweep.over(Axis.integers("k", 0, 3))
            .map(
                p ->
                    switch (p.getInt("k")) {
                      case 0 -> null;
                      case 1 -> throw new UnsupportedOperationException();
                      case 2 -> throw new AssertionError("odd");
                      default -> 7;
                    });
    assertThat(grid.failures().stream().map(cell -> cell.failure().orElseThrow()))
        .containsExactly(
            "the function returned null",
            "java.lang.UnsupportedOperationException",
            "java.lang.AssertionError: odd");
    assertThat(grid.successes()).containsExactly(7);
  }

  @Test
  void aMistakeInTheProgramEndsTheSweep() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sweep.map(p -> p.get("b")))
        .withMessage("axis name = b, but must be one of [n, a]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sweep.map(p -> p.getInt("a")))
        .withMessageContaining("must be integers");
    assertThatThrownBy(
            () ->
                sweep.map(
                    p -> {
                      throw new NoClassDefFoundError("Missing");
                    }))
        .isInstanceOf(NoClassDefFoundError.class);
  }

  @Test
  void refusesBadAxesAndThreadCounts() {
    Axis big = Axis.integers("a", 1, 100_000);
    assertThatIllegalArgumentException().isThrownBy(Sweep::over).withMessageContaining("axes");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sweep.over(big, big))
        .withMessageContaining("a twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sweep.over(big, Axis.integers("b", 1, 100_000)))
        .withMessageContaining("2000000000 cells");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sweep.withThreads(0))
        .withMessageContaining("threads = 0");
  }

  @Test
  void reportsProgressOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    List<Progress> reports = new ArrayList<>();
    sweep
        .withProgress(
            progress -> {
              assertThat(Thread.currentThread()).isSameAs(caller);
              reports.add(progress);
            })
        .map(SweepTest::root);
    assertThat(reports.stream().map(Progress::done).toList())
        .isSorted()
        .startsWith(0)
        .endsWith(210);
    assertThat(reports.stream().filter(Progress::isLast).map(Progress::failed))
        .containsExactly(100);
  }

  @Test
  void theEstimateLeavesOutResumedCells() {
    Progress progress = new Progress(1000, 400, 500, 2, 30_000_000_000L, false);
    assertThat(progress.remaining()).contains(Duration.ofSeconds(150));
    assertThat(progress).hasToString("50%, 500/1000, 2 failed, 2 min 30 s left");
  }

  @Test
  void theBarRedrawsOneLineAndEndsIt() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    sweep.withProgress(Progress.bar(new PrintStream(bytes, true, UTF_8))).map(SweepTest::root);
    assertThat(bytes.toString(UTF_8))
        .startsWith("\r[------------------------] 0%, 0/210")
        .contains("\r[########################] 100%, 210/210, 100 failed, took ")
        .containsOnlyOnce("\n")
        .endsWith("\n");
  }

  @Test
  void cancellingInterruptsTheWorkersAndStartsNoMoreCells() {
    CountDownLatch started = new CountDownLatch(3);
    AtomicInteger interrupted = new AtomicInteger();
    List<Progress> reports = new ArrayList<>();
    Sweep cancelling =
        sweep
            .withThreads(3)
            .withProgress(reports::add)
            .withCancellation(() -> started.getCount() == 0);
    assertThatThrownBy(() -> cancelling.map(p -> block(started, interrupted)))
        .isInstanceOf(CancellationException.class);
    while (interrupted.get() < 3) {
      Thread.onSpinWait();
    }
    assertThat(reports.get(reports.size() - 1).toString()).startsWith("0%, 0/210, stopped after");
  }

  @Test
  void interruptingTheCallerCancelsEvenIfACellPaysNoHeed() {
    Thread caller = Thread.currentThread();
    Semaphore stuck = new Semaphore(0);
    assertThatThrownBy(
            () ->
                sweep
                    .withThreads(1)
                    .map(
                        p -> {
                          caller.interrupt();
                          stuck.acquireUninterruptibly();
                          return 0;
                        }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    stuck.release();
  }

  @Test
  void sweepsNest() {
    Grid<Integer> sizes =
        Sweep.over(Axis.integers("n", 1, 5))
            .map(p -> Sweep.over(Axis.integers("k", 1, p.getInt("n"))).map(q -> 0).size());
    assertThat(sizes.values()).containsExactly(1, 2, 3, 4, 5);
  }

  @Test
  void workersThatLoseCellsAreFoundOut() {
    Workers lossy =
        new Workers() {
          @Override
          public <R> void run(
              int count, SerializableFunction<Integer, R> task, ObjIntConsumer<R> receiver) {
            receiver.accept(task.apply(0), 0);
          }
        };
    assertThatThrownBy(() -> sweep.withWorkers(lossy).map(SweepTest::root))
        .hasMessageContaining("gave 1 results for 210 cells");
  }
}
