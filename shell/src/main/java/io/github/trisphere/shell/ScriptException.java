package io.github.trisphere.shell;

import java.nio.file.Path;

/** A fault in a script, with a message that begins with its file and line. */
final class ScriptException extends Exception {
  private static final long serialVersionUID = 1;

  ScriptException(Path file, int line, String fault) {
    super(file + ":" + line + ": " + fault);
  }
}
