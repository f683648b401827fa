package io.github.trisphere.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesIT {
  static List<Path> examples() {
    return Project.files("examples", ".*\\.(java|jsh)");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void runsWithNoArgumentsInAnEmptyFolder(Path example, @TempDir Path scratch) throws Exception {
    Path file = Project.ROOT.resolve(example);
    assertThat(file).content().doesNotContain(".internal.");

    Run run = Run.of(Project.command(file), scratch).assertSuccess();

    assertThat(run.out()).isNotBlank().doesNotContain("NaN");
    assertThat(run.err()).doesNotContain("SLF4J", "Exception", "warning:");
  }
}
