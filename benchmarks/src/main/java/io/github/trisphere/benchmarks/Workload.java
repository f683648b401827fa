package io.github.trisphere.benchmarks;

import io.github.trisphere.analysis.Accuracy;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.benchmarks.HarmonicMap.Variant;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The library's side of a row, with its default settings.
 *
 * @param work what is timed
 * @param answer turns the result into text, outside the timing
 * @param <T> the type of the result
 */
record Workload<T>(Supplier<T> work, Function<T, String> answer) {
  private static final int LEAST_WARM_UP = 3;
  private static final int MOST_WARM_UP = 12;

  /** The JIT has settled when it compiles for less than this share of the time. */
  private static final double SETTLED = 0.03;

  /**
   * Returns the work that some words name: those of a long run go on with its tolerance, and with
   * its beats if they are not the usual number.
   */
  static Workload<?> named(String name) {
    String[] words = name.split(" ", -1);
    Sweep single = HarmonicMap.SWEEP.withThreads(1);
    return switch (words[0]) {
      case "map" -> map(single, Variant.FREE_DRAINING);
      case "oseen" -> map(single, Variant.OSEEN);
      case "rotation" -> map(single, Variant.BODY_ROTATION);
      case "lambda" -> map(single, Variant.LAMBDA);
      case "threads" -> map(single.withThreads(2), Variant.FREE_DRAINING);
      case "basin" -> new Workload<>(() -> Starts.basin(Accuracy.standard()), Starts::fates);
      case "fates" -> DetunedFates.first(Integer.parseInt(words[1]));
      case "jump" -> Jumps.work(words[1].equals("square"), List.of(words).subList(2, words.length));
      case "carpet", "pair", "cell" -> ColonyWork.named(words);
      case "evaluations" -> Floor.evaluations(List.of(words).subList(1, words.length));
      case "trial" -> {
        LongRun run = LongRun.named(words[1]);
        yield new Workload<>(
            () -> Trial.answer(run, Double.parseDouble(words[2])), answer -> answer);
      }
      default -> {
        LongRun named = LongRun.named(words[0]);
        LongRun run = words.length > 2 ? named.lasting(Integer.parseInt(words[2])) : named;
        double tolerance = Double.parseDouble(words[1]);
        yield new Workload<>(() -> run.run(tolerance), LongRun::text);
      }
    };
  }

  private static Workload<?> map(Sweep sweep, Variant variant) {
    return new Workload<>(
        () -> HarmonicMap.classify(sweep, variant, Classifier.standard()), HarmonicMap::fates);
  }

  /** Runs the work for 3 to 12 seconds, until the JIT has settled; gives the last timing. */
  Timing warmUp() {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    long begin = System.nanoTime();
    while (true) {
      long compiled = jit.getTotalCompilationTime();
      long lap = System.nanoTime();
      Timing timing = runFor(1);
      long now = System.nanoTime();
      boolean settled = 1e6 * (jit.getTotalCompilationTime() - compiled) < SETTLED * (now - lap);
      if ((now - begin) / 1e9 >= (settled ? LEAST_WARM_UP : MOST_WARM_UP)) {
        return timing;
      }
    }
  }

  /** Runs the work at least once, and until some seconds have passed; gives the mean time. */
  Timing runFor(double seconds) {
    long begin = System.nanoTime();
    for (int runs = 1; ; runs++) {
      T result = work.get();
      double elapsed = (System.nanoTime() - begin) / 1e9;
      if (elapsed >= seconds) {
        return Timing.of(elapsed / runs, answer.apply(result));
      }
    }
  }
}
