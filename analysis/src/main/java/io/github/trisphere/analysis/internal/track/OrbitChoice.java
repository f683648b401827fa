package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.analysis.internal.track.BeatSearch.percent;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the fits of an orbit by cross-validation. Whole blocks of phase are held out, as
 * wide as the gaps between the frames: a camera in step with the beat sees the same few phases
 * again and again, and a fit that passes through those may do anything between them.
 */
final class OrbitChoice {
  /** The least speed along an orbit, over the mean. */
  static final double LEAST_SPEED = 0.03;

  /** The error on unseen phases, over the spread, that even a track without noise may have. */
  private static final double NEGLIGIBLE = 0.003;

  /**
   * The same for scattered phases, which also show a bad fit in its residual; and for a plain
   * series through even ones, which misses by several times less once it has them all.
   */
  private static final double TOLERABLE = 0.02;

  /** The same for an ellipse, whose misses are only in its timing, which matters far less. */
  private static final double IN_TIMING = 0.08;

  /** Phases come in clusters if a quarter of their gaps are below this share of the widest. */
  private static final double CLUSTERED = 0.02;

  /** The largest standard error of an orbit's radius, over that radius. */
  private static final double MAX_RADIUS_ERROR = 0.02;

  /** A block is this share of the widest gap, so that it ends before the next cluster of phases. */
  private static final double BLOCK = 0.7;

  private static final double WIDEST_BLOCK = TURN / 24;
  private static final int FEWEST_FOLDS = 5;
  private static final int ELLIPSE_PARAMETERS = 5;

  /** The frames, against the phase of the clock. */
  private final Track track;

  private final int[] blocks;
  private final int blockCount;
  private final int folds;

  private OrbitChoice(Track track) {
    this.track = track;
    double width = Math.min(BLOCK * widestGap(track.times), WIDEST_BLOCK);
    // The first block starts after a gap, since a cluster may lie across phase 0.
    int size = track.size();
    int first = 0;
    while (first < size - 1 && gapBefore(first) <= width) {
      first++;
    }
    blocks = new int[size];
    int block = 0;
    double filled = 0;
    for (int k = 1; k < size; k++) {
      filled += gapBefore((first + k) % size);
      if (filled > width) {
        block++;
        filled = 0;
      }
      blocks[(first + k) % size] = block;
    }
    // The last block is next to the first, and must not be held out with it.
    int count = Math.min(FEWEST_FOLDS, block + 1);
    while (count <= block && block % count == 0) {
      count++;
    }
    blockCount = block + 1;
    folds = count;
  }

  /**
   * An orbit, and what is wrong with it.
   *
   * @param doubt why it may not hold between the frames; null if it does
   * @param shapeHolds whether any doubt is only about the timing along it
   */
  record Verdict(TimedCurve orbit, @Nullable String doubt, boolean shapeHolds)
      implements Serializable {
    Verdict with(TimedCurve changed) {
      return new Verdict(changed, doubt, shapeHolds);
    }
  }

