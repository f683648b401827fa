package io.github.trisphere.core.internal.simulation;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.curve.Jump;
import io.github.trisphere.core.internal.curve.PhaseFunction;
import io.github.trisphere.core.internal.flow.Conditions;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;

/** The paths of some noises in reduced units, each held at its values for one interval of time. */
public final class NoisePath implements Conditions.Disturbance {
  private static final int PROBES = 32;

  /** The greatest size of noise, in reduced units. */
  private static final double LOUDEST = 1e3;

  /** Two signals, which act on the forces or on the phase rates, in the user's units. */
  public record Signals(
      LongToDoubleFunction left,
      LongToDoubleFunction right,
      PhaseFunction shape,
      Features features,
      boolean onForce,
      double step) {}

  private final Track[] tracks;
  private final double startTime;
  private final double perTime;
  private double end;

  /** Starts the paths at a time, in the user's units. */
  public NoisePath(List<Signals> noises, double startTime, Dynamics.Units units) {
    this.startTime = startTime;
    perTime = 1 / units.time();
    tracks = noises.stream().map(noise -> new Track(noise, startTime, units)).toArray(Track[]::new);
    end = Double.NEGATIVE_INFINITY;
    advance();
  }

  /**
   * Refuses noise that drowns the beat. That is nearly always a slip of units, and its integration
   * would not end.
   */
  public static void requireModerate(Signals noise, Dynamics.Units units, String name) {
    Track track = new Track(noise, 0, units);
    double squares = 0;
    for (int i = 0; i < PROBES; i++, track.advance()) {
      double phase = Angles.TURN * i / PROBES;
      double shape = track.shape(phase, Math.cos(phase), Math.sin(phase));
      squares += shape * shape * Math.max(track.left * track.left, track.right * track.right);
    }
    // Noise that changes much faster than the beat averages itself out.
    double size = Math.sqrt(squares / PROBES) * Math.min(1, Math.sqrt(noise.step / units.time()));
    if (!(size <= LOUDEST)) {
      throw new IllegalArgumentException(
          Text.format(
              "The noise (%s) has a size of about %s, but must be comparable with the swimmer's %s,"
                  + " %s: its strength times its shape is in the same units",
              name,
              Text.number(Math.sqrt(squares / PROBES) / track.scale, 2),
              noise.onForce ? "mean force" : "phase rate",
              Text.number(1 / track.scale, 3)));
    }
  }

  /** Returns the reduced time since the start at which a value next changes. */
  double end() {
    return end;
  }

  /** Returns the least reduced time for which a noise holds its values. */
  double shortestStep() {
    return Stream.of(tracks).mapToDouble(track -> track.signals.step).min().orElseThrow() * perTime;
  }

  /** Moves on to the next interval. */
  void advance() {
    double now = end;
    end = Double.POSITIVE_INFINITY;
    for (Track track : tracks) {
      if (endOf(track) <= now + 1e-9 * track.signals.step * perTime) {
        track.advance();
      }
      end = Math.min(end, endOf(track));
    }
  }

  private double endOf(Track track) {
    return ((track.interval + 1) * track.signals.step - startTime) * perTime;
  }

  @Override
  public void at(boolean left, double phase, double cos, double sin, double[] out, int index) {
    out[index] = 0;
    out[index + 1] = 0;
    for (Track track : tracks) {
      out[index + track.target] += (left ? track.left : track.right) * track.shape(phase, cos, sin);
    }
  }

  @Override
  public Features features() {
    return Stream.of(tracks)
        .map(track -> track.signals.features)
        .reduce(Features.NONE, Features::plus);
  }

  private static final class Track {
    final Signals signals;
    final int target;
    final double scale;
    long interval;
    double left;
    double right;

    Track(Signals signals, double startTime, Dynamics.Units units) {
      this.signals = signals;
      target = signals.onForce ? 0 : 1;
      scale = signals.onForce ? 1 / units.force() : units.time();
      interval = (long) (startTime / signals.step) - 1;
      advance();
    }

    void advance() {
      interval++;
      left = scale * Checks.finite("the noise's signal", signals.left.applyAsDouble(interval));
      right = scale * Checks.finite("the noise's signal", signals.right.applyAsDouble(interval));
    }

    double shape(double phase, double cos, double sin) {
      Jump jump = signals.features.jumpAt(phase);
      double shape =
          jump == null ? signals.shape.at(phase, cos, sin) : jump.ramp(jump.offset(phase));
      if (!Double.isFinite(shape)) {
        throw Checks.invalid("the noise's shape at phase " + Text.number(phase), shape, "finite");
      }
      return shape;
    }
  }
}
