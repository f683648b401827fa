package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.basin.BasinRegion;
import io.github.trisphere.analysis.internal.basin.NearMissSearch;
import io.github.trisphere.analysis.internal.basin.SeparatrixTracer;
import io.github.trisphere.analysis.internal.returnmap.Budget;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Gives a symmetric swimmer its {@link StabilityType}, from the share of the starts φ<sub>0</sub> =
 * 2πk/n, δ = δ<sub>0</sub> that synchronize. It works on the calling thread.
 */
public final class Classifier implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MAX_STARTS = 10_000_000;

  /** A boundary that passes within this many tolerances of a start is traced again, more finely. */
  private static final double CLOSE_CALL = 1000;

  private record Bands(double lower, double upper) implements Serializable {}

  private static final Classifier STANDARD =
      new Classifier(63, 0.1, new Bands(0.4, 0.6), 0, Accuracy.standard().withTolerance(1e-7));

  private final int starts;
  private final double phaseDifference;
  private final Bands bands;
  private final double resolution;
  private final Accuracy accuracy;

  private Classifier(
      int starts, double phaseDifference, Bands bands, double resolution, Accuracy accuracy) {
    this.starts = starts;
    this.phaseDifference = phaseDifference;
    this.bands = bands;
    this.resolution = resolution;
    this.accuracy = accuracy;
  }

  /**
   * Returns the paper's test: 63 starts at δ<sub>0</sub> = 0.1, with type (iii) from 40% to 60%.
   *
   * @return the classifier, with a tolerance of 1e-7
   */
  public static Classifier standard() {
    return STANDARD;
  }

  /**
   * Sets n, the number of starts.
   *
   * @param starts from 1 to ten million
   * @return the changed classifier
   */
  public Classifier withStarts(int starts) {
    if (starts < 1 || starts > MAX_STARTS) {
      throw Checks.invalid("starts", starts, "from 1 to " + MAX_STARTS);
    }
    return new Classifier(starts, phaseDifference, bands, resolution, accuracy);
  }

  /**
   * Sets δ<sub>0</sub>, the phase difference of the starts.
   *
   * @param phaseDifference in radians; not a whole number of turns, which is synchrony already
   * @return the changed classifier
   */
  public Classifier withPhaseDifference(double phaseDifference) {
    if (Angles.centred(Checks.finite("phaseDifference", phaseDifference)) == 0) {
      throw Checks.invalid(
          "phaseDifference", phaseDifference, "off synchrony: not a whole number of turns");
    }
    return new Classifier(starts, phaseDifference, bands, resolution, accuracy);
  }

  /**
   * Sets the shares between which, ends included, the type is (iii). Above is (ii), below is (iv).
   *
   * @param lower from 0 to upper
   * @param upper from lower to 1
   * @return the changed classifier
   */
  public Classifier withBands(double lower, double upper) {
    if (Checks.between("lower", lower, 0, 1) > Checks.between("upper", upper, 0, 1)) {
      throw Checks.invalid("lower", lower, "at most upper = " + upper);
    }
    Bands given = new Bands(lower, upper);
    return new Classifier(starts, phaseDifference, given, resolution, accuracy);
  }

  /**
   * Counts any dip of δ below a resolution as synchrony, as a solver of limited precision does;
   * 1e-8 gives the paper's version of cases such as 1 + 0.9 cos 4φ.
   *
   * @param resolution from 0, the default, to 1e-3 radians
   * @return the changed classifier
   */
  public Classifier withResolution(double resolution) {
    return new Classifier(starts, phaseDifference, bands, Checks.resolution(resolution), accuracy);
  }

  /**
   * Sets the error allowed in one step. If the boundary then passes within 1000 tolerances of a
   * start, it is traced again with a thousandth of the tolerance.
   *
   * @param tolerance from 1e-13 to 1e-4
   * @return the changed classifier
   */
  public Classifier withTolerance(double tolerance) {
    return new Classifier(
        starts, phaseDifference, bands, resolution, accuracy.withTolerance(tolerance));
  }

  /**
   * Sets the tolerance and the budget together.
   *
   * @param accuracy in place of a tolerance of 1e-7 and a budget of 20,000 beats
   * @return the changed classifier
   */
  public Classifier withAccuracy(Accuracy accuracy) {
    return new Classifier(
        starts, phaseDifference, bands, resolution, Checks.notNull("accuracy", accuracy));
  }

  /**
   * Classifies a swimmer from the boundary of its {@link Basin}.
   *
   * @param swimmer a symmetric swimmer
   * @return its type and the fate of each start
   * @throws IllegalArgumentException if the two profiles differ; use {@link Fate} then
   * @throws UndecidedException if the budget runs out
   */
  public Classification classify(Swimmer swimmer) {
    Dynamics dynamics = Symmetry.require(swimmer, "Classifier");
    Budget budget = accuracy.budget();
    List<BasinRegion.Line> parts =
        SeparatrixTracer.line(dynamics, budget, phaseDifference, resolution);
    if (parts.stream()
        .anyMatch(part -> part.clearance(starts) < CLOSE_CALL * accuracy.tolerance())) {
      Budget finer = budget.noLooserThan(accuracy.tolerance() / CLOSE_CALL);
      parts = SeparatrixTracer.line(dynamics, finer, phaseDifference, resolution);
    }
    BitSet bits = new BitSet(starts);
    parts.forEach(part -> bits.or(test(part::contains)));
    return classification(bits);
  }

  /**
   * Classifies a swimmer by integrating every start forward, with no use of the basin. This is a
   * cross-check on {@link #classify}, and far slower.
   *
   * @param swimmer a symmetric swimmer
   * @return its type and the fate of each start
   * @throws IllegalArgumentException if the two profiles differ; use {@link Fate} then
   * @throws UndecidedException if the budget runs out for any start
   */
  public Classification classifyStartByStart(Swimmer swimmer) {
    NearMissSearch search =
        new NearMissSearch(Symmetry.require(swimmer, "Classifier"), accuracy.budget(), resolution);
    return classification(test(phase -> search.dips(phase, phaseDifference)));
  }

  private BitSet test(DoublePredicate synchronizes) {
    BitSet bits = new BitSet(starts);
    for (int k = 0; k < starts; k++) {
      bits.set(k, synchronizes.test(Angles.TURN * k / starts));
    }
    return bits;
  }

  private Classification classification(BitSet bits) {
    return new Classification(bits, starts, typeOf((double) bits.cardinality() / starts));
  }

  private StabilityType typeOf(double share) {
    if (share == 1) {
      return StabilityType.I;
    }
    if (share == 0) {
      return StabilityType.V;
    }
    if (share > bands.upper) {
      return StabilityType.II;
    }
    return share >= bands.lower ? StabilityType.III : StabilityType.IV;
  }

  @Override
  public String toString() {
    return Text.format(
        "Classifier[%d starts at delta = %s, type (iii) from %s to %s%s, %s]",
        starts,
        Text.number(phaseDifference),
        Text.number(bands.lower),
        Text.number(bands.upper),
        resolution > 0 ? ", resolution " + Text.number(resolution) : "",
        accuracy);
  }
}
