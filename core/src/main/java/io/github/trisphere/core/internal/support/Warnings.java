package io.github.trisphere.core.internal.support;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/**
 * Warnings of input that is legal but probably a mistake. Each is given once in a JVM, so that a
 * sweep which makes the same mistake in every cell does not flood the log.
 */
public final class Warnings {
  /** The most mistakes that are remembered, which bounds the memory of a long-lived program. */
  private static final int MAX_REMEMBERED = 10_000;

  private static final Set<String> GIVEN = ConcurrentHashMap.newKeySet();

  private Warnings() {}

  /**
   * Logs a warning, unless the same class has already warned of the same mistake.
   *
   * @param source the public class that the user called, which names the logger
   * @param mistake what kind of mistake it is, without the numbers that differ from cell to cell of
   *     a sweep; a mistake in a file also names the file
   * @param message what looks wrong, and how to mend it
   */
  public static void once(Class<?> source, String mistake, Supplier<String> message) {
    if (GIVEN.size() >= MAX_REMEMBERED) {
      forget();
    }
    if (GIVEN.add(source.getName() + ": " + mistake)) {
      // Asked for only now, since SLF4J prints a notice of its own when it has no back end.
      LoggerFactory.getLogger(source).warn(message.get());
    }
  }

  /** Lets every warning be given again. */
  public static void forget() {
    GIVEN.clear();
  }
}
