package io.github.trisphere.shell;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.StabilityType;
import io.github.trisphere.forcing.Fourier;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Runs the launcher of a fresh copy of the checkout, from another folder and through a chain of
 * symbolic links, with spaces in every path and no locale set.
 */
@DisabledOnOs(OS.WINDOWS)
@Execution(ExecutionMode.SAME_THREAD)
class LauncherIT {
  private static final String BUILDING = "building the library";

  /** Makes one mistake twice, and lets another library chatter. */
  private static final String WARNS =
      """
      for (int i = 0; i < 2; i++) io.github.trisphere.core.internal.support.Warnings.once(
          io.github.trisphere.core.Swimmer.class, "mistake", () -> "mend \\u03b4");
      org.slf4j.LoggerFactory.getLogger("org.apache.pdfbox").warn("chatter");
      """;

  private static final String WARNING = "Warning from Swimmer - mend δ\n";

  @TempDir static Path temp;
  private static Path checkout;
  private static Path work;
  private static List<Run> firstRuns;

  @BeforeAll
  static void startTwoAtOnce() throws Exception {
    checkout = temp.resolve("my checkout");
    copySources(Project.ROOT, checkout);
    work = Files.createDirectory(temp.resolve("my work"));
    Files.createSymbolicLink(temp.resolve("a link"), Path.of("my checkout/trisphere"));
    Files.createSymbolicLink(work.resolve("tri"), Path.of("../a link"));

    FutureTask<Run> other = new FutureTask<>(() -> launch("", "--jar"));
    new Thread(other).start();
    firstRuns = List.of(launch("", "../my checkout/examples/StabilityMap.java"), other.get());
    firstRuns.forEach(Run::assertSuccess);
  }

  @Test
  void twoAtOnceShareOneBuildAndKeepItOffStandardOutput() throws IOException {
    assertThat(firstRuns).filteredOn(run -> run.err().contains(BUILDING)).hasSize(1);
    assertThat(firstRuns.get(0).out()).startsWith("Stability types");
    assertThat(firstRuns.get(1).out())
        .isEqualTo(checkout.toRealPath().resolve("target/launcher/trisphere.jar") + "\n");
  }

  @Test
  void buildsNeitherSparkNorBenchmarksNorTests() throws IOException {
    assertThat(checkout.resolve("spark/target")).doesNotExist();
    assertThat(checkout.resolve("benchmarks/target")).doesNotExist();
    try (Stream<Path> files = Files.walk(checkout)) {
      assertThat(files).noneMatch(file -> file.endsWith("test-classes"));
    }
  }

  @Test
  void theMainCommandPrintsTheMapWithItsLegend() {
    String out = firstRuns.get(0).out();
    List<String> rows = out.lines().filter(line -> line.matches(" +\\d+ \\| \\S{49}")).toList();
    assertThat(rows).hasSize(10);
    for (StabilityType type : StabilityType.values()) {
      assertThat(out).contains(type.label(), type.meaning());
    }
    for (int n = 1; n <= 10; n++) {
      int column = 47 - 5 * (n - 1);
      Fourier beat = Fourier.cosine(n, -0.96 + 0.04 * column);
      StabilityType type = Classifier.standard().classify(Paper.swimmer(beat)).type();
      char symbol = rows.get(10 - n).split("\\| ", 2)[1].charAt(column);
      assertThat(out).contains(symbol + "  " + type.label());
    }
  }

  @Test
  void passesOnArgumentsInputWarningsAndStatus() throws Exception {
    String body =
        WARNS
            + """
        System.out.println(java.util.List.of(args) + " φ " + System.getProperty("extra"));
        System.out.println(new String(System.in.readAllBytes()));
        System.exit(7);
        """;
    Files.writeString(work.resolve("my script.jsh"), body);
    Files.writeString(
        work.resolve("My Program.java"),
        "class Program { public static void main(String[] args) throws Exception {" + body + "}}");
    for (String file : List.of("my script.jsh", "My Program.java")) {
      assertThat(launch("typed", file, "a b", "", "\"*\\u0022", "--help"))
          .isEqualTo(new Run(7, "[a b, , \"*\\u0022, --help] φ option\ntyped\n", WARNING));
    }
  }

  @Test
  void opensJShellWithNoArguments() throws Exception {
    Run run =
        launch(WARNS + "Classifier.standard().classify(Paper.swimmer(phase -> 1))\n/exit 5\n");
    assertThat(run.status()).isEqualTo(5);
    assertThat(run.out()).startsWith("Trisphere is imported").contains("type (v)");
    assertThat(run.err()).doesNotContain("SLF4J", "preferences", BUILDING);
    assertThat(run.out() + run.err()).containsOnlyOnce(WARNING).doesNotContain("- chatter");
  }

  @Test
  void refusesWhatItCannotRun() throws Exception {
    assertThat(launch("", "Missing.java"))
        .isEqualTo(new Run(2, "", "trisphere: there is no file Missing.java\n"));
    assertThat(launch("", "notes.txt").err()).contains("'notes.txt'", "Usage:");
  }

  @Test
  void rebuildsWhenAndOnlyWhenSourcesChange() throws Exception {
    Files.setLastModifiedTime(checkout.resolve("pom.xml"), FileTime.fromMillis(4_000_000_000_000L));
    Files.writeString(checkout.resolve("shell/src/test/java/Unfinished.java"), "class");
    assertThat(launch("", "--jar").assertSuccess().err()).isEmpty();

    Path added = checkout.resolve("shell/src/main/java/Added.java");
    Files.writeString(added, "class");
    Run broken = launch("", "--jar");
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.out()).isEmpty();
    assertThat(broken.err()).contains("Added.java", "the build failed");

    // A build that was killed leaves its lock behind.
    Path lock = checkout.resolve("target/launcher/lock");
    Files.writeString(lock, Run.of(List.of("bash", "-c", "echo $$ $HOSTNAME"), work).out());
    Files.writeString(added, "public class Added { public static int answer = 9; }");
    Files.writeString(
        work.resolve("Asks.java"),
        """
        class Asks {
          public static void main(String[] args) throws Exception {
            System.exit(Class.forName("Added").getField("answer").getInt(null));
          }
        }
        """);
    assertThat(launch("", "Asks.java").status()).isEqualTo(9);
    assertThat(lock).doesNotExist();
  }

  private static Run launch(String input, String... args) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("./tri"), Stream.of(args)).toList());
    Map<String, String> environment = builder.environment();
    environment.put("LC_ALL", "C");
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAVA_OPTS", "-Xmx512m -Dextra=option");
    environment.put("MAVEN_OPTS", "-Dmaven.repo.local=" + Project.property("repository"));
    environment.put(
        "PATH", Project.property("maven") + "/bin" + File.pathSeparator + environment.get("PATH"));
    return Run.of(builder.directory(work.toFile()), input);
  }

  private static void copySources(Path from, Path to) throws IOException {
    Files.walkFileTree(
        from,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (folder.endsWith("target") || folder.endsWith(".git")) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectories(to.resolve(from.relativize(folder)));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
