package io.github.trisphere.analysis.internal.tumble;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.StatisticalSummary;

/** All that is kept of one record, or of several pooled. */
public record RecordSums(
    long beats,
    double duration,
    long slips,
    long netSlips,
    DurationSums runs,
    DurationSums tumbles,
    AngleSums angles,
    List<LagSum> alignment,
    List<LagSum> squaredDistance,
    List<StepMoments> steps,
    Gyration gyration)
    implements Serializable {

  /** The time in segments of one kind, how many ended and were cut short, and the whole ones. */
  public record DurationSums(double time, long ended, long cut, StatisticalSummary whole)
      implements Serializable {
    DurationSums plus(DurationSums other) {
      return new DurationSums(
          time + other.time,
          ended + other.ended,
          cut + other.cut,
          StatisticalSummary.aggregate(whole, other.whole));
    }
  }

  /** The moments of the turning angles, and the sum of their cosines. */
  public record AngleSums(StatisticalSummary moments, double cosines) implements Serializable {
    AngleSums plus(AngleSums other) {
      return new AngleSums(
          StatisticalSummary.aggregate(moments, other.moments), cosines + other.cosines);
    }
  }

  /**
   * The sum of a quantity over the pairs at one lag, in batches that are taken as independent. With
   * t a batch's total and n its pairs, the last three are Σ t², Σ t n and Σ n².
   */
  public record LagSum(
      double lag, double total, long pairs, long batches, double tt, double tn, double nn)
      implements Serializable {
    private static final int FEWEST_BATCHES = 4;

    static LagSum of(double lag, double total, long pairs) {
      double n = (double) pairs;
      return new LagSum(lag, total, pairs, Long.signum(pairs), total * total, total * n, n * n);
    }

    LagSum plus(LagSum other) {
      return new LagSum(
          lag,
          total + other.total,
          pairs + other.pairs,
          batches + other.batches,
          tt + other.tt,
          tn + other.tn,
          nn + other.nn);
    }

    public double standardError() {
      double scatter = Math.max(0, tt - 2 * mean() * tn + mean() * mean() * nn);
      return batches < FEWEST_BATCHES
          ? Double.NaN
          : Math.sqrt(scatter * (double) batches / (double) (batches - 1)) / (double) pairs;
    }

    public double mean() {
      return total / (double) pairs;
    }
  }

  /** Pools this record with an independent one. */
  public RecordSums plus(RecordSums other) {
    return new RecordSums(
        beats + other.beats,
        duration + other.duration,
        slips + other.slips,
        netSlips + other.netSlips,
        runs.plus(other.runs),
        tumbles.plus(other.tumbles),
        angles.plus(other.angles),
        merged(alignment, other.alignment, LagSum::lag, LagSum::plus),
        merged(squaredDistance, other.squaredDistance, LagSum::lag, LagSum::plus),
        merged(steps, other.steps, StepMoments::lag, StepMoments::plus),
        gyration.plus(other.gyration));
  }

  private static <T> List<T> merged(
      List<T> one, List<T> other, ToDoubleFunction<T> lag, BinaryOperator<T> plus) {
    TreeMap<Double, T> byLag = new TreeMap<>();
    Stream.concat(one.stream(), other.stream())
        .forEachOrdered(sum -> byLag.merge(lag.applyAsDouble(sum), sum, plus));
    return List.copyOf(byLag.values());
  }
}
