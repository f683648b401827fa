package io.github.trisphere.analysis;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;

/** Threads that each take the next task as they finish one, so uneven costs stay balanced. */
record LocalThreads(int threads) implements Workers, Serializable {
  @Override
  public <R> void run(
      int count, SerializableFunction<Integer, R> task, ObjIntConsumer<R> receiver) {
    AtomicLong next = new AtomicLong();
    try (Crew crew = new Crew()) {
      crew.start(
          Math.min(threads, count),
          () -> {
            for (long k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
              R result = task.apply((int) k);
              if (crew.isStopping()) {
                return;
              }
              receiver.accept(result, (int) k);
            }
          });
      crew.await(Long.MAX_VALUE);
    }
  }

  @Override
  public String toString() {
    return threads + (threads == 1 ? " thread" : " threads");
  }
}
