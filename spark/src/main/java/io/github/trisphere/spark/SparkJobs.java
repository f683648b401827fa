package io.github.trisphere.spark;

import java.util.BitSet;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs Spark jobs so that they end when their caller leaves, and fail with unchecked errors. No
 * Scala type appears in this module, so one jar serves Spark for any version of Scala.
 */
final class SparkJobs {
  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

  /** Spark has no exception for this. A context that was shut down may have failed. */
  private static final Pattern CANCELLED =
      Pattern.compile("(\\[\\w+] )?Job \\d+ cancelled(?! because SparkContext)");

  /** Java reports a lambda whose class is missing as a failed cast of its serial form. */
  private static final Pattern CLASS_NOT_ON_EXECUTOR =
      Pattern.compile("SerializedLambda|ClassNotFoundException|NoClassDefFoundError");

  private interface Action {
    void run() throws InterruptedException, ExecutionException;
  }

  private SparkJobs() {}

  /** Hands over each partition's one element as it arrives, on the calling thread. */
  static void stream(
      JavaSparkContext context, JavaRDD<byte[]> rdd, ObjIntConsumer<byte[]> receiver) {
    guard(
        context,
        () -> {
          ResultQueue results = new ResultQueue();
          context.sc().register(results);
          Future<Void> job =
              rdd.foreachAsync(
                  bytes -> results.add(new ResultQueue.Batch(TaskContext.getPartitionId(), bytes)));
          BitSet received = new BitSet();
          for (int left = rdd.getNumPartitions(); left > 0; ) {
            boolean over = job.isDone();
            ResultQueue.Batch batch = results.poll(over ? 0 : 100);
            if (batch == null && over) {
              job.get(); // Throws what the job failed with.
              throw new IllegalStateException("Spark lost the results of " + left + " tasks");
            } else if (batch != null && !received.get(batch.partition)) {
              received.set(batch.partition);
              receiver.accept(batch.bytes, batch.partition);
              left--;
            }
          }
          job.get();
        });
  }

  /** Runs a blocking action of Spark's. */
  static void run(JavaSparkContext context, Runnable action) {
    guard(context, action::run);
  }

  private static void guard(JavaSparkContext context, Action action) {
    String tag = "trisphere-" + UUID.randomUUID();
    String before = context.getLocalProperty(INTERRUPT_ON_CANCEL);
    context.setInterruptOnCancel(true);
    context.addJobTag(tag);
    try {
      action.run();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw unchecked(e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e);
    } finally {
      context.removeJobTag(tag);
      context.setLocalProperty(INTERRUPT_ON_CANCEL, before);
      if (!context.sc().isStopped()) {
        context.cancelJobsWithTag(tag);
      }
    }
  }

  private static RuntimeException unchecked(Throwable thrown) {
    Throwable cause = thrown.getCause() == null ? thrown : thrown.getCause();
    if (thrown instanceof InterruptedException || cause instanceof InterruptedException) {
      Thread.currentThread().interrupt();
      return new CancellationException("The sweep was interrupted");
    }
    if (isCancellation(thrown) || isCancellation(cause)) {
      CancellationException cancelled = new CancellationException("Spark's job was cancelled");
      cancelled.initCause(thrown);
      return cancelled;
    }
    String advice =
        CLASS_NOT_ON_EXECUTOR.matcher(thrown + " " + cause).find()
            ? "The executors lack a class of the function. It must come from a jar that Spark is"
                + " given: compile the program, pack it, and start it with spark-submit. A program"
                + " run from its source file, or in JShell, has no such jar. "
            : "";
    return new IllegalStateException(
        advice + "Spark gave up on the sweep: " + cause.getMessage(), thrown);
  }

  private static boolean isCancellation(Throwable thrown) {
    return thrown instanceof SparkException
        && CANCELLED.matcher(String.valueOf(thrown.getMessage())).lookingAt();
  }
}
