package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdk.jfr.Configuration;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;

/** Records the library's side of a row with Java Flight Recorder, and lists the hottest methods. */
final class Profiler {
  private static final int SECONDS = 10;
  private static final int METHODS = 25;

  private Profiler() {}

  /** Warms up the workload that is named first, and records it to the file that is named second. */
  public static void main(String[] args) throws IOException, ParseException {
    Workload<?> workload = Workload.named(args[0]);
    workload.warmUp();
    try (Recording recording = new Recording(Configuration.getConfiguration("profile"))) {
      recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(2));
      recording.start();
      workload.runFor(SECONDS);
      recording.dump(Path.of(args[1]));
    }
  }

  static String profile(String row) throws IOException {
    Path file = Path.of("benchmarks", "target", row + ".jfr");
    List<String> flags =
        new ArrayList<>(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints"));
    if (row.equals("cold")) {
      flags.add("-XX:StartFlightRecording=settings=profile,filename=" + file);
      Processes.run(Processes.java(Processes.CLASS_PATH, HarmonicMap.class, flags), "");
    } else {
      String workload =
          switch (row) {
            case "trajectory", "alga" -> new Trial(LongRun.named(row)).workload();
            case "noise", "noisy-alga" -> row + " " + LongRun.named(row).noisyTolerance();
            case "fates" -> row + " " + DetunedFates.COUNT;
            case "jump" -> row + " square " + String.join(" ", Jumps.TASKS);
            default -> row;
          };
      Processes.run(
          Processes.java(Processes.CLASS_PATH, Profiler.class, flags, workload, file.toString()),
          "");
    }
    return summary(file);
  }

  private static String summary(Path file) throws IOException {
    Map<String, Integer> own = new HashMap<>();
    Map<String, Integer> total = new HashMap<>();
    int samples = 0;
    for (RecordedEvent event : RecordingFile.readAllEvents(file)) {
      if (event.getEventType().getName().equals("jdk.ExecutionSample")
          && event.getStackTrace() != null) {
        List<String> stack =
            event.getStackTrace().getFrames().stream().map(Profiler::name).toList();
        own.merge(stack.get(0), 1, Integer::sum);
        stack.stream().distinct().forEach(method -> total.merge(method, 1, Integer::sum));
        samples++;
      }
    }
    double percent = 100.0 / samples;
    Table table = new Table("Method", "In itself", "With its calls");
    own.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(METHODS)
        .forEach(
            method ->
                table.add(
                    List.of(
                        method.getKey(),
                        Text.format("%.1f%%", percent * method.getValue()),
                        Text.format("%.1f%%", percent * total.getOrDefault(method.getKey(), 0)))));
    return table
        + Text.format(
            "%d samples in %s. JFR may drop those that fall in an intrinsic, such as Math.sin.\n",
            samples, file);
  }

  private static String name(RecordedFrame frame) {
    String type = frame.getMethod().getType().getName();
    return type.substring(type.lastIndexOf('.') + 1) + "." + frame.getMethod().getName();
  }
}
