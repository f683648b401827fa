package io.github.trisphere.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A finished process: its exit status and what it printed. */
record Run(int status, String out, String err) {
  /** Only a guard against a hang. */
  private static final int MAX_MINUTES = 15;

  static Run of(List<String> command, Path folder) throws IOException, InterruptedException {
    return of(new ProcessBuilder(command).directory(folder.toFile()), "");
  }

  static Run of(ProcessBuilder builder, String input) throws IOException, InterruptedException {
    Path in = Files.writeString(Files.createTempFile("trisphere", ".in"), input);
    Path out = Files.createTempFile("trisphere", ".out");
    Path err = Files.createTempFile("trisphere", ".err");
    // The JVM would announce these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(MAX_MINUTES, TimeUnit.MINUTES))
          .as("%s ends", builder.command())
          .isTrue();
      return new Run(process.exitValue(), read(out), read(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      for (Path file : List.of(in, out, err)) {
        Files.deleteIfExists(file);
      }
    }
  }

  Run assertSuccess() {
    assertThat(status).withFailMessage("exit status %s%n%s%n%s", status, err, out).isZero();
    return this;
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
  }
}
