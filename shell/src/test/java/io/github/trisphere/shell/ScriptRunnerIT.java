package io.github.trisphere.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptRunnerIT {
  @TempDir Path folder;

  @Test
  void takesJShellsLibertiesAndJavasLayout() throws Exception {
    Files.writeString(folder.resolve("shared.jsh"), "\uFEFFint seven() {\r\n return 7; }\r\n");
    Run run =
        run(
            """
            /open shared.jsh
            int six() { return five() + 1; }
            int five() { return 5; }
            /* A comment
             * on two lines. */
            var beat = Fourier.constant(1)
                // A chain goes on.
                .plusCosine(1, 0.5)
            System.out.println(beat.at(0))
            if (six() > 6) { System.out.println("wrong"); }
            else { System.out.println("right"); }
            /exit six() + seven()
            System.out.println("too late");
            """);
    assertThat(run).isEqualTo(new Run(13, "1.5\nright\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int n = 0;~Fourier.cosine(1, Double.NaN); | :2: java.lang.IllegalArgumentException
          void f() {~  int n = "text";~}            | :2: incompatible types
          ~void f() { missing(); }                  | :2: f needs what is not declared
          ~~void f() {                              | :3: the code that starts here is not finished
          /vars                                     | :1: a script may use the commands
          /open script.jsh                          | opens itself
          """)
  void aFaultEndsTheScriptAndNamesItsLine(String lines, String message) throws Exception {
    Run run = run(lines.replace('~', '\n'));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("script.jsh", message);
  }

  private Run run(String script) throws Exception {
    return Run.of(Project.command(Files.writeString(folder.resolve("script.jsh"), script)), folder);
  }
}
