package io.github.trisphere.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;

/**
 * A JVM of its own, with default flags as a rule, that times {@link Workload}s on request. Each
 * side of a ratio gets one, so that the JIT compiles neither with the other's type profile.
 */
final class Worker implements AutoCloseable {
  private final Process process;
  private final Writer requests;
  private final BufferedReader replies;

  Worker() {
    this(Processes.CLASS_PATH);
  }

  Worker(String classPath, String... flags) {
    process =
        Processes.start(Processes.java(classPath, Worker.class, List.of(flags)), Redirect.INHERIT);
    requests = process.outputWriter(StandardCharsets.UTF_8);
    replies = process.inputReader(StandardCharsets.UTF_8);
  }

  /**
   * Answers each line "warm WORKLOAD", "time WORKLOAD" or "once WORKLOAD" with a line of seconds
   * and a line with the answer.
   */
  public static void main(String[] args) throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] request = line.split(" ", 2);
      Workload<?> workload = Workload.named(request[1]);
      Timing timing =
          switch (request[0]) {
            case "warm" -> workload.warmUp();
            case "once" -> workload.runFor(0);
            default -> workload.runFor(Timing.BATCH);
          };
      System.out.println(timing.seconds());
      System.out.println(timing.answer());
    }
  }

  /** Warms a workload up, and returns a way to time it. */
  Supplier<Timing> warm(String workload) {
    warmUp(workload);
    return () -> time(workload);
  }

  void warmUp(String workload) {
    ask("warm", workload);
  }

  Timing time(String workload) {
    return ask("time", workload);
  }

  Timing once(String workload) {
    return ask("once", workload);
  }

  private Timing ask(String verb, String workload) {
    try {
      requests.write(verb + " " + workload + "\n");
      requests.flush();
      String time = replies.readLine();
      String answer = replies.readLine();
      if (time == null || answer == null) {
        throw new IllegalStateException("The JVM that ran \"" + workload + "\" has ended");
      }
      return Timing.of(Double.parseDouble(time), answer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroy();
  }
}