  /**
   * Returns the best orbit that holds between the frames, and if possible one that keeps moving.
   */
  static Verdict of(BeatFit fit) {
    ShapeFit shapes = ShapeFit.folded(fit);
    List<TimedCurve> candidates = new ArrayList<>(shapes.candidates(fit.curve));
    candidates.removeIf(orbit -> !(orbit.curve().slowest() >= LEAST_SPEED));
    if (!(fit.curve.slowest() >= LEAST_SPEED)) {
      candidates.add(TimedCurve.inTime(withoutStandstill(fit).curve));
    }

    OrbitChoice choice = new OrbitChoice(shapes.track);
    double spread = fit.track.spread();
    double noise = choice.noise(fit.curve);
    // A miss may have the noise of the frames that are held out, and that of one frame besides.
    double fromNoise = Math.sqrt(noise * (1 + (double) fit.track.size() / shapes.track.size()));
    boolean clustered = shapes.track.interval() < CLUSTERED * widestGap(fit.phases);
    // Each cluster is a block, and n of them determine (n − 1)/2 harmonics.
    int resolved = (choice.blockCount - 1) / 2;
    if (clustered && fit.curve.harmonics() > resolved) {
      candidates.add(TimedCurve.inTime(new BeatFit(fit.track, fit.clock, resolved).curve));
    }
    List<Errors> tried = new ArrayList<>();
    for (TimedCurve orbit : candidates) {
      Errors errors = choice.errorsOf(orbit);
      if (errors.areWithin(Math.hypot(fromNoise, NEGLIGIBLE * spread))) {
        return new Verdict(orbit, null, true);
      }
      tried.add(errors);
    }
    double allowed = Math.hypot(fromNoise, TOLERABLE * spread);
    Errors least =
        tried.stream()
            .filter(errors -> !clustered || errors.orbit.isPlainUpTo(resolved))
            .min(Comparator.comparingDouble(Errors::miss))
            .orElseThrow();
    if (least.areWithin(allowed)) {
      return new Verdict(least.orbit, null, true);
    }
    String doubt =
        least.miss <= allowed
            ? Text.format(
                "the track is too noisy for its length: the orbit's radius is uncertain by %s, but"
                    + " must be known within %s; record for longer",
                percent(least.radius), percent(MAX_RADIUS_ERROR))
            : Text.format(
                "too few phases of the beat are seen to tell the orbit between them: at %s frames a"
                    + " beat, with gaps of up to %s of it, a fit misses phases that it has not seen"
                    + " by %s of the motion, but must by at most %s; film faster, for longer, or at"
                    + " a rate that is no simple multiple of the beat's",
                Text.number(fit.clock.period() / fit.track.interval(), 4),
                percent(widestGap(fit.phases) / TURN),
                percent(least.miss / spread),
                percent(allowed / spread));
    // An ellipse has five parameters, so passing through more phases than that is a test of it.
    for (Errors errors : tried) {
      TimedCurve orbit = errors.orbit;
      if (orbit.curve().harmonics() == 1
          && least.miss > allowed
          && choice.blockCount > ELLIPSE_PARAMETERS + 1
          && choice.squareOff(orbit) <= noise + Math.pow(NEGLIGIBLE * spread, 2)) {
        return new Verdict(orbit, errors.miss <= IN_TIMING * spread ? null : doubt, true);
      }
    }
    return new Verdict(TimedCurve.inTime(fit.curve), doubt, false);
  }

  /** The root mean square miss on unseen phases, and the radius's relative standard error. */
  private record Errors(TimedCurve orbit, double miss, double radius) {
    boolean areWithin(double allowed) {
      return miss <= allowed && radius <= MAX_RADIUS_ERROR;
    }
  }

  private Errors errorsOf(TimedCurve orbit) {
    double radius = orbit.curve().radius();
    double squares = 0;
    double changes = 0;
    for (int k = 0; k < folds; k++) {
      int fold = k;
      Track unseen = track.keeping(i -> blocks[i] % folds == fold);
      TimedCurve blind = new ShapeFit(track.keeping(i -> blocks[i] % folds != fold)).like(orbit);
      squares += unseen.size() * blind.meanSquare(unseen.times, unseen);
      changes += Math.pow(blind.curve().radius() / radius - 1, 2);
    }
    // The second is the jackknife's estimate.
    return new Errors(
        orbit, Math.sqrt(squares / track.size()), Math.sqrt(changes * (folds - 1) / folds));
  }

  /** Returns the mean square distance of the frames from an orbit, whatever their timing. */
  private double squareOff(TimedCurve orbit) {
    double[] guesses = Arrays.stream(track.times).map(orbit::phaseAt).toArray();
    return StatUtils.sumSq(orbit.curve().misses(track, orbit.curve().nearest(track, guesses)))
        / track.size();
  }

  /** Returns the mean square noise, from the differences of neighbouring misses (Rice, 1984). */
  private double noise(ClosedCurve curve) {
    double squares = 0;
    for (int i = 1; i < track.size(); i++) {
      Vector3 step = curve.at(track.times[i]).minus(curve.at(track.times[i - 1]));
      Vector3 change = track.points.get(i).minus(track.points.get(i - 1)).minus(step);
      squares += change.dot(change);
    }
    return squares / (2 * (track.size() - 1));
  }

  private double gapBefore(int frame) {
    return track.times[frame]
        - (frame == 0 ? track.times[track.size() - 1] - TURN : track.times[frame - 1]);
  }

  static double widestGap(double[] phases) {
    double[] sorted = Arrays.stream(phases).map(Angles::wrapped).sorted().toArray();
    double widest = sorted[0] + TURN - sorted[sorted.length - 1];
    for (int i = 1; i < sorted.length; i++) {
      widest = Math.max(widest, sorted[i] - sorted[i - 1]);
    }
    return widest;
  }

  /** Drops harmonics while noise in them all but stops the bead, if the fit stays about as good. */
  private static BeatFit withoutStandstill(BeatFit best) {
    for (int fewer = best.curve.harmonics() - 1; fewer >= 1; fewer--) {
      BeatFit fit = new BeatFit(best.track, best.clock, fewer);
      if (fit.residual > 2 * best.residual) {
        break;
      } else if (fit.curve.slowest() >= LEAST_SPEED) {
        return fit;
      }
    }
    return best;
  }
}
