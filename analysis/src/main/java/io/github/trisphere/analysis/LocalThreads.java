package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweep.WorkerThreads;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;

/** Threads that each take the next task as they finish one, so uneven costs stay balanced. */
record LocalThreads(int threads) implements Workers, Serializable {
  @Override
  public <R> void run(
      int count, SerializableFunction<Integer, R> task, ObjIntConsumer<R> receiver) {
    AtomicLong next = new AtomicLong();
    try (WorkerThreads pool = new WorkerThreads()) {
      pool.start(
          Math.min(threads, count),
          () -> {
            for (long k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
              R result = task.apply((int) k);
              if (pool.isStopping()) {
                return;
              }
              receiver.accept(result, (int) k);
            }
          });
      pool.await(Long.MAX_VALUE);
    }
  }

  @Override
  public String toString() {
    return Text.count(threads, "thread");
  }
}
