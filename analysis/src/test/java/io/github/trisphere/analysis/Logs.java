package io.github.trisphere.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.trisphere.core.internal.support.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** Catches what the library logs. */
final class Logs {
  private Logs() {}

  /** Returns the warnings of an action, as if none had been given before. */
  static String of(Runnable action) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream err = System.err;
    Warnings.forget();
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      action.run();
    } finally {
      System.setErr(err);
    }
    return log.toString(UTF_8);
  }
}
