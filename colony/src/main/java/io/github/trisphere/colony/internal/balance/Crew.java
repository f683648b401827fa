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

  /** One job, of which each chunk is taken by whoever comes to it first. */
  private final class Round {
    private final Job job;
    private final boolean backward;
    private final AtomicIntegerArray taken;
    private final AtomicInteger left;
    private final @Nullable Throwable[] failures;

    Round(int chunks, boolean backward, Job job) {
      this.job = job;
      this.backward = backward;
      taken = new AtomicIntegerArray(chunks);
      left = new AtomicInteger(chunks);
      failures = new Throwable[chunks];
    }

    /** A member begins with a share of its own, whose data its cache then keeps from job to job. */
    void work(int member) {
      int chunks = failures.length;
      int from = member * chunks / size;
      int share = (member + 1) * chunks / size - from;
      for (int turn = 0; turn < chunks; turn++) {
        int chunk = (from + (backward == (turn < share) ? mirrored(turn, share) : turn)) % chunks;
        if (taken.get(chunk) == 0 && taken.compareAndSet(chunk, 0, 1)) {
          try {
            job.run(chunk, member);
          } catch (RuntimeException | Error e) {
            failures[chunk] = e;
          }
          left.decrementAndGet();
        }
      }
    }

    /** Reverses the order within a member's share, and within the rest. */
    private int mirrored(int turn, int share) {
      return (turn < share ? share : share + failures.length) - 1 - turn;
    }
  }

  final int size;
  private final AtomicIntegerArray present;
  private volatile @Nullable Round current;

  Crew(int threads) {
    size = threads == 1 ? 1 : Math.min(threads, Runtime.getRuntime().availableProcessors());
    present = new AtomicIntegerArray(size);
  }

  /**
   * Runs a job on every chunk, and throws what the first chunk that failed has thrown.
   *
   * @param backward whether each member takes its share from the end
   */
  void run(int chunks, boolean backward, Job job) {
    if (chunks == 1) {
      job.run(0, 0);
      return;
    }
    Round round = new Round(chunks, backward, job);
    current = round;
    for (int i = 1; i < size; i++) {
      int member = i;
      if (present.compareAndSet(member, 0, 1)) {
        POOL.execute(() -> stayOn(member));
      }
    }
    round.work(0);
    while (round.left.get() > 0) {
      Thread.yield();
    }
    current = null;
    for (Throwable failure : round.failures) {
      if (failure instanceof Error error) {
        throw error;
      } else if (failure != null) {
        throw (RuntimeException) failure;
      }
    }
  }

  private void stayOn(int member) {
    Round done = null;
    for (long last = System.nanoTime(); System.nanoTime() - last < PATIENCE; Thread.yield()) {
      Round round = current;
      if (round != null && !round.equals(done)) {
        round.work(member);
        done = round;
        last = System.nanoTime();
      }
    }
    present.set(member, 0);
  }
}
