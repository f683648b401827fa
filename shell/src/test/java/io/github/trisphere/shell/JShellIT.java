package io.github.trisphere.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JDK's own jshell, with nothing but the self-contained jar and its start-up script. */
class JShellIT {
  @Test
  void theHintWorksAsTyped(@TempDir Path folder) throws Exception {
    Files.copy(Project.JAR, folder.resolve("trisphere.jar"));
    Files.copy(Project.START_UP, folder.resolve("trisphere.jsh"));
    String hint = Files.readString(Project.START_UP).split("\"\"\"", -1)[1].strip();
    assertThat(hint.lines()).hasSize(3);
    StringBuilder typed = new StringBuilder();
    hint.lines().forEach(line -> typed.append(line.strip().split(" {2,}", 2)[1]).append('\n'));
    typed.append("Plots.of(p -> 1).withTitle(\"\\u901f\").save(Path.of(\"force.pdf\"))\n");
    typed.append("Oseen.class.getName() + Colony.class.getName()\n/exit\n");

    // The JDK logs a line if it has to make this folder.
    Files.createDirectories(folder.resolve(".java/.userPrefs"));
    ProcessBuilder jshell =
        new ProcessBuilder(
            Project.jdkTool("jshell"),
            "-J-Djava.util.prefs.userRoot=" + folder,
            "-J-Duser.language=en",
            "--class-path",
            "trisphere.jar",
            "--startup",
            "trisphere.jsh");
    Run run = Run.of(jshell.directory(folder.toFile()), typed.toString()).assertSuccess();

    assertThat(run.out())
        .contains("Trisphere is imported", "type (ii)", "hydrodynamics.Oseen", "colony.Colony");
    assertThat(run.out() + run.err()).doesNotContain("Error", "Exception", "SLF4J", "WARN", "INFO");
    assertThat(folder.resolve("force.pdf")).content(ISO_8859_1).contains("+DejaVuSans");
    assertThat(folder.resolve("basin.svg")).content().contains("<svg");
  }
}
