package io.github.trisphere.analysis.internal.sweep;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** Stands in the place of a cell's value, and says why there is none. The reason is never empty. */
public record Failure(String reason) implements Serializable {
  /** Stands for a cell that an unfinished file lacks. */
  public static final Failure MISSING = new Failure("not computed yet");

  private static final int MAX_LENGTH = 10_000;

  public Failure {
    if (reason.length() > MAX_LENGTH) {
      reason = reason.substring(0, MAX_LENGTH - 3) + "...";
    }
  }

  /**
   * Returns the function's value, or the failure that it met. Trouble that is not the cell's own
   * (cancellation, a wrong axis name, lack of memory, a missing class) is thrown on.
   */
  public static <A> Object attempt(Function<? super A, ?> function, A argument) {
    try {
      Object value = function.apply(argument);
      return value == null ? new Failure("the function returned null") : value;
    } catch (CancellationException | AxisMisuseException e) {
      throw e;
    } catch (Exception | AssertionError | StackOverflowError e) {
      String message = e.getMessage();
      String kind = e.getClass().getName();
      if (message == null || message.isBlank()) {
        return new Failure(kind);
      }
      boolean refusal =
          e.getClass() == IllegalArgumentException.class
              || e.getClass() == IllegalStateException.class;
      return new Failure(refusal ? message : kind + ": " + message);
    }
  }
}
