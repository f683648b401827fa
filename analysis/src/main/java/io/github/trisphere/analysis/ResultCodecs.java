package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweepfile.Codec;
import io.github.trisphere.analysis.internal.sweepfile.Codecs;
import io.github.trisphere.analysis.internal.sweepfile.GridCsv;
import io.github.trisphere.core.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The columns of this library's own results. Each is a record whose components are named after the
 * result's accessors; those names are in users' files, so they must not change.
 */
final class ResultCodecs {
  /** The codecs of all types, these results among them. */
  static final Codecs ALL = new Codecs(ResultCodecs::of);

  record ClassificationRow(StabilityType type, double fraction, String pattern) {}

  record FateRow(
      Fate.Kind kind,
      @Nullable Double period,
      @Nullable Double turningPerBeat,
      @Nullable Double slipsPerBeat,
      @Nullable Double minPhaseDifference,
      @Nullable Double maxPhaseDifference,
      @Nullable Integer leftBeats,
      @Nullable Integer rightBeats) {}

  record PeriodicRow(
      Fate.Kind kind,
      double logMultiplier,
      double period,
      double turningPerBeat,
      double minPhaseDifference,
      double maxPhaseDifference,
      double speed,
      double curvature) {}

  record StrokeRow(
      double period, double speed, double displacement, double power, double efficiency) {}

  record FloquetRow(double logMultiplier, double exponent, boolean stable) {}

  record BasinRow(double fraction) {}

  private ResultCodecs() {}

  /** Returns the codecs for an export, with the columns that the states among its values need. */
  static Codecs suiting(Object[] outcomes) {
    StateColumns needed = new StateColumns();
    Codec probe = with(needed.probe()).of(GridCsv.commonType(outcomes));
    if (probe.kinds().contains(StateColumns.PROBE)) {
      Arrays.stream(outcomes).forEach(outcome -> probe.addOutcome(outcome, new ArrayList<>()));
    }
    return with(needed.codec());
  }

  private static Codecs with(Codec ofStates) {
    return new Codecs(type -> type == State.class ? ofStates : of(type));
  }

  /** Returns the codec of a type, or null if it is none of these results. */
  private static @Nullable Codec of(Class<?> type) {
    if (type == Classification.class) {
      return ALL.of(ClassificationRow.class)
          .through(value -> row((Classification) value), row -> rebuild((ClassificationRow) row));
    } else if (type == Fate.class) {
      return summary(Fate.class, FateRow.class, ResultCodecs::row);
    } else if (type == PeriodicState.class) {
      return summary(PeriodicState.class, PeriodicRow.class, ResultCodecs::row);
    } else if (type == Stroke.class) {
      return summary(
          Stroke.class,
          StrokeRow.class,
          s -> new StrokeRow(s.period(), s.speed(), s.displacement(), s.power(), s.efficiency()));
    } else if (type == Floquet.class) {
      return summary(
          Floquet.class,
          FloquetRow.class,
          f -> new FloquetRow(f.logMultiplier(), f.exponent(), f.isStable()));
    } else if (type == Basin.class) {
      return summary(Basin.class, BasinRow.class, basin -> new BasinRow(basin.fraction()));
    }
    return null;
  }

  /** Returns a codec that writes a result's main figures, from which it cannot be rebuilt. */
  private static <T, R> Codec summary(Class<T> type, Class<R> row, Function<T, R> figures) {
    return ALL.of(row).through(value -> figures.apply(type.cast(value)), null);
  }

  private static Classification rebuild(ClassificationRow row) {
    return Classification.of(row.pattern(), row.type());
  }

  private static ClassificationRow row(Classification result) {
    return new ClassificationRow(result.type(), result.fraction(), result.pattern());
  }

  private static FateRow row(Fate fate) {
    if (fate.kind() == Fate.Kind.UNDECIDED) {
      return new FateRow(fate.kind(), null, null, null, null, null, null, null);
    }
    Optional<PeriodicState> state = fate.periodicState();
    return new FateRow(
        fate.kind(),
        fate.period(),
        fate.turningPerBeat(),
        fate.slipsPerBeat(),
        state.map(PeriodicState::minPhaseDifference).orElse(null),
        state.map(PeriodicState::maxPhaseDifference).orElse(null),
        fate.locking().map(Locking::leftBeats).orElse(null),
        fate.locking().map(Locking::rightBeats).orElse(null));
  }

  private static PeriodicRow row(PeriodicState state) {
    return new PeriodicRow(
        state.kind(),
        state.logMultiplier(),
        state.period(),
        state.turningPerBeat(),
        state.minPhaseDifference(),
        state.maxPhaseDifference(),
        state.speed(),
        state.curvature());
  }
}
