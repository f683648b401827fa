package io.github.trisphere.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts other programs. Their error output goes to ours, unless it is sent elsewhere. */
final class Processes {
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private Processes() {}

  /** Returns the command that runs a class on this JDK. */
  static List<String> java(String classPath, Class<?> main, List<String> flags, String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath, main.getName()));
    command.addAll(List.of(args));
    return command;
  }

  static Process start(List<String> command, Redirect errors) {
    try {
      return new ProcessBuilder(command).redirectError(errors).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Times a whole process, whose output is the answer. */
  static Timing time(List<String> command, Redirect errors) {
    long begin = System.nanoTime();
    String output = run(command, "", errors);
    return Timing.of((System.nanoTime() - begin) / 1e9, output);
  }

  /** Runs a program that reads all its input before it writes, and returns its output. */
  static String run(List<String> command, String input) {
    return run(command, input, Redirect.INHERIT);
  }

  private static String run(List<String> command, String input, Redirect errors) {
    Process process = start(command, errors);
    try {
      try (Writer in = process.outputWriter(StandardCharsets.UTF_8)) {
        in.write(input);
      }
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int status = process.onExit().join().exitValue();
      if (status != 0) {
        throw new IllegalStateException(String.join(" ", command) + " ended with status " + status);
      }
      return output.strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
