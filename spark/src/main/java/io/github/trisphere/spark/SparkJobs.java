package io.github.trisphere.spark;

import java.io.Serializable;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Runs Spark jobs so that they end when their caller leaves, and fail with unchecked errors. */
final class SparkJobs {
  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

  @SuppressWarnings("ArrayRecordComponent")
  private record Arrival(int partition, byte[] bytes) {}

  /** Takes the one element of a partition. */
  private static final class Only implements Function1<Iterator<byte[]>, byte[]>, Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public byte[] apply(Iterator<byte[]> elements) {
      return elements.next();
    }
  }

  private SparkJobs() {}

  /** Hands over each partition's one element as it arrives, on the calling thread. */
  static void stream(
      JavaSparkContext context, JavaRDD<byte[]> rdd, ObjIntConsumer<byte[]> receiver) {
    guard(
        context,
        () -> {
          int partitions = rdd.getNumPartitions();
          BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
          SimpleFutureAction<BoxedUnit> job =
              context
                  .sc()
                  .submitJob(
                      rdd.rdd(),
                      new Only(),
                      CollectionConverters.asScala(
                              IntStream.range(0, partitions).<Object>mapToObj(i -> i).toList())
                          .toVector(),
                      (partition, bytes) -> {
                        arrivals.add(new Arrival((Integer) partition, bytes));
                        return BoxedUnit.UNIT;
                      },
                      () -> BoxedUnit.UNIT);
          for (int left = partitions; left > 0; ) {
            Arrival arrival = arrivals.poll(100, TimeUnit.MILLISECONDS);
            if (arrival != null) {
              receiver.accept(arrival.bytes(), arrival.partition());
              left--;
            } else if (job.isCompleted()) {
              // Throws what the job failed with, if it did.
              job.value().get().get();
            }
          }
          return BoxedUnit.UNIT;
        });
  }

  /** Runs a blocking action of Spark's. */
  static void run(JavaSparkContext context, Runnable action) {
    guard(
        context,
        () -> {
          action.run();
          return BoxedUnit.UNIT;
        });
  }

  private static void guard(JavaSparkContext context, Callable<BoxedUnit> action) {
    String tag = "trisphere-" + UUID.randomUUID();
    String before = context.getLocalProperty(INTERRUPT_ON_CANCEL);
    context.setInterruptOnCancel(true);
    context.addJobTag(tag);
    try {
      action.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them, and may wrap an interrupt.
      if (e instanceof InterruptedException || e.getCause() instanceof InterruptedException) {
        Thread.currentThread().interrupt();
        throw new CancellationException("The sweep was interrupted");
      }
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IllegalStateException("Spark gave up on the sweep: " + cause.getMessage(), e);
    } finally {
      context.removeJobTag(tag);
      context.setLocalProperty(INTERRUPT_ON_CANCEL, before);
      if (!context.sc().isStopped()) {
        context.cancelJobsWithTag(tag);
      }
    }
  }
}
