package io.github.trisphere.benchmarks;

import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Sweep;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * The memory of a sweep, from counts of the live heap.
 *
 * @param live the bytes that are live while the last cell is computed
 * @param results the bytes that a plain array of the results holds
 */
record Footprint(double live, double results) {
  /** The size of a compressed reference, as in any heap under 32 GB. */
  private static final int REFERENCE_BYTES = 4;

  /** Measures, in a JVM of its own, what each cell adds between one map and ten. */
  static Footprint ofAddedCell() {
    List<String> lines =
        Processes.run(Processes.java(Footprint.class, List.of()), "").lines().toList();
    return new Footprint(Double.parseDouble(lines.get(0)), Double.parseDouble(lines.get(1)));
  }

  public static void main(String[] args) {
    measure(1); // Loads the classes, whose statics would otherwise count.
    Footprint small = measure(1);
    Footprint large = measure(10);
    int added = 9 * HarmonicMap.SWEEP.size();
    System.out.println((large.live - small.live) / added);
    System.out.println((large.results - small.results) / added);
  }

  private static Footprint measure(int copies) {
    long before = liveBytes();
    AtomicLong during = new AtomicLong();
    Object[] results = sweep(HarmonicMap.copies(copies), during);
    try {
      long with = liveBytes();
      // Counting before and after the array is emptied keeps any leak out of the results' share.
      Arrays.fill(results, null);
      double slots = (double) REFERENCE_BYTES * results.length;
      return new Footprint((double) (during.get() - before), with - liveBytes() + slots);
    } finally {
      Reference.reachabilityFence(results);
    }
  }

  private static Object[] sweep(Sweep sweep, AtomicLong during) {
    int last = sweep.size() - 1;
    return sweep
        .map(
            point -> {
              if (point.number() == last) {
                during.set(liveBytes());
              }
              return Classifier.standard()
                  .classify(HarmonicMap.Variant.FREE_DRAINING.swimmer(point));
            })
        .values()
        .toArray();
  }

  /** Returns the total of HotSpot's class histogram, which collects the garbage first. */
  private static long liveBytes() {
    try {
      String histogram =
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "gcClassHistogram",
                  new Object[] {new String[0]},
                  new String[] {String[].class.getName()})
              .toString()
              .strip();
      return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    } catch (JMException e) {
      throw new IllegalStateException("This JVM gives no class histogram", e);
    }
  }
}
