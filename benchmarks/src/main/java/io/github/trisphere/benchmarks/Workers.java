package io.github.trisphere.benchmarks;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A warm {@link Worker} for each workload of one library. Rows that share work share its JVM. */
final class Workers implements AutoCloseable {
  final String classPath;
  private final Map<String, Worker> started = new HashMap<>();

  private Workers(String classPath) {
    this.classPath = classPath;
  }

  static Workers ofCheckout() {
    return new Workers(Processes.CLASS_PATH);
  }

  /** Runs this harness on another build of the library. */
  static Workers of(String library) {
    // The first entry is the harness itself.
    String harness = Processes.CLASS_PATH.split(File.pathSeparator, 2)[0];
    return new Workers(harness + File.pathSeparator + library);
  }

  /** Returns the JVM of a workload, which has been warmed on it. */
  Worker warmed(String workload) {
    return started.computeIfAbsent(
        workload,
        absent -> {
          Worker worker = new Worker(classPath);
          worker.warmUp(workload);
          return worker;
        });
  }

  /** Returns a way to time a workload, warm. */
  Supplier<Timing> warm(String workload) {
    Worker worker = warmed(workload);
    return () -> worker.time(workload);
  }

  /** Times a workload's first run in a fresh JVM. */
  Timing first(String workload) {
    try (Worker worker = new Worker(classPath)) {
      return worker.once(workload);
    }
  }

  @Override
  public void close() {
    started.values().forEach(Worker::close);
  }
}
