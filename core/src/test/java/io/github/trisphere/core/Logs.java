package io.github.trisphere.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.trisphere.core.internal.support.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** What the library logs. The tests' logger writes it to the error stream. */
public final class Logs {
  private Logs() {}

  /** Returns the warnings that an action gives in a JVM that has given none yet. */
  public static String of(Runnable action) {
    Warnings.forget();
    PrintStream before = System.err;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    System.setErr(new PrintStream(text, true, UTF_8));
    try {
      action.run();
    } finally {
      System.setErr(before);
    }
    return text.toString(UTF_8);
  }
}
