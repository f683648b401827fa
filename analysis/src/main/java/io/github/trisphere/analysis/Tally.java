package io.github.trisphere.analysis;

import java.util.concurrent.atomic.LongAdder;

/** Counts the cells of one run of a sweep, from any number of threads. */
final class Tally {
  private final int total;
  private final int resumed;
  private final LongAdder succeeded = new LongAdder();
  private final LongAdder failed = new LongAdder();
  private final long start = System.nanoTime();

  Tally(int total, int resumed, int resumedFailures) {
    this.total = total;
    this.resumed = resumed;
    succeeded.add(resumed - resumedFailures);
    failed.add(resumedFailures);
  }

  void count(boolean failure) {
    (failure ? failed : succeeded).increment();
  }

  Progress progress(boolean last) {
    int failures = failed.intValue();
    int done = failures + succeeded.intValue();
    return new Progress(total, resumed, done, failures, System.nanoTime() - start, last);
  }
}
