package io.github.trisphere.colony.internal.balance;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * Shares the chunks of a short job among threads. A job can take less time than it takes to wake a
 * thread, so the other threads spin between jobs, and leave when none has come for a while. Nothing
 * needs closing, and the caller does whatever they do not.
 */
@SuppressWarnings("ThreadPriorityCheck") // Yielding only spares a busy machine; no result needs it.
final class Crew {
  /** How long a thread waits for the next job, in nanoseconds. */
  private static final long PATIENCE = 2_000_000;

  private static final Executor POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "trisphere-colony");
            thread.setDaemon(true);
            return thread;
          });

  /** Work on one chunk, with the workspace of a member from 0 to size − 1. */
  interface Job {
    void run(int chunk, int member);
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the arrays are shared.
  private record Round(
      Job job, AtomicInteger next, AtomicInteger done, @Nullable Throwable[] failures) {}

  final int size;
  private final int chunks;
  private final AtomicIntegerArray present;
  private volatile @Nullable Round current;

  Crew(int threads, int chunks) {
    size = Math.min(Math.min(threads, chunks), Runtime.getRuntime().availableProcessors());
    this.chunks = chunks;
    present = new AtomicIntegerArray(size);
  }

  /** Runs a job on every chunk, and throws what the first chunk that failed has thrown. */
  void run(Job job) {
    Round round = new Round(job, new AtomicInteger(), new AtomicInteger(), new Throwable[chunks]);
    current = round;
    for (int i = 1; i < size; i++) {
      int member = i;
      if (present.compareAndSet(member, 0, 1)) {
        POOL.execute(() -> stayOn(member));
      }
    }
    work(round, 0);
    while (round.done.get() < chunks) {
      Thread.yield();
    }
    for (Throwable failure : round.failures) {
      if (failure instanceof Error error) {
        throw error;
      } else if (failure != null) {
        throw (RuntimeException) failure;
      }
    }
  }

  private void stayOn(int member) {
    for (long last = System.nanoTime(); System.nanoTime() - last < PATIENCE; Thread.yield()) {
      Round round = current;
      if (round != null && round.next.get() < chunks) {
        work(round, member);
        last = System.nanoTime();
      }
    }
    present.set(member, 0);
  }

  private void work(Round round, int member) {
    for (int chunk; (chunk = round.next.getAndIncrement()) < chunks; round.done.incrementAndGet()) {
      try {
        round.job.run(chunk, member);
      } catch (RuntimeException | Error e) {
        round.failures[chunk] = e;
      }
    }
  }
}
