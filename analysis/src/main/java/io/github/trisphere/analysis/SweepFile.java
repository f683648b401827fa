package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweepfile.Manifest;
import io.github.trisphere.analysis.internal.sweepfile.StoredGrid;
import io.github.trisphere.core.internal.support.Checks;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * A CSV file in which a {@link Sweep} keeps its results as it goes, so that it can resume after a
 * crash and be loaded later.
 *
 * <p>A small file beside it, with {@code .sweep} added to the name, records the versions of the
 * format and the library, the label, any seed, the axes and the columns. The two belong together.
 * While a sweep runs, a third, ending in {@code .sweep.lock}, names its process. Each row has a
 * checksum, so a file that a spreadsheet has rounded or reworded is refused.
 *
 * <p>The library cannot see what a function computes. Change the label, or the file, whenever you
 * change the function.
 *
 * @param <T> the type of a result
 */
public final class SweepFile<T> {
  private final Path path;
  private final String label;
  private final ResultColumns<T> columns;

  private SweepFile(Path path, String label, ResultColumns<T> columns) {
    this.path = Checks.notNull("path", path);
    this.label = Manifest.checkLabel(label);
    this.columns = Checks.notNull("columns", columns);
  }

  /**
   * Names a file for results of a type that {@link ResultColumns#of} knows. Nothing is read or
   * written yet.
   *
   * @param <T> the type of a result
   * @param path the CSV file, whose missing folders a sweep makes; or for loading, a folder of
   *     parts written by a cluster
   * @param label your name for the job, of up to 1000 characters
   * @param type the class of a result
   * @return the file
   */
  public static <T> SweepFile<T> of(Path path, String label, Class<T> type) {
    return of(path, label, ResultColumns.of(type));
  }

  /**
   * Names a file for results of any type. Nothing is read or written yet.
   *
   * @param <T> the type of a result
   * @param path the CSV file, whose missing folders a sweep makes; or for loading, a folder of
   *     parts written by a cluster
   * @param label your name for the job, of up to 1000 characters
   * @param columns how a result is stored
   * @return the file
   */
  public static <T> SweepFile<T> of(Path path, String label, ResultColumns<T> columns) {
    return new SweepFile<>(path, label, columns);
  }

  /** {@return where the results are kept} */
  public Path path() {
    return path;
  }

  /** {@return the job's label} */
  public String label() {
    return label;
  }

  /** {@return how a result is stored} */
  public ResultColumns<T> columns() {
    return columns;
  }

  /**
   * Reads the results of a finished sweep, on the axes that the file records.
   *
   * @return the grid
   * @throws IllegalArgumentException if the file has another label, other columns or a newer
   *     format, or has been altered
   * @throws IllegalStateException if cells are missing
   * @throws UncheckedIOException if it cannot be read
   */
  public Grid<T> load() {
    return read(true);
  }

  /**
   * Reads the results so far, even while the sweep is running.
   *
   * @return the grid, in which each missing cell has failed with the reason "not computed yet"
   * @throws IllegalArgumentException if the file has another label, other columns or a newer
   *     format, or has been altered
   * @throws UncheckedIOException if it cannot be read
   */
  public Grid<T> loadPartial() {
    return read(false);
  }

  private Grid<T> read(boolean whole) {
    StoredGrid stored = StoredGrid.read(path, label, columns.codec(), whole);
    return new Grid<>(stored.shape(), stored.outcomes());
  }

  @Override
  public String toString() {
    return "SweepFile " + path + ", \"" + label + "\", with columns " + columns.names();
  }
}
