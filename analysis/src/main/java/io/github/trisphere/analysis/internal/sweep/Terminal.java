package io.github.trisphere.analysis.internal.sweep;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether a person is watching one of the standard streams. */
public final class Terminal {
  private Terminal() {}

  /** Tells whether standard output (1) or standard error (2) goes to a terminal. */
  public static boolean isAt(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.matches("/dev/(pts/|tty|console).*");
    } catch (IOException | UnsupportedOperationException notLinux) {
      // The console speaks only for standard input and output.
      return hasConsole() && !Files.isRegularFile(Path.of("/dev/fd/" + descriptor));
    }
  }

  /** From JDK 22 there may be a console without a terminal, and a method that says so. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }
}
