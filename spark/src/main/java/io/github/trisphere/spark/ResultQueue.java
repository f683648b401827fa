package io.github.trisphere.spark;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.util.AccumulatorV2;
import org.jspecify.annotations.Nullable;

/**
 * Brings each task's results to the driver when the task succeeds. The actions of Spark's Java API
 * return only when a whole job has ended, but an accumulator is merged task by task. It travels by
 * Java serialization, so Kryo needs no class registered.
 */
final class ResultQueue extends AccumulatorV2<ResultQueue.Batch, List<ResultQueue.Batch>> {
  private static final long serialVersionUID = 1L;

  /** The packed results of one task. */
  static final class Batch implements Serializable {
    private static final long serialVersionUID = 1L;

    final int partition;
    final byte[] bytes;

    Batch(int partition, byte[] bytes) {
      this.partition = partition;
      this.bytes = bytes;
    }
  }

  private final BlockingQueue<Batch> batches = new LinkedBlockingQueue<>();

  /** Takes the next batch, or gives null if none comes in time. */
  @Nullable Batch poll(long millis) throws InterruptedException {
    return batches.poll(millis, TimeUnit.MILLISECONDS);
  }

  @Override
  public void add(Batch batch) {
    batches.add(batch);
  }

  @Override
  public void merge(AccumulatorV2<Batch, List<Batch>> other) {
    batches.addAll(other.value());
  }

  @Override
  public List<Batch> value() {
    return List.copyOf(batches);
  }

  @Override
  public boolean isZero() {
    return batches.isEmpty();
  }

  @Override
  public void reset() {
    batches.clear();
  }

  @Override
  public ResultQueue copy() {
    ResultQueue copy = new ResultQueue();
    copy.merge(this);
    return copy;
  }
}
