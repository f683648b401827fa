package io.github.trisphere.core;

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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A swimmer's states at a series of times, at least one. Each sample takes 48 bytes. */
public final class Trajectory implements Serializable {
  private static final long serialVersionUID = 1;

  /** Time, φ, δ, x, y and θ. */
  private static final int COLUMNS = 6;

  /** Samples are kept in blocks, so that a growing run is never copied. */
  private static final int BLOCK = 4096;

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

  /** Returns the number of samples that would fill three quarters of the heap. */
  static long capacity() {
    long fitting = Runtime.getRuntime().maxMemory() / 4 * 3 / (COLUMNS * Double.BYTES);
    return Math.min(fitting, Integer.MAX_VALUE - 1);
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
    return block(index)[index % BLOCK * COLUMNS];
  }

  /**
   * Returns the state of a sample.
   *
   * @param index from 0 to size() − 1
   * @return the state
   */
  public State state(int index) {
    double[] block = block(index);
    int i = index % BLOCK * COLUMNS;
    return new State(block[i + 1], block[i + 2], block[i + 3], block[i + 4], block[i + 5]);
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
   * right_phase, x, y and orientation. The numbers read back exactly.
   *
   * @param file the file, which is replaced if it exists; missing folders are made
   * @throws UncheckedIOException if the file cannot be written
   */
  public void writeCsv(Path file) {
    try (Writer out = Files.newBufferedWriter(Folders.makeFor(Checks.notNull("file", file)))) {
      out.write("time,mean_phase,phase_difference,left_phase,right_phase,x,y,orientation\n");
      for (int i = 0; i < size; i++) {
        State s = state(i);
        out.write(time(i) + "," + s.meanPhase() + "," + s.phaseDifference() + ",");
        out.write(s.leftPhase() + "," + s.rightPhase() + ",");
        out.write(s.x() + "," + s.y() + "," + s.orientation() + "\n");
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
        "Trajectory: %d sample%s over %s beat%s and time %s, ending at %s",
        size,
        size == 1 ? "" : "s",
        beats,
        beats.equals("1") ? "" : "s",
        Text.number(duration()),
        finalState());
  }

  /** Collects samples. */
  static final class Builder {
    private final List<double[]> full = new ArrayList<>();
    private double[] block = new double[16 * COLUMNS];
    private int used;
    private int size;

    void add(Sample sample) {
      if (used == BLOCK * COLUMNS) {
        full.add(block);
        block = new double[used];
        used = 0;
      } else if (used == block.length) {
        block = Arrays.copyOf(block, 2 * used);
      }
      State state = sample.state();
      block[used++] = sample.time();
      block[used++] = state.meanPhase();
      block[used++] = state.phaseDifference();
      block[used++] = state.x();
      block[used++] = state.y();
      block[used++] = state.orientation();
      size++;
    }

    Trajectory build() {
      full.add(Arrays.copyOf(block, used));
      return new Trajectory(full.toArray(new double[0][]), size);
    }
  }
}
