package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweep.Terminal;
import io.github.trisphere.core.internal.support.Checks;
import java.io.PrintStream;
import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** How far a {@link Sweep} has come. Cells found in its file count as done. */
public final class Progress implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The number of cells. */
  private final int total;

  /** The cells found in the file at the start. */
  private final int resumed;

  /** The cells done, resumed and failed ones included. */
  private final int done;

  /** The cells that failed. */
  private final int failed;

  /** The time since the run started. */
  private final long nanos;

  /** Whether the run has ended. */
  private final boolean last;

  Progress(int total, int resumed, int done, int failed, long nanos, boolean last) {
    this.total = total;
    this.resumed = resumed;
    this.done = done;
    this.failed = failed;
    this.nanos = nanos;
    this.last = last;
  }

  /**
   * Returns a bar for {@link Sweep#withProgress}, on standard error. On a terminal it redraws one
   * line. Into a file or a pipe it prints a line for each tenth of the cells, and a few more if
   * they are slow.
   *
   * @return the bar
   */
  public static Consumer<Progress> bar() {
    return bar(System.err);
  }

  /**
   * Returns a bar for {@link Sweep#withProgress}, on a stream. On standard output or error it is
   * drawn as by {@link #bar()}. Any other stream has one line redrawn, as seldom as a log would get
   * one.
   *
   * @param out where to draw
   * @return the bar
   */
  public static Consumer<Progress> bar(PrintStream out) {
    boolean error = Checks.notNull("out", out).equals(System.err);
    boolean standard = error || out.equals(System.out);
    boolean terminal = standard && Terminal.isAt(error ? 2 : 1);
    return new Bar(out, terminal, terminal || !standard);
  }

  /** {@return the number of cells of the sweep} */
  public int total() {
    return total;
  }

  /** {@return the number of cells that have a value or have failed} */
  public int done() {
    return done;
  }

  /** {@return how many cells have failed so far} */
  public int failed() {
    return failed;
  }

  /** {@return the share of the cells that are done, from 0 to 1} */
  public double fraction() {
    return (double) done / total;
  }

  /** {@return the time on the clock since this run started} */
  public Duration elapsed() {
    return Duration.ofNanos(nanos);
  }

  /**
   * Estimates the time left, at the mean pace of this run.
   *
   * @return the estimate, or nothing until this run has computed a cell
   */
  public Optional<Duration> remaining() {
    if (done == total) {
      return Optional.of(Duration.ZERO);
    }
    return done == resumed
        ? Optional.empty()
        : Optional.of(elapsed().multipliedBy(total - done).dividedBy(done - resumed));
  }

  /**
   * Tells whether this is the run's last report.
   *
   * @return true if the run has finished, been cancelled or met an error
   */
  public boolean isLast() {
    return last;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    text.append(100L * done / total).append("%, ").append(done).append('/').append(total);
    if (failed > 0) {
      text.append(", ").append(failed).append(" failed");
    }
    if (last) {
      text.append(done == total ? ", took " : ", stopped after ").append(clock(elapsed()));
    } else {
      remaining().ifPresent(left -> text.append(", ").append(clock(left)).append(" left"));
    }
    return text.toString();
  }

  private static String clock(Duration time) {
    if (time.toHours() > 0) {
      return time.toHours() + " h " + time.toMinutesPart() + " min";
    } else if (time.toMinutes() > 0) {
      return time.toMinutes() + " min " + time.toSecondsPart() + " s";
    }
    return time.toSeconds() + "." + time.toMillisPart() / 100 + " s";
  }

  /** Draws progress, seldom enough that the log of a long run stays small. */
  private static final class Bar implements Consumer<Progress> {
    private static final int WIDTH = 24;

    private final PrintStream out;
    private final boolean live;
    private final boolean oneLine;
    private int drawnLength;
    private long drawnStep = -1;
    private long drawnMillis;

    Bar(PrintStream out, boolean live, boolean oneLine) {
      this.out = out;
      this.live = live;
      this.oneLine = oneLine;
    }

    @Override
    public synchronized void accept(Progress progress) {
      long step = (live ? 100L : 10L) * progress.done() / progress.total();
      long millis = progress.elapsed().toMillis();
      long pause = live ? Math.max(1000, millis / 100) : Math.max(60_000, millis / 4);
      if (step == drawnStep && millis - drawnMillis < pause && !progress.isLast()) {
        return;
      }
      int filled = (int) (WIDTH * progress.fraction());
      String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + progress;
      String padding = " ".repeat(Math.max(0, drawnLength - line.length()));
      out.print(oneLine ? "\r" + line + padding : line);
      if (progress.isLast() || !oneLine) {
        out.println();
      }
      out.flush();
      drawnLength = progress.isLast() ? 0 : line.length();
      drawnStep = progress.isLast() ? -1 : step;
      drawnMillis = millis;
    }

    @Override
    public String toString() {
      return "progress bar";
    }
  }
}
