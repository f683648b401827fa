package io.github.trisphere.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressTest {
  /** Reports 100 seconds of a sweep, ten times a second. */
  private static void report(Consumer<Progress> bar) {
    for (int done = 0; done <= 1000; done++) {
      bar.accept(new Progress(1000, 0, done, 0, done * 100_000_000L, done == 1000));
    }
  }

  public static void main(String[] args) {
    report(Progress.bar());
  }

  @Test
  void aLogGetsOnePlainLineForEachTenth(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("sweep.log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder process =
        new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), getClass().getName());
    assertThat(process.redirectError(log.toFile()).start().waitFor()).isZero();
    assertThat(Files.readString(log)).doesNotContain("\r[");
    assertThat(Files.readAllLines(log))
        .filteredOn(line -> line.startsWith("["))
        .hasSize(11)
        .contains("[############------------] 50%, 500/1000, 50.0 s left")
        .endsWith("[########################] 100%, 1000/1000, took 1 min 40 s");
  }

  @Test
  void anotherStreamIsRedrawnAsSeldom() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    report(Progress.bar(new PrintStream(bytes, true, UTF_8)));
    assertThat(bytes.toString(UTF_8).chars().filter(c -> c == '[')).hasSize(11);
  }
}
