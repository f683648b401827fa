package io.github.trisphere.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps in real processes, which are killed, starved of disk or memory, or run twice. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SweepCrashTest {
  private final List<Process> started = new ArrayList<>();
  private Path path;
  private SweepFile<SweepProcess.Result> file;

  @BeforeEach
  void nameTheFile(@TempDir Path folder) {
    path = folder.resolve("waves.csv");
    file = SweepProcess.file(path);
  }

  @AfterEach
  void endTheProcesses() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  private Process start(List<String> command) throws IOException {
    Process process = SweepProcess.start(command);
    started.add(process);
    return process;
  }

  /** Waits for the first progress report, and returns the number of cells found in the file. */
  private static int awaitStart(Process process) throws IOException {
    BufferedReader lines = process.inputReader(UTF_8);
    StringBuilder other = new StringBuilder();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith("done ")) {
        return Integer.parseInt(line.substring(5));
      }
      other.append(line).append('\n');
    }
    throw new AssertionError("The sweep did not start: " + other);
  }

  private String runToEnd(List<String> command, int status) {
    try {
      Process process = start(command);
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(output).isEqualTo(status);
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void twentyKillsChangeNothing() throws Exception {
    Random random = new Random(7);
    List<Integer> found = new ArrayList<>();
    for (int kill = 0; kill < 20; kill++) {
      // At 1 ms a cell on two threads the sweep needs 25 s, far more than all these runs get.
      Process process = start(SweepProcess.command(path, 500, 1_000_000));
      if (kill % 4 != 0) {
        found.add(awaitStart(process));
      }
      Thread.sleep(random.nextInt(400));
      assertThat(process.isAlive()).isTrue();
      assertThat(process.destroyForcibly().waitFor()).isNotZero();
    }
    assertThat(found).isSorted();
    assertThat(found.get(found.size() - 1)).isPositive();
    Sweep sweep = SweepProcess.sweep(500);
    assertThat(sweep.map(SweepProcess::compute, file)).isEqualTo(sweep.map(SweepProcess::compute));
    assertThat(Files.readAllLines(path)).hasSize(1 + 50_000);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFailedWriteLeavesTheEarlierRowsWhole() throws IOException {
    List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 200; exec \"$@\"", "sh"));
    limited.addAll(SweepProcess.command(path, 100, 0));
    assertThat(runToEnd(limited, 1))
        .contains("UncheckedIOException: Cannot write to " + path, "The earlier rows are whole");
    assertThat(Files.readString(path)).endsWith("\n");
    int rows = Files.readAllLines(path).size() - 1;
    assertThat(rows).isBetween(1000, 9999);

    List<Progress> reports = new ArrayList<>();
    Sweep sweep = SweepProcess.sweep(100);
    assertThat(sweep.withProgress(reports::add).map(SweepProcess::compute, file))
        .isEqualTo(sweep.map(SweepProcess::compute));
    assertThat(reports.get(0).done()).isEqualTo(rows);
  }

  @Test
  void aMillionCellsRunAndResumeIn256Megabytes() {
    List<String> command = SweepProcess.command(path, 10_000, 0);
    assertThat(runToEnd(command, 0)).contains("done 0", "done 1000000");
    assertThat(runToEnd(command, 0)).contains("done 1000000").doesNotContain("done 0");
  }

  @Test
  void aSecondProcessIsRefused() throws IOException {
    awaitStart(start(SweepProcess.command(path, 100, 1_000_000_000)));
    assertThatIllegalStateException()
        .isThrownBy(() -> SweepProcess.sweep(100).write(SweepProcess::compute, file))
        .withMessageContaining("in use by a sweep in another process");
  }

  @Test
  void theLockOutlastsABackupByItsOwnProcessAndTheBackupIsFree(@TempDir Path backup) {
    List<String> outputs = new ArrayList<>();
    SweepProcess.sweep(1)
        .withProgress(
            progress -> {
              if (progress.isLast()) {
                copyAll(path.getParent(), backup);
                outputs.add(runToEnd(SweepProcess.command(path, 1, 0), 1));
                outputs.add(runToEnd(SweepProcess.command(backup.resolve("waves.csv"), 1, 0), 0));
              }
            })
        .write(SweepProcess::compute, file);
    assertThat(outputs.get(0)).contains("in use by a sweep in another process");
    assertThat(outputs.get(1)).contains("done 100");
    assertThat(path.getParent().toFile().list()).containsOnly("waves.csv", "waves.csv.sweep");
  }

  private static void copyAll(Path from, Path to) {
    try (Stream<Path> files = Files.list(from)) {
      for (Path each : files.toList()) {
        Files.copy(each, to.resolve(each.getFileName()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aKilledSweepThatNobodyHasWaitedForHoldsNoLock() throws Exception {
    List<String> command = new ArrayList<>(List.of("sh", "-c", "\"$@\" & exec sleep 300", "sh"));
    command.addAll(SweepProcess.command(path, 1, 100_000_000_000L));
    Process parent = start(command);
    awaitStart(parent);
    ProcessHandle sweeper = parent.children().findFirst().orElseThrow();
    sweeper.destroyForcibly();
    Path status = Path.of("/proc/" + sweeper.pid() + "/status");
    while (!Files.readString(status).matches("(?s).*State:\\sZ.*Threads:\\s1\n.*")) {
      Thread.sleep(10);
    }
    assertThat(SweepProcess.sweep(1).write(SweepProcess::compute, file).done()).isEqualTo(100);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theFilesAndTheirNewFoldersAreForcedToTheDisk() throws Exception {
    List<String> probe = List.of("sh", "-c", "strace -o /dev/null true");
    assumeTrue(start(probe).waitFor() == 0, "needs strace");
    Path top = path.getParent().toRealPath();
    List<String> command =
        new ArrayList<>(List.of("strace", "-fy", "-e", "trace=fsync", "-o", top + "/calls"));
    command.addAll(SweepProcess.command(top.resolve("new/er/waves.csv"), 1, 0));
    runToEnd(command, 0);
    for (String forced :
        List.of("", "/new", "/new/er", "/new/er/waves.csv.sweep", "/new/er/waves.csv")) {
      assertThat(top.resolve("calls")).content().contains("<" + top + forced + ">");
    }
  }

  @Test
  void theLockOutlastsReadersAndRivalsInItsOwnProcess() {
    Sweep sweep = SweepProcess.sweep(1);
    List<String> outputs = new ArrayList<>();
    sweep
        .withProgress(
            progress -> {
              if (progress.isLast()) {
                assertThat(file.load().size()).isEqualTo(100);
                assertThatIllegalStateException()
                    .isThrownBy(() -> sweep.write(SweepProcess::compute, file))
                    .withMessageContaining("in use by a sweep in this process");
                outputs.add(runToEnd(SweepProcess.command(path, 1, 0), 1));
              }
            })
        .write(SweepProcess::compute, file);
    assertThat(outputs).singleElement().asString().contains("in use by a sweep in another process");
  }
}
