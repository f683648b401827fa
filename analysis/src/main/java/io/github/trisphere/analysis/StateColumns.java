package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweepfile.Codec;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The columns that some states need in an export. As in a trajectory's CSV, those for space and for
 * a steering's variables are there only if a state has them.
 */
final class StateColumns {
  /** The kind of the one column of a {@link #probe}. */
  static final String PROBE = "state";

  private static final List<String> PLANAR =
      List.of("meanPhase", "phaseDifference", "orientation", "x", "y");
  private static final List<String> SPATIAL =
      List.of("z", "forward_x", "forward_y", "forward_z", "up_x", "up_y", "up_z");

  private boolean spatial;
  private int variables;

  /** Returns a codec that writes nothing, but notes what each state that it is given needs. */
  Codec probe() {
    return new Codec(List.of(""), List.of(PROBE), (value, fields) -> note((State) value), null);
  }

  private void note(State state) {
    spatial |= !state.isPlanar();
    variables = Math.max(variables, state.variables().length);
  }

  /** Returns the codec of the states noted so far. */
  Codec codec() {
    List<String> names = new ArrayList<>(PLANAR);
    names.addAll(spatial ? SPATIAL : List.of());
    for (int k = 0; k < variables; k++) {
      names.add("variable_" + k);
    }
    List<String> kinds = Collections.nCopies(names.size(), "number");
    return new Codec(names, kinds, (value, fields) -> write((State) value, fields), null);
  }

  private void write(State state, List<String> fields) {
    add(fields, state.meanPhase(), state.phaseDifference(), state.orientation());
    add(fields, state.x(), state.y());
    if (spatial) {
      Vector3 forward = state.toLab(Vector3.of(0, 1, 0));
      Vector3 up = state.toLab(Vector3.of(0, 0, 1));
      add(fields, state.z(), forward.x(), forward.y(), forward.z(), up.x(), up.y(), up.z());
    }
    add(fields, state.variables());
    fields.addAll(Collections.nCopies(variables - state.variables().length, ""));
  }

  private static void add(List<String> fields, double... values) {
    DoubleStream.of(values).mapToObj(Double::toString).forEach(fields::add);
  }
}
