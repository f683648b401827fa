package io.github.trisphere.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Runs a JShell script as a program. The {@code jshell} tool gives a script no arguments, goes on
 * after an error and then exits with status 0. Here a script has {@code args}, and the first error
 * ends it, with its line and status 1. Of JShell's commands it may use {@code /open} and {@code
 * /exit}.
 */
final class ScriptRunner {
  private static final Pattern CONTINUATION =
      Pattern.compile("\\.\\D|[?:*=,&|]|[-+/] |(else|catch|finally)\\b");

  private final Evaluator evaluator = new Evaluator();
  private final Deque<Path> openFiles = new ArrayDeque<>();

  private ScriptRunner() {}

  /**
   * Runs a script and exits.
   *
   * @param args the script's file, then its arguments
   * @throws IOException if the jar is damaged
   */
  public static void main(String[] args) throws IOException {
    try {
      ScriptRunner runner = new ScriptRunner();
      Path script = Path.of(args[0]);
      runner.prepare(script, List.of(args).subList(1, args.length));
      runner.run(script, script, 1);
      runner.evaluator.finish();
    } catch (ScriptException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
    System.exit(0);
  }

  /** Makes the imports of the interactive shell, and defines {@code args}. */
  private void prepare(Path script, List<String> args) throws IOException, ScriptException {
    try (InputStream in = ScriptRunner.class.getResourceAsStream("trisphere.jsh")) {
      String startUp =
          new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      for (String line : startUp.lines().filter(l -> l.startsWith("import ")).toList()) {
        evaluator.evaluate(line, script, 1);
      }
    }
    StringBuilder literals = new StringBuilder();
    for (String arg : args) {
      literals.append('"');
      // Octal escapes are safe for quotes, backslashes and line ends, as Unicode escapes are not.
      arg.chars().forEach(c -> literals.append(c < 128 ? "\\%03o".formatted(c) : (char) c));
      literals.append("\",");
    }
    evaluator.evaluate("String[] args = {" + literals + "};", script, 1);
  }

  private void run(Path file, Path caller, int callersLine) throws ScriptException {
    List<String> lines;
    try {
      Path real = file.toRealPath();
      if (openFiles.contains(real)) {
        throw new ScriptException(caller, callersLine, file + " opens itself");
      }
      openFiles.push(real);
      lines = Files.readString(file).replaceFirst("^\uFEFF", "").lines().toList();
    } catch (IOException e) {
      throw new ScriptException(
          caller, callersLine, "cannot read " + file + " as UTF-8 text: " + e);
    }
    String pending = "";
    for (int line = 1; line <= lines.size(); line++) {
      String text = lines.get(line - 1);
      if (pending.isEmpty() && text.matches("\\s*/[a-z].*")) {
        command(text.strip(), file, line);
      } else if (continues(lines.subList(line, lines.size()))) {
        pending += text + "\n";
      } else {
        pending = evaluator.evaluate(pending + text + "\n", file, firstLine(pending, line));
      }
    }
    if (!pending.isEmpty()) {
      throw new ScriptException(
          file, firstLine(pending, lines.size() + 1), "the code that starts here is not finished");
    }
    openFiles.pop();
  }

  /** Tells whether the next line of code goes on with the statement before it. */
  private static boolean continues(List<String> following) {
    return following.stream()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("//"))
        .limit(1)
        .anyMatch(line -> CONTINUATION.matcher(line).lookingAt());
  }

  private static int firstLine(String pending, int nextLine) {
    return nextLine - Evaluator.lineEnds(pending);
  }

  private void command(String text, Path file, int line) throws ScriptException {
    String[] words = text.split("\\s+", 2);
    String argument = words.length > 1 ? words[1] : "";
    switch (words[0]) {
      case "/open" -> run(file.resolveSibling(argument), file, line);
      case "/exit" -> {
        evaluator.finish();
        String status = argument.isEmpty() ? "0" : argument.replaceFirst(";$", "");
        evaluator.evaluateWhole("System.exit(" + status + "\n);", file, line);
      }
      default ->
          throw new ScriptException(
              file, line, "a script may use the commands /open and /exit, but not " + words[0]);
    }
  }
}
