package io.github.trisphere.analysis.internal.phase;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.internal.phase.DriftEquations.Residuals;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.Fourier;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * All that a record says of its equations.
 *
 * @param difference the equation of Δ
 * @param errors the standard errors of the same numbers
 * @param lag the time within which the noise is taken to be forgotten
 * @param doubts the ways in which the record departs from the equation
 */
public record DriftEstimate(
    Equation difference,
    Equation errors,
    Equation left,
    Equation right,
    double lag,
    List<Bin> bins,
    List<String> doubts)
    implements Serializable {
  /** Student's t beyond which the residuals show a pattern. */
  private static final double MISFIT = 3.3;

  /** By chance, the variance between n blocks is off by √(2/n). So many times that is no chance. */
  private static final double UNSTEADY = 4;

  /** Until Δ has relaxed so many times, or moved so many radians, a free walk can seem locked. */
  private static final double BRIEF = 15;

  private static final int BINS = 24;

  /** The bins reach so many standard deviations of Δ from its mean, or half a turn. */
  private static final double BINNED_SPREAD = 4;

  /** A bin's error is the scatter of the blocks that visit it, which takes at least so many. */
  private static final int FEWEST_VISITS = 6;

  /** The rate of a phase: a function of Δ, and white noise. */
  public record Equation(Fourier drift, double diffusion) implements Serializable {}

  /** The measured drift near one value of Δ. */
  public record Bin(double delta, double drift, double error) implements Serializable {}

  /**
   * Fits a whole Fourier series of so many harmonics, or with 0 the one sine of Adler's equation.
   */
  public static DriftEstimate of(PhasePair record, int harmonics) {
    double[] deltas = record.differences();
    if (harmonics > 1 && StatUtils.max(deltas) - StatUtils.min(deltas) < TURN) {
      throw Checks.invalid("harmonics", harmonics, "1 for a record whose Δ never goes round");
    }
    // One harmonic more than is fitted serves as an instrument, and tests the drift's shape.
    DriftEquations equations = new DriftEquations(record, Math.max(harmonics, 1) + 1);
    int[] terms =
        harmonics == 0 ? new int[] {0, 2} : IntStream.range(0, 2 * harmonics + 1).toArray();
    LagSearch search = new LagSearch(equations, terms);
    LaggedFit fit = search.best;
    Residuals residuals = equations.residuals(deltas, fit.parameters, fit.parameters);
    Equation difference = equation(fit.parameters);
    Equation left = equation(fit.side(record.left()));
    Equation right = equation(fit.side(record.right()));
    double[] errors = IntStream.range(0, fit.parameters.length).mapToDouble(fit::error).toArray();
    // An error in the zero of Δ passes for a detuning, through the mean slope of the drift.
    double slope = StatUtils.mean(residuals.slopes());
    double zero =
        zeroVariance(record.left(), left, record) + zeroVariance(record.right(), right, record);
    errors[0] = Math.hypot(errors[0], slope * Math.sqrt(zero));
    return new DriftEstimate(
        difference,
        equation(errors),
        left,
        right,
        fit.lag * equations.interval,
        bins(fit, difference.drift, residuals.values()),
        doubts(search, residuals.values(), slope));
  }

  /**
   * Returns the variance of the zero of a phase that was made uniform from a finite record. Its
   * distribution's n-th harmonic adds 4D/(n²ω²T), and Σ 1/n² = π²/6.
   */
  private static double zeroVariance(double[] phase, Equation equation, PhasePair record) {
    double advance = phase[phase.length - 1] - phase[0];
    return 2 * Math.PI * Math.PI / 3 * equation.diffusion * record.duration() / (advance * advance);
  }

  private static Equation equation(double[] parameters) {
    int harmonics = (parameters.length - 3) / 2;
    double[] cosines =
        IntStream.range(0, harmonics).mapToDouble(n -> parameters[2 * n + 1]).toArray();
    double[] sines =
        IntStream.range(0, harmonics).mapToDouble(n -> parameters[2 * n + 2]).toArray();
    return new Equation(
        Fourier.of(parameters[0], cosines, sines), Math.max(0, parameters[2 * harmonics + 1]));
  }

  private static List<String> doubts(LagSearch search, double[] residuals, double slope) {
    LaggedFit fit = search.best;
    List<String> doubts = new ArrayList<>();
    double misfit = fit.misfit(residuals);
    if (misfit > MISFIT) {
      doubts.add(
          "the drift has another shape, by "
              + Text.number(misfit, 2)
              + " standard errors: fit more harmonics, or shift the record if its two phases do not"
              + " start at the same point of the beat");
    }
    int d = fit.equations.diffusionIndex;
    double time = Samples.sum(fit.equations.steps, fit.used);
    double[] deltas = fit.equations.deltas;
    double travel = Math.abs(deltas[deltas.length - 1] - deltas[0]);
    if ((Math.abs(slope) + fit.parameters[d]) * time + travel < BRIEF) {
      doubts.add("the record is too short to tell locking from a free walk: film for longer");
    }
    if (!search.settled) {
      doubts.add(
          "the numbers still change at the longest lag that the record allows, so its noise is not"
              + " white and they may be off by more than their errors");
    }
    double[][] all = {new double[fit.used.length]};
    Arrays.fill(all[0], 1);
    double scatter = LaggedFit.scatter(fit.moments(all, residuals).getRow(0));
    double expected =
        2 * (fit.parameters[d] + fit.error(d)) * time
            + 2 * fit.blocks() * Math.max(0, fit.parameters[d + 1]);
    if (scatter * scatter > expected * (1 + UNSTEADY * Math.sqrt(2.0 / fit.blocks()))) {
      doubts.add("the detuning changes along the record, as in a pause: fit a steady window");
    }
    return List.copyOf(doubts);
  }

  /**
   * Adds to the fitted drift the mean residual in each bin. Frames are binned by Δ one lag earlier,
   * since binning by the present one would show its noise as a restoring drift.
   */
  private static List<Bin> bins(LaggedFit fit, Fourier drift, double[] residuals) {
    DriftEquations equations = fit.equations;
    double centre = equations.record.meanLag();
    double[] offsets =
        Arrays.stream(equations.deltas).map(d -> Angles.centred(d - centre)).toArray();
    double spread = Math.sqrt(StatUtils.sumSq(offsets) / offsets.length);
    double width = Math.min(2 * BINNED_SPREAD * spread, TURN) / BINS;
    double[][] sums = new double[BINS][fit.blocks()];
    double[][] times = new double[BINS][fit.blocks()];
    double[][] place = new double[BINS][2];
    for (int b = 0; b < fit.blocks(); b++) {
      for (int k = fit.starts[b]; k < fit.starts[b + 1]; k++) {
        int i = fit.used[k];
        int bin = (int) Math.floor(offsets[i - fit.lag] / width + BINS / 2.0);
        if (bin >= 0 && bin < BINS) {
          sums[bin][b] += residuals[i];
          times[bin][b] += equations.steps[i];
          place[bin][0] += equations.basis[1][i] + equations.basis[1][i + 1];
          place[bin][1] += equations.basis[2][i] + equations.basis[2][i + 1];
        }
      }
    }
    List<Bin> bins = new ArrayList<>();
    for (int bin = 0; bin < BINS; bin++) {
      if (Arrays.stream(times[bin]).filter(time -> time > 0).count() >= FEWEST_VISITS) {
        double time = StatUtils.sum(times[bin]);
        double delta = Math.atan2(place[bin][1], place[bin][0]);
        double measured = drift.at(delta) + StatUtils.sum(sums[bin]) / time;
        bins.add(new Bin(delta, measured, LaggedFit.scatter(sums[bin]) / time));
      }
    }
    return bins.stream().sorted(Comparator.comparingDouble(Bin::delta)).toList();
  }
}
