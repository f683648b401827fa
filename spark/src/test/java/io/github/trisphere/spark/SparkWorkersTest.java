package io.github.trisphere.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Ensemble;
import io.github.trisphere.analysis.Fate;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.GridPoint;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.Progress;
import io.github.trisphere.analysis.ResultColumns;
import io.github.trisphere.analysis.SerializableFunction;
import io.github.trisphere.analysis.StabilityType;
import io.github.trisphere.analysis.Sweep;
import io.github.trisphere.analysis.SweepFile;
import io.github.trisphere.analysis.SweepRows;
import io.github.trisphere.analysis.TumbleDetector;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.forcing.Phototaxis;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs on two executors, each in a JVM of its own. The last test kills one. */
@Timeout(300)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SparkWorkersTest {
  /** Not serializable. */
  private record Wave(double height, String note) {}

  private static final List<Process> EXECUTORS = new CopyOnWriteArrayList<>();
  private static final Sweep LOCAL =
      Sweep.over(Axis.integers("n", 1, 4), Axis.linear("a", -0.9, 1.2, 8));

  @TempDir static Path scratch;
  private static JavaSparkContext context;
  private static SparkWorkers workers;
  private static Sweep cluster;

  @TempDir Path folder;

  @BeforeAll
  @Timeout(300)
  static void startTheCluster() throws Exception {
    context = LoopbackCluster.driver(scratch);
    for (int id = 0; id < 2; id++) {
      EXECUTORS.add(LoopbackCluster.executor(context, id, scratch));
    }
    while (context.sc().getExecutorIds().size() < 2) {
      for (int id = 0; id < 2; id++) {
        String log = Files.readString(scratch.resolve("executor-" + id + ".log"));
        assertThat(EXECUTORS.get(id).isAlive()).as("%s", log).isTrue();
      }
      Thread.sleep(100);
    }
    workers = SparkWorkers.of(context).withCellsPerTask(3);
    cluster = LOCAL.withWorkers(workers);
  }

  @AfterAll
  static void stopTheCluster() throws InterruptedException {
    context.close();
    for (Process executor : EXECUTORS) {
      executor.destroyForcibly().waitFor();
    }
  }

  @Test
  void aFunctionThatIsInNoJarIsToldTheRule() throws Exception {
    Path source = folder.resolve("Loose.java");
    Files.writeString(
        source,
        """
        import io.github.trisphere.analysis.*;
        public class Loose {
          public static SerializableFunction<GridPoint, Double> function = p -> p.get("a");
        }
        """);
    String[] arguments = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()
    };
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      SerializableFunction<GridPoint, ?> function = functionOf(loader.loadClass("Loose"));
      assertThatIllegalStateException()
          .isThrownBy(() -> cluster.map(function))
          .withMessageContainingAll("must come from a jar", "spark-submit");
    }
  }

  @SuppressWarnings("unchecked")
  private static SerializableFunction<GridPoint, ?> functionOf(Class<?> type)
      throws ReflectiveOperationException {
    return (SerializableFunction<GridPoint, ?>) type.getField("function").get(null);
  }

  private static Wave wave(GridPoint p) {
    if (p.get("a") > 1) {
      throw new IllegalArgumentException("too\nhigh");
    }
    return new Wave(p.get("n") / p.get("a"), "=φ, " + p.number());
  }

  /** Returns a function that captures a user's lambda, and fails where the force crosses zero. */
  private static SerializableFunction<GridPoint, Classification> classifier() {
    ForceProfile shape = phase -> Math.cos(phase);
    return p ->
        Classifier.standard()
            .classify(Paper.swimmer(phase -> 1 + p.get("a") * shape.at(p.get("n") * phase)));
  }

  /** Leaves a mark, waits to be interrupted, and leaves another. */
  private static void block(File marks, String name) {
    try {
      Files.writeString(marks.toPath().resolve(name), "");
      try {
        Thread.sleep(600_000);
      } catch (InterruptedException e) {
        Files.writeString(marks.toPath().resolve(name + "-interrupted"), "");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(20);
    }
  }

  @Test
  void cellsRunInTheExecutorsProcesses() {
    assertThat(cluster.map(p -> ProcessHandle.current().pid()).values())
        .isSubsetOf(EXECUTORS.stream().map(Process::pid).toList());
  }

  @Test
  void aLambdaProfileIsClassifiedAsItIsLocally() {
    SerializableFunction<GridPoint, Classification> classify = classifier();
    Grid<Classification> grid = LOCAL.withWorkers(SparkWorkers.of(context)).map(classify);
    assertThat(grid).isEqualTo(LOCAL.map(classify));
    assertThat(grid.failures()).hasSize(4);
    assertThat(grid.map(Classification::type).successes())
        .contains(StabilityType.II, StabilityType.V);
  }

  @Test
  void aNoiseEnsembleIsAsItIsLocally() {
    Simulation simulation =
        Simulation.of(Paper.swimmer(phase -> 1 - 0.7 * Math.cos(phase), Fourier.cosine(1, 0.7)));
    Ensemble local = Ensemble.of(simulation, Noise.ornsteinUhlenbeck(Math::cos, 0.05, 1), 42, 6);
    Ensemble remote = local.withWorkers(workers);
    State start = State.of(0, 0.1);
    Grid<Trajectory> paths = remote.run(start, 5);
    assertThat(paths).isEqualTo(local.run(start, 5));
    assertThat(paths.values()).hasSize(6).doesNotHaveDuplicates();
    assertThat(remote.tumbleStatistics(TumbleDetector.standard(), start, 40))
        .isEqualTo(local.tumbleStatistics(TumbleDetector.standard(), start, 40));
  }

  @Test
  void aSteeredCellInSpaceIsAsItIsLocally() {
    Orbit orbit = Orbit.ellipse(0.7, 1.4).tiltedBy(-0.45).withBeadSize(p -> 1 - 0.6 * Math.cos(p));
    Geometry shape =
        Geometry.builder()
            .beadRadius(0.4)
            .bodyRadius(2)
            .orbitRadius(1)
            .halfSpacing(2.6)
            .bodyOffset(3)
            .orbit(orbit)
            .build();
    Swimmer alga =
        Swimmer.of(shape, RotnePrager.of(0.13).withBodyRotation(), phase -> 1)
            .withCoupling((left, right) -> -0.05 * Math.cos(right - left));
    Vector3 side = Vector3.of(1, 0, 0);
    Simulation simulation =
        Simulation.of(alga)
            .withSteering(
                Phototaxis.of(side, 0.1, 5, 50).withLamp((r, t) -> Vector3.of(1, 0, 0.01 * t)))
            .withSurroundings(
                Surroundings.none()
                    .withFlow((r, t) -> Vector3.of(0.05 * r.z(), 0, 0))
                    .withWall()
                    .withGravity(0.1, 0.5));
    Ensemble local = Ensemble.of(simulation, Noise.ornsteinUhlenbeck(phase -> 1, 0.05, 3), 42, 3);
    State start = State.of(0, 0.1).withPosition(Vector3.of(0, 0, 4));
    Grid<Trajectory> paths = local.withWorkers(workers).run(start, 3);
    assertThat(paths).isEqualTo(local.run(start, 3));
    assertThat(paths.values()).hasSize(3).doesNotHaveDuplicates();

    SerializableFunction<GridPoint, Double> roll =
        p ->
            Fate.of(alga.withCoupling(Coupling.spring(p.get("k"))), State.of(0, 0))
                .periodicState()
                .orElseThrow()
                .helix()
                .spinPerBeat();
    Sweep springs = Sweep.over(Axis.of("k", 0.05, 0.1));
    assertThat(springs.withWorkers(workers).map(roll)).isEqualTo(springs.map(roll));
  }

  @Test
  void aRefinedSweepSendsOnlyItsNewCells() {
    Grid<Long> local = Sweep.over(LOCAL.axes().get(1), Axis.of("n", 2, 4)).map(p -> -1L);
    Grid<Long> pids = cluster.withResultsFrom(local).map(p -> ProcessHandle.current().pid());
    assertThat(pids.cells()).allMatch(c -> (c.value() < 0) == (c.point().getInt("n") % 2 == 0));
  }

  @Test
  void aSweepLongerThanOneJobArrivesWhole() {
    Sweep large = Sweep.over(Axis.integers("k", 1, 1_100_000));
    Grid<Integer> grid =
        large.withWorkers(workers.withCellsPerTask(300_000)).map(GridPoint::number);
    assertThat(grid.equals(large.map(GridPoint::number))).isTrue();
  }

  @Test
  void aFileBegunLocallyIsFinishedOnSpark() throws IOException {
    SweepFile<Wave> file = SweepFile.of(folder.resolve("waves.csv"), "waves", Wave.class);
    Grid<Wave> expected = LOCAL.map(SparkWorkersTest::wave, file);
    Files.write(file.path(), Files.readAllLines(file.path()).subList(0, 11));
    List<Progress> reports = new ArrayList<>();
    assertThat(cluster.withProgress(reports::add).map(SparkWorkersTest::wave, file))
        .isEqualTo(expected);
    assertThat(reports.get(0).done()).isEqualTo(10);
    assertThat(cluster.map(SparkWorkersTest::wave, file)).isEqualTo(expected);
  }

  @Test
  void executorsWriteTheirOwnParts() throws IOException {
    Path parts = folder.resolve("my waves");
    SweepRows rows = LOCAL.rows(SparkWorkersTest::wave, "waves", ResultColumns.of(Wave.class));
    workers.writeParts(rows, parts.toString());
    try (Stream<Path> files = Files.list(parts)) {
      assertThat(files.filter(f -> f.getFileName().toString().startsWith("part-"))).hasSize(11);
    }
    assertThat(SweepFile.of(parts, "waves", Wave.class).load())
        .isEqualTo(LOCAL.map(SparkWorkersTest::wave));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> workers.writeParts(rows, parts.toString()))
        .withMessageContaining("does not exist yet");
  }

  @Test
  void aFailedJobCanBeRunAgainButAUsersFilesAreKept() throws IOException {
    Path parts = folder.resolve("parts");
    ResultColumns<Double> columns = ResultColumns.of(Double.class);
    SweepRows failing = LOCAL.rows(p -> p.get(p.number() < 9 ? "a" : "b"), "", columns);
    assertThatIllegalStateException()
        .isThrownBy(() -> workers.writeParts(failing, parts.toString()))
        .withMessageContaining("axis name = b");
    Files.writeString(parts.resolve("part-99999"), "moved just before the driver died");
    SweepRows mended = LOCAL.rows(p -> p.get("a"), "", columns);
    workers.writeParts(mended, parts.toString());
    assertThat(SweepFile.of(parts, "", columns).load()).isEqualTo(LOCAL.map(p -> p.get("a")));

    Path other = Files.createDirectory(folder.resolve("other"));
    Path precious = Files.writeString(other.resolve("part-00000"), "precious");
    for (Path taken : List.of(other, precious)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> workers.writeParts(mended, taken.toString()))
          .withMessageContaining("left by a failed job");
    }
    assertThat(precious).hasContent("precious");
  }

  @Test
  void cancellingAJobGroupCancelsTheSweep() throws InterruptedException {
    assertGroupCancels("map", function -> cluster.map(function));
    assertGroupCancels(
        "parts",
        function ->
            workers.writeParts(
                LOCAL.rows(function, "", ResultColumns.of(Integer.class)),
                folder.resolve("out").toString()));
  }

  private void assertGroupCancels(
      String group, Consumer<SerializableFunction<GridPoint, Integer>> sweep)
      throws InterruptedException {
    File marks = folder.toFile();
    CompletableFuture<Throwable> thrown = new CompletableFuture<>();
    Thread caller =
        new Thread(
            () -> {
              context.setJobGroup(group, "a sweep");
              sweep.accept(
                  p -> {
                    if (p.number() == 0) {
                      block(marks, group);
                    }
                    return 0;
                  });
            });
    caller.setUncaughtExceptionHandler((thread, e) -> thrown.complete(e));
    caller.start();
    await(() -> Files.exists(folder.resolve(group)));
    context.cancelJobGroup(group);
    assertThat(thrown.join()).isInstanceOf(CancellationException.class);
    await(() -> Files.exists(folder.resolve(group + "-interrupted")));
  }

  @Test
  void aFunctionThatCannotBeSentIsRefusedBeforeAnyJob() {
    Optional<Double> scale = Optional.of(2.0);
    SerializableFunction<GridPoint, Double> function = p -> scale.orElseThrow() * p.get("a");
    int jobs = context.sc().dagScheduler().numTotalJobs();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cluster.map(function))
        .withMessageContaining(
            "captures an instance of java.util.Optional, which is not Serializable");
    SweepRows rows = LOCAL.rows(function, "", ResultColumns.of(Double.class));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> workers.writeParts(rows, folder.resolve("parts").toString()))
        .withMessageContaining("java.util.Optional");
    assertThat(context.sc().dagScheduler().numTotalJobs()).isEqualTo(jobs);
  }

  @Test
  void aJobThatFailsSaysWhy() {
    assertThatIllegalStateException()
        .isThrownBy(() -> cluster.map(SparkWorkersTest::wave))
        .withMessageContaining("SparkWorkersTest$Wave is not Serializable");
    assertThatIllegalStateException()
        .isThrownBy(() -> cluster.map(p -> p.get("b")))
        .withMessageContaining("axis name = b, but must be one of [n, a]");
  }

  @Test
  void cancellingInterruptsTheExecutors() throws InterruptedException {
    File marks = folder.toFile();
    Sweep cancelling = cluster.withCancellation(() -> Files.exists(folder.resolve("0")));
    assertThatThrownBy(
            () ->
                cancelling.map(
                    p -> {
                      if (p.number() < 2) {
                        block(marks, "" + p.number());
                      }
                      return 0;
                    }))
        .isInstanceOf(CancellationException.class);
    await(() -> Files.exists(folder.resolve("0-interrupted")));
    assertThat(cluster.map(GridPoint::number)).isEqualTo(LOCAL.map(GridPoint::number));
    assertThat(folder.resolve("1")).doesNotExist();
  }

  @Test
  void anInterruptCancelsTheWritingOfParts() throws InterruptedException {
    File marks = folder.toFile();
    SweepRows rows =
        LOCAL.rows(
            p -> {
              if (p.number() == 0) {
                block(marks, "0");
              }
              return 0;
            },
            "",
            ResultColumns.of(Integer.class));
    CompletableFuture<Throwable> thrown = new CompletableFuture<>();
    Thread caller = new Thread(() -> workers.writeParts(rows, folder.resolve("parts").toString()));
    caller.setUncaughtExceptionHandler((thread, e) -> thrown.complete(e));
    caller.start();
    await(() -> Files.exists(folder.resolve("0")));
    caller.interrupt();
    assertThat(thrown.join()).isInstanceOf(CancellationException.class);
    await(() -> Files.exists(folder.resolve("0-interrupted")));
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void killingAnExecutorMidwayChangesNothing() {
    File marks = folder.toFile();
    List<Integer> killedAt = new ArrayList<>();
    SerializableFunction<GridPoint, Classification> classify = classifier();
    Grid<Classification> grid =
        cluster
            .withProgress(
                progress -> {
                  for (int id = 0; id < 2 && killedAt.isEmpty(); id++) {
                    if (Files.exists(folder.resolve("" + id))) {
                      EXECUTORS.get(id).destroyForcibly();
                      killedAt.add(progress.done());
                    }
                  }
                })
            .map(
                p -> {
                  // Holds one executor in the middle of a task, until it is killed.
                  if (p.number() == 16 && TaskContext.get().attemptNumber() == 0) {
                    block(marks, SparkEnv.get().executorId());
                  }
                  return classify.apply(p);
                });
    assertThat(killedAt).singleElement().matches(done -> done < LOCAL.size());
    assertThat(EXECUTORS.stream().filter(Process::isAlive)).hasSize(1);
    assertThat(grid).isEqualTo(LOCAL.map(classify));
  }
}
