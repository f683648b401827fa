package io.github.trisphere.core.internal.term;

import io.github.trisphere.core.NoiseSource;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.curve.Jump;
import io.github.trisphere.core.internal.solver.Schedule;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;

/** The noises of one run. Each holds its values for an interval of time, and then jumps. */
public final class NoisePath implements Term, Schedule {
  /** Two intervals end together if their ends are closer than this share of a step. */
  private static final double TOGETHER = 1e-9;

  private final Signals[] noises;
  private final double startTime;
  private final double perTime;
  private double next = Double.NEGATIVE_INFINITY;

  NoisePath(List<Signals> noises, double startTime, Units units) {
    this.noises = noises.toArray(Signals[]::new);
    this.startTime = startTime;
    perTime = 1 / units.time();
    advance();
  }

  @Override
  public double next() {
    return next;
  }

  @Override
  public void advance() {
    double now = next;
    next = Double.POSITIVE_INFINITY;
    for (Signals signals : noises) {
      if (endOf(signals) <= now + TOGETHER * signals.step * perTime) {
        signals.advance();
      }
      next = Math.min(next, endOf(signals));
    }
  }

  @Override
  public Features features() {
    return Stream.of(noises).map(signals -> signals.features).reduce(Features.NONE, Features::plus);
  }

  private double endOf(Signals signals) {
    return ((signals.interval + 1) * signals.step - startTime) * perTime;
  }

  @Override
  public String name() {
    return "the noise's shape";
  }

  @Override
  public void addTo(Loads loads, Mechanism at) {
    for (Signals signals : noises) {
      double[] target = signals.onForce ? loads.motors : loads.rateNoise;
      for (int i = 0; i < target.length; i++) {
        target[i] += signals.values[i] * signals.shape(at.phases[i], at.cosines[i], at.sines[i]);
      }
    }
  }

  /** One noise: a signal for each cilium, and their reduced values in the present interval. */
  static final class Signals {
    private static final int PROBES = 32;

    /** The greatest size of noise, in reduced units. */
    private static final double LOUDEST = 1e3;

    private final NoiseSource noise;
    private final Features features;
    private final LongToDoubleFunction[] paths;
    private final boolean onForce;
    private final double step;
    private final double scale;
    private final double[] values;
    private long interval;

    Signals(Noises.Source source, long seed, int cilia, double startTime, Units units) {
      noise = source.noise();
      features = source.features();
      // A source has two signals for each seed, so each further pair of cilia needs another seed.
      paths = new LongToDoubleFunction[cilia];
      Arrays.setAll(
          paths,
          i -> noise.signal(Noises.derived(seed, i / 2, -1), i % 2 == 0 ? Side.LEFT : Side.RIGHT));
      onForce = noise.target() == NoiseSource.Target.FORCE;
      step = noise.step();
      scale = onForce ? 1 / units.force() : units.time();
      values = new double[cilia];
      interval = (long) (startTime / step) - 1;
      advance();
    }

    private void advance() {
      interval++;
      for (int i = 0; i < values.length; i++) {
        values[i] = scale * Checks.finite("the noise's signal", paths[i].applyAsDouble(interval));
      }
    }

    private double shape(double phase, double cos, double sin) {
      Jump jump = features.jumpAt(phase);
      double shape =
          jump == null ? noise.shapeAtCosSin(phase, cos, sin) : jump.ramp(jump.offset(phase));
      if (!Double.isFinite(shape)) {
        throw Checks.invalid("the noise's shape at phase " + Text.number(phase), shape, "finite");
      }
      return shape;
    }

    /**
     * Refuses noise that drowns the beat. That is nearly always a slip of units, and would hang.
     */
    void requireModerate(Units units) {
      double squares = 0;
      for (int i = 0; i < PROBES; i++, advance()) {
        double phase = Angles.TURN * i / PROBES;
        double shape = shape(phase, Math.cos(phase), Math.sin(phase));
        squares += shape * shape * Math.max(values[0] * values[0], values[1] * values[1]);
      }
      double size = Math.sqrt(squares / PROBES);
      // Noise that changes much faster than the beat averages itself out.
      if (!(size * Math.min(1, Math.sqrt(step / units.time())) <= LOUDEST)) {
        throw new IllegalArgumentException(
            Text.format(
                "The noise (%s) has a size of about %s, but must be comparable with the swimmer's"
                    + " %s, %s: its strength times its shape is in the same units",
                Text.describe(noise),
                Text.number(size / scale, 2),
                onForce ? "mean force" : "phase rate",
                Text.number(1 / scale, 3)));
      }
    }
  }
}
