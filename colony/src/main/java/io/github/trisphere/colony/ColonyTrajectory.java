package io.github.trisphere.colony;

import io.github.trisphere.analysis.PhaseRecord;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Folders;
import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A colony's states at a series of times, at least one.
 *
 * @since 0.3.0
 */
public final class ColonyTrajectory implements Serializable {
  private static final long serialVersionUID = 1;

  /** The memory that a sample takes beside its row, in doubles. */
  static final int OVERHEAD = 7;

  /** The samples, in order of time. */
  private final List<ColonyState> states;

  ColonyTrajectory(List<ColonyState> states) {
    this.states = states;
  }

  /** {@return the number of samples} */
  public int size() {
    return states.size();
  }

  /**
   * Returns a sample.
   *
   * @param index from 0
   * @return its state, with its time
   */
  public ColonyState state(int index) {
    return states.get(Colony.checkIndex("index", index, size()));
  }

  /** {@return the last sample, from which a run can go on with its time and its noise} */
  public ColonyState finalState() {
    return state(size() - 1);
  }

  /** {@return the samples, in order of time} */
  public Stream<ColonyState> stream() {
    return states.stream();
  }

  /** {@return the times of all the samples, in a new array} */
  public double[] times() {
    return values(ColonyState::time);
  }

  /**
   * Returns one quantity at all the samples, as in {@code
   * path.values(ColonyState::orderParameter)}.
   *
   * @param quantity a function of the state
   * @return its values, in order of time
   */
  public double[] values(ToDoubleFunction<ColonyState> quantity) {
    return stream().mapToDouble(Checks.notNull("quantity", quantity)).toArray();
  }

  /** {@return the unwrapped phases by sample and then by cilium, which is a kymograph's table} */
  public double[][] phases() {
    return stream().map(ColonyState::phases).toArray(double[][]::new);
  }

  /**
   * Returns the phases of two cilia as a lab would record them, to count slips or to fit Adler's
   * equation. For a fit, sample {@linkplain Sampling#inTime in time}.
   *
   * @param left the index of the cilium that the record calls left
   * @param right that of another
   * @return the record
   */
  public PhaseRecord phaseRecord(int left, int right) {
    if (left == right) {
      throw Checks.invalid("right", right, "another cilium than left");
    }
    return PhaseRecord.of(times(), values(s -> s.phase(left)), values(s -> s.phase(right)));
  }

  /**
   * Writes the samples as CSV. The columns are time; phase_i for each cilium; amplitude_i for each
   * soft rotor; and for each body its centre x_j, y_j and z_j, and its +y and +z in the lab,
   * forward_x_j to up_z_j. The numbers read back exactly.
   *
   * @param file made or replaced, with any missing folders
   * @throws UncheckedIOException if it cannot be written
   */
  public void writeCsv(Path file) {
    Map<String, ToDoubleFunction<ColonyState>> columns = columns(finalState().colony());
    try (Writer out = Files.newBufferedWriter(Folders.makeFor(Checks.notNull("file", file)))) {
      out.write(String.join(",", columns.keySet()) + "\n");
      for (ColonyState state : states) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        columns.values().forEach(column -> line.add(Double.toString(column.applyAsDouble(state))));
        out.write(line.toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the trajectory to " + file + ": " + e, e);
    }
  }

  private static Map<String, ToDoubleFunction<ColonyState>> columns(Colony colony) {
    Map<String, ToDoubleFunction<ColonyState>> columns = new LinkedHashMap<>();
    columns.put("time", ColonyState::time);
    IntStream.range(0, colony.ciliumCount())
        .forEach(i -> columns.put("phase_" + i, s -> s.phase(i)));
    IntStream.of(colony.model.softCilia())
        .forEach(i -> columns.put("amplitude_" + i, s -> s.amplitude(i)));
    for (int j = 0; j < colony.bodyCount(); j++) {
      int body = j;
      BiConsumer<String, Function<ColonyState, Vector3>> add =
          (name, vector) -> {
            columns.put(name + "x_" + body, s -> vector.apply(s).x());
            columns.put(name + "y_" + body, s -> vector.apply(s).y());
            columns.put(name + "z_" + body, s -> vector.apply(s).z());
          };
      add.accept("", s -> s.position(body));
      add.accept("forward_", s -> s.toLab(body, Vector3.of(0, 1, 0)));
      add.accept("up_", s -> s.toLab(body, Vector3.of(0, 0, 1)));
    }
    return columns;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColonyTrajectory that && states.equals(that.states);
  }

  @Override
  public int hashCode() {
    return states.hashCode();
  }

  @Override
  public String toString() {
    return "ColonyTrajectory: " + Text.count(size(), "sample") + ", ending at " + finalState();
  }
}
