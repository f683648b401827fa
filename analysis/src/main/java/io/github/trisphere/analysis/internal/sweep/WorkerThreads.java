package io.github.trisphere.analysis.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Threads that work for the one that made them, and stop when it leaves, however it leaves. */
public final class WorkerThreads implements AutoCloseable {
  /** How long to wait for threads that do not heed an interrupt, before leaving them behind. */
  private static final long GRACE_NANOS = 500_000_000;

  private final List<Thread> threads = new ArrayList<>();
  private final CountDownLatch over = new CountDownLatch(1);
  private final AtomicReference<@Nullable Throwable> trouble = new AtomicReference<>();
  private volatile boolean stopping;

  /** Runs the same job on each of some new threads. To be called once. */
  public void start(int count, Runnable job) {
    AtomicInteger running = new AtomicInteger(count);
    Runnable guarded =
        () -> {
          try {
            job.run();
            if (running.decrementAndGet() == 0) {
              over.countDown();
            }
          } catch (Throwable e) {
            trouble.compareAndSet(null, e);
            over.countDown();
          }
        };
    if (count <= 0) {
      over.countDown();
    }
    for (int i = 0; i < count; i++) {
      Thread thread = new Thread(guarded, "trisphere-sweep");
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
  }

  /** Waits, and tells whether every thread has finished. Throws the first thing that any threw. */
  public boolean await(long millis) {
    try {
      if (!over.await(millis, TimeUnit.MILLISECONDS)) {
        return false;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The sweep was interrupted");
    }
    Throwable thrown = trouble.get();
    if (thrown instanceof RuntimeException e) {
      throw e;
    } else if (thrown instanceof Error e) {
      throw e;
    } else if (thrown != null) {
      throw new IllegalStateException("The sweep failed: " + thrown, thrown);
    }
    return true;
  }

  /** Turns true before the threads are interrupted, and stays so even if a job clears its flag. */
  public boolean isStopping() {
    return stopping;
  }

  @Override
  public void close() {
    stopping = true;
    for (Thread thread : threads) {
      thread.interrupt();
    }
    boolean interrupted = Thread.interrupted();
    long deadline = System.nanoTime() + GRACE_NANOS;
    try {
      for (Thread thread : threads) {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
