package io.github.trisphere.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.SweepFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class SparkSubmitTest {
  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @Test
  @Timeout(300)
  void theManualsProgramRunsFromItsOwnJar(@TempDir Path folder) throws Exception {
    String manual = Files.readString(Path.of("../docs/sweeps.md"));
    int start = manual.indexOf("```java no-run") + "```java no-run".length();
    Path source = folder.resolve("ClusterMap.java");
    Files.writeString(source, manual.substring(start, manual.indexOf("```", start)));
    String classPath = System.getProperty("java.class.path");
    String classes = folder.resolve("classes").toString();
    String jar = folder.resolve("cluster-map.jar").toString();
    run("javac", "-proc:none", "-cp", classPath, "-d", classes, source.toString());
    run("jar", "cf", jar, "-C", classes, ".");

    List<String> command = LoopbackCluster.java();
    command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local[2]"));
    LoopbackCluster.settings(folder)
        .forEach((key, value) -> command.addAll(List.of("--conf", key + "=" + value)));
    command.addAll(List.of("--class", "ClusterMap", jar));
    Path log = folder.resolve("driver.log");
    Process driver = LoopbackCluster.start(command, log);
    try {
      int status = driver.waitFor();
      assertThat(status).as("%s", Files.readString(log)).isZero();
    } finally {
      driver.destroyForcibly();
    }

    Grid<Classification> map =
        SweepFile.of(folder.resolve("map.csv"), "exponential beats", Classification.class).load();
    assertThat(map.values()).hasSize(24);
  }
}
