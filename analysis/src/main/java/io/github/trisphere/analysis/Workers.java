package io.github.trisphere.analysis;

import io.github.trisphere.core.internal.support.Checks;
import java.util.function.ObjIntConsumer;

/**
 * Where the cells of a {@link Sweep} are computed: on threads of this JVM, or on a cluster through
 * the spark module.
 */
public interface Workers {
  /**
   * Returns one thread for each core of this machine, the default.
   *
   * @return the workers
   */
  static Workers allCores() {
    return threads(Runtime.getRuntime().availableProcessors());
  }

  /**
   * Returns threads of this JVM. They are started for each run and end with it, so there is nothing
   * to close, and one sweep may run inside another.
   *
   * @param count the number of threads, from 1 to 4096
   * @return the workers
   */
  static Workers threads(int count) {
    Checks.count("threads", count, 1, 4096);
    return new LocalThreads(count);
  }

  /**
   * Applies a task to each number from 0 to {@code count - 1}, and returns when every result has
   * been received. If the task or the receiver throws, the work stops and this method throws.
   *
   * @param <R> the type of a result
   * @param count the number of results wanted, zero or more
   * @param task computes one result; may be applied to a number again, as after a lost machine
   * @param receiver takes each result with its number exactly once, in this JVM, soon after it is
   *     computed; is called in any order, and from any number of threads at once
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted, which
   *     interrupts the tasks; a task that was interrupted gives no result
   */
  <R> void run(int count, SerializableFunction<Integer, R> task, ObjIntConsumer<R> receiver);
}
