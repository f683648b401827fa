package io.github.trisphere.core;

import io.github.trisphere.core.internal.motion.Row;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Folders;
import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A swimmer's states at a series of times, at least one. A sample takes 48 bytes in the plane and
 * 96 in space, and 8 more for each variable of a steering.
 */
public final class Trajectory implements Serializable {
  private static final long serialVersionUID = 1;

  /** Samples are kept in blocks, so that a growing run is never copied. */
  private static final int BLOCK = 4096;

  // The names and meanings of these fields are a stored format. Each block holds rows, all as wide
  // as its widest, so its length gives their width.
  private final double[][] blocks;
  private final int size;

  private Trajectory(double[][] blocks, int size) {
    this.blocks = blocks;
    this.size = size;
  }

  /**
   * Makes a trajectory from samples, such as a part of another one, or a measured record.
   *
   * @param samples at least one, with finite times that never fall
   * @return the trajectory
   */
  public static Trajectory of(List<Sample> samples) {
    Checks.atLeast("the number of samples", Checks.notNull("samples", samples).size(), 1);
    Builder builder = new Builder();
    double last = Double.NEGATIVE_INFINITY;
    for (Sample sample : samples) {
      if (sample.time() < last) {
        throw Checks.invalid(
            "the time of sample " + builder.size, sample.time(), "no earlier than the one before");
      }
      last = sample.time();
      builder.add(sample);
    }
    return builder.build();
  }

  /** {@return the number of samples} */
  public int size() {
    return size;
  }

  /**
   * Returns the time of a sample.
   *
   * @param index from 0 to size() − 1
   * @return the time, in the user's units
   */
  public double time(int index) {
    return block(index)[index % BLOCK * width(index)];
  }

  /**
   * Returns the state of a sample.
   *
   * @param index from 0 to size() − 1
   * @return the state
   */
  public State state(int index) {
    return State.ofRow(block(index), index % BLOCK * width(index), width(index));
  }

  private int width(int index) {
    return block(index).length / Math.min(BLOCK, size - index / BLOCK * BLOCK);
  }

  private double[] block(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException(
          "index = " + index + ", but must be from 0 to " + (size - 1));
    }
    return blocks[index / BLOCK];
  }

  /** {@return the state of the last sample} */
  public State finalState() {
    return state(size - 1);
  }

  /** {@return the last sample, from which a run can go on with its time and its noise} */
  public Sample finalSample() {
    return new Sample(time(size - 1), finalState());
  }

  /** {@return the times of all the samples, in a new array} */
  public double[] times() {
    return IntStream.range(0, size).mapToDouble(this::time).toArray();
  }

  /**
   * Returns one quantity at all the samples, as in {@code path.values(State::phaseDifference)}.
   *
   * @param quantity a number from a state
   * @return a new array, in the order of {@link #times}
   */
  public double[] values(ToDoubleFunction<State> quantity) {
    Checks.notNull("quantity", quantity);
    return IntStream.range(0, size).mapToObj(this::state).mapToDouble(quantity).toArray();
  }

  /** {@return whether every state {@linkplain State#isPlanar is planar}} */
  public boolean isPlanar() {
    return IntStream.range(0, size).allMatch(i -> width(i) <= Row.Z || state(i).isPlanar());
  }

  /** {@return the time from the first sample to the last} */
  public double duration() {
    return time(size - 1) - time(0);
  }

  /** {@return the number of turns of the mean phase from the first sample to the last} */
  public double beats() {
    return Math.abs(finalState().meanPhase() - state(0).meanPhase()) / Angles.TURN;
  }

  /** {@return the samples, in order of time} */
  public Stream<Sample> stream() {
    return IntStream.range(0, size).mapToObj(i -> new Sample(time(i), state(i)));
  }

  /**
   * Writes the samples as CSV, with the columns time, mean_phase, phase_difference, left_phase,
   * right_phase, x, y and orientation. Unless it {@linkplain #isPlanar is planar} there follow z,
   * and the attitude as the cell's +y and +z in the lab: forward_x, forward_y, forward_z, up_x,
   * up_y and up_z. Last come a steering's variable_0, variable_1 and so on. The numbers read back
   * exactly.
   *
   * @param file the file, which is replaced if it exists; missing folders are made
   * @throws UncheckedIOException if the file cannot be written
   */
  public void writeCsv(Path file) {
    try (Writer out = Files.newBufferedWriter(Folders.makeFor(Checks.notNull("file", file)))) {
      out.write("time,mean_phase,phase_difference,left_phase,right_phase,x,y,orientation");
      boolean spatial = !isPlanar();
      out.write(spatial ? ",z,forward_x,forward_y,forward_z,up_x,up_y,up_z" : "");
      int variables = IntStream.range(0, size).map(this::width).max().orElse(0) - Row.VARIABLES;
      for (int k = 0; k < variables; k++) {
        out.write(",variable_" + k);
      }
      out.write("\n");
      for (int i = 0; i < size; i++) {
        State s = state(i);
        out.write(time(i) + "," + s.meanPhase() + "," + s.phaseDifference() + ",");
        out.write(s.leftPhase() + "," + s.rightPhase() + ",");
        out.write(s.x() + "," + s.y() + "," + s.orientation());
        if (spatial) {
          out.write("," + s.z());
          for (Vector3 axis : List.of(s.toLab(Vector3.of(0, 1, 0)), s.toLab(Vector3.of(0, 0, 1)))) {
            out.write("," + axis.x() + "," + axis.y() + "," + axis.z());
          }
        }
        double[] values = s.variables();
        for (int k = 0; k < variables; k++) {
          out.write(k < values.length ? "," + values[k] : ",");
        }
        out.write("\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the trajectory to " + file + ": " + e, e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trajectory that && Arrays.deepEquals(blocks, that.blocks);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(blocks);
  }

  @Override
  public String toString() {
    String beats = Text.number(beats());
    return Text.format(
        "Trajectory: %s over %s beat%s and time %s, ending at %s",
        Text.count(size, "sample"),
        beats,
        beats.equals("1") ? "" : "s",
        Text.number(duration()),
        finalState());
  }

  /** Collects samples. */
  static final class Builder {
    private final List<double[]> full = new ArrayList<>();
    private int width = Row.REMAINDER;
    private double[] block = new double[16 * width];
    private int used;
    private int size;

    void add(Sample sample) {
      double[] row = sample.state().toRow(sample.time());
      if (used == BLOCK) {
        full.add(block);
        width = row.length;
        block = new double[BLOCK * width];
        used = 0;
      } else if (used * width == block.length) {
        block = Arrays.copyOf(block, 2 * block.length);
      }
      if (row.length > width) {
        double[] narrow = block;
        int before = width;
        width = row.length;
        block = new double[narrow.length / before * width];
        for (int i = 0; i < used; i++) {
          put(narrow, i * before, before, i);
        }
      }
      put(row, 0, row.length, used++);
      size++;
    }

    /** Copies a row in, and marks the variables that it lacks. */
    private void put(double[] from, int at, int length, int index) {
      System.arraycopy(from, at, block, index * width, length);
      for (int k = Math.max(length, Row.VARIABLES); k < width; k++) {
        block[index * width + k] = Double.NaN;
      }
    }

    Trajectory build() {
      full.add(Arrays.copyOf(block, used * width));
      return new Trajectory(full.toArray(new double[0][]), size);
    }
  }
}
