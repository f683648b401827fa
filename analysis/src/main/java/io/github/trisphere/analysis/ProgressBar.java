package io.github.trisphere.analysis;

import java.io.PrintStream;
import java.util.function.Consumer;

/** Draws progress on one line, seldom enough that the log of a long run stays small. */
final class ProgressBar implements Consumer<Progress> {
  private static final int WIDTH = 24;

  private final PrintStream out;
  private int drawnLength;
  private int drawnPercent = -1;
  private long drawnMillis;

  ProgressBar(PrintStream out) {
    this.out = out;
  }

  @Override
  public synchronized void accept(Progress progress) {
    int percent = (int) (100 * progress.fraction());
    long millis = progress.elapsed().toMillis();
    boolean stale = millis - drawnMillis >= Math.max(1000, millis / 100);
    if (percent == drawnPercent && !stale && !progress.isLast()) {
      return;
    }
    int filled = (int) (WIDTH * progress.fraction());
    String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + progress;
    out.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
    if (progress.isLast()) {
      out.println();
    }
    out.flush();
    drawnLength = progress.isLast() ? 0 : line.length();
    drawnPercent = progress.isLast() ? -1 : percent;
    drawnMillis = millis;
  }

  @Override
  public String toString() {
    return "progress bar";
  }
}
