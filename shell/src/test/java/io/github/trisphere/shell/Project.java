package io.github.trisphere.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The checkout under test, and what its build made. */
final class Project {
  static final Path ROOT = Path.of(property("root")).normalize();
  static final Path JAR = Path.of(property("output"), "trisphere.jar");
  static final Path START_UP = Path.of(property("output"), "trisphere.jsh");

  private Project() {}

  /** Returns a value that the POM hands to the tests. */
  static String property(String name) {
    return Objects.requireNonNull(
        System.getProperty("trisphere." + name), "run this by mvn verify");
  }

  /** Returns the files in one of the checkout's folders whose names match a pattern. */
  static List<Path> files(String folder, String regex) {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> file.getFileName().toString().matches(regex))
          .sorted()
          .map(ROOT::relativize)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Returns the command that runs a .java file, or else a script, in this JVM's locale. */
  static List<String> command(Path file, String... args) {
    List<String> command =
        new ArrayList<>(
            List.of(
                jdkTool("java"),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "-Duser.language=" + Locale.getDefault().getLanguage(),
                "-Duser.country=" + Locale.getDefault().getCountry(),
                "-cp",
                JAR.toString()));
    if (!file.toString().endsWith(".java")) {
      command.add(ScriptRunner.class.getName());
    }
    command.add(file.toString());
    command.addAll(List.of(args));
    return command;
  }
}
