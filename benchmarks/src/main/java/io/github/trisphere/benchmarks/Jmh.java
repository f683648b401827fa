package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the {@link MicroBenchmarks} with JMH's allocation profiler, {@code -prof gc}. */
final class Jmh {
  private static final String LOG = "benchmarks/target/jmh.log";

  private Jmh() {}

  static Table run() {
    Options options =
        new OptionsBuilder()
            .include(MicroBenchmarks.class.getName())
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .output(LOG)
            .build();
    Table table = new Table("JMH", "Time, us", "99.9% interval, us", "Allocated, B");
    try {
      for (RunResult run : new Runner(options).run()) {
        Result<?> time = run.getPrimaryResult();
        Result<?> bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
        table.add(
            List.of(
                name(run.getParams()),
                Table.figure(time.getScore()),
                "+-" + Table.figure(time.getScoreError()),
                bytes == null ? "not measured" : Text.format("%.0f", bytes.getScore())));
      }
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH failed; its log is " + LOG, e);
    }
    return table;
  }

  private static String name(BenchmarkParams params) {
    String method = params.getBenchmark().substring(params.getBenchmark().lastIndexOf('.') + 1);
    if (params.getParamsKeys().isEmpty()) {
      return method;
    }
    return method
        + ", "
        + params.getParam("mobility")
        + (Boolean.parseBoolean(params.getParam("bodyRotation")) ? " with body rotation" : "");
  }
}
