package io.github.trisphere.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A sweep to a file in a JVM of its own, for tests that kill it or limit it. */
final class SweepProcess {
  record Result(double wave, String note) {}

  private SweepProcess() {}

  static Sweep sweep(int rows) {
    return Sweep.over(Axis.integers("n", 1, rows), Axis.linear("a", -1, 1, 100));
  }

  static SweepFile<Result> file(Path path) {
    return SweepFile.of(path, "waves", Result.class);
  }

  static Result compute(GridPoint p) {
    if (p.number() % 97 == 0) {
      throw new IllegalArgumentException("no wave,\n\"ever\"");
    }
    return new Result(StrictMath.sin(p.get("n") * p.get("a")), "φ, δ " + p.number());
  }

  /** Returns the command for a sweep of 100 cells a row, each of which pauses for a while. */
  static List<String> command(Path path, int rows, long pauseNanos) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx256m", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(
        List.of(SweepProcess.class.getName(), path.toString(), "" + rows, "" + pauseNanos));
    return command;
  }

  static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** Prints the number of cells done at each report. */
  public static void main(String[] arguments) {
    long pause = Long.parseLong(arguments[2]);
    sweep(Integer.parseInt(arguments[1]))
        .withThreads(2)
        .withProgress(progress -> System.out.println("done " + progress.done()))
        .write(
            p -> {
              LockSupport.parkNanos(pause);
              return compute(p);
            },
            file(Path.of(arguments[0])));
  }
}
