package io.github.trisphere.shell;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.JShellException;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.UnresolvedReferenceException;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/** A JShell that runs code on the calling thread, and turns every fault into an exception. */
final class Evaluator {
  private record Origin(Path file, int line) {}

  private final JShell shell =
      JShell.builder().executionEngine(new CallingThread(), Map.of()).build();
  private final Map<Snippet, Origin> origins = new LinkedHashMap<>();

  /**
   * Runs the complete snippets at the start of some code, whose first line has the given number.
   * Returns the unfinished rest, which is empty if there is none.
   */
  String evaluate(String code, Path file, int line) throws ScriptException {
    String rest = code;
    while (!rest.isBlank()) {
      CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      switch (next.completeness()) {
        case EMPTY -> {
          return "";
        }
        case DEFINITELY_INCOMPLETE, CONSIDERED_INCOMPLETE -> {
          return rest;
        }
        default -> evaluateWhole(next.source(), file, line + lineEnds(code) - lineEnds(rest));
      }
      rest = next.remaining();
    }
    return "";
  }

  /** Runs one snippet. */
  void evaluateWhole(String source, Path file, int line) throws ScriptException {
    for (SnippetEvent event : shell.eval(source)) {
      if (event.causeSnippet() != null) {
        continue;
      }
      origins.put(event.snippet(), new Origin(file, line));
      if (event.status() == Snippet.Status.REJECTED) {
        throw compileError(event.snippet(), file, line);
      }
      if (event.exception() != null) {
        int blank = lineEnds(source) - lineEnds(source.stripLeading());
        throw new ScriptException(file, line + blank, describe(event.exception()));
      }
    }
  }

  /** Fails if a declaration still does not compile. JShell lets it wait for later ones. */
  void finish() throws ScriptException {
    for (Map.Entry<Snippet, Origin> entry : origins.entrySet()) {
      Snippet.Status status = shell.status(entry.getKey());
      if (status.isActive() && status != Snippet.Status.VALID) {
        throw compileError(entry.getKey(), entry.getValue().file(), entry.getValue().line());
      }
    }
  }

  static int lineEnds(String text) {
    return (int) text.chars().filter(c -> c == '\n').count();
  }

  private ScriptException compileError(Snippet snippet, Path file, int line) {
    List<Diag> errors = shell.diagnostics(snippet).filter(Diag::isError).toList();
    if (errors.isEmpty()) {
      return new ScriptException(
          file, line, snippet instanceof DeclarationSnippet d ? unresolved(d) : "does not compile");
    }
    String source = snippet.source();
    int position = (int) Math.max(0, Math.min(errors.get(0).getPosition(), source.length()));
    return new ScriptException(
        file,
        line + lineEnds(source.substring(0, position)),
        errors.get(0).getMessage(Locale.ROOT));
  }

  private String unresolved(DeclarationSnippet snippet) {
    List<String> missing = shell.unresolvedDependencies(snippet).toList();
    return snippet.name()
        + (missing.isEmpty()
            ? " does not compile"
            : " needs what is not declared: " + String.join(", ", missing));
  }

  private String describe(JShellException exception) {
    if (exception instanceof UnresolvedReferenceException e) {
      return unresolved(e.getSnippet());
    }
    StringBuilder text = new StringBuilder();
    text.append(exception instanceof EvalException e ? e.getExceptionClassName() : "failed");
    if (exception.getMessage() != null) {
      text.append(": ").append(exception.getMessage());
    }
    for (StackTraceElement frame : exception.getStackTrace()) {
      if (!frame.getClassName().isEmpty()) {
        text.append("\n\tat ").append(frame);
      }
    }
    if (exception.getCause() instanceof JShellException cause) {
      text.append("\nCaused by ").append(describe(cause));
    }
    return text.toString();
  }

  private static final class CallingThread implements ExecutionControlProvider {
    @Override
    public String name() {
      return "calling-thread";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv env, Map<String, String> parameters) {
      return new DirectExecutionControl();
    }
  }
}
