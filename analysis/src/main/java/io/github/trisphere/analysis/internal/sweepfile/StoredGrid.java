package io.github.trisphere.analysis.internal.sweepfile;

import io.github.trisphere.analysis.internal.sweep.Failure;
import io.github.trisphere.analysis.internal.sweep.GridShape;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** All that a sweep file or a folder of parts holds: for each cell a value or a {@link Failure}. */
@SuppressWarnings("ArrayRecordComponent")
public record StoredGrid(GridShape shape, Object[] outcomes) {
  /** Reads and checks the rows. A missing cell is refused if the whole is wanted, or else fails. */
  public static StoredGrid read(Path path, String label, Codec codec, boolean whole) {
    try {
      boolean folder = Files.isDirectory(path);
      Path real = path.toRealPath();
      Manifest found =
          manifest(path, folder ? real.resolve(Manifest.NAME_IN_FOLDER) : Manifest.beside(real));
      GridShape shape = found.shape();
      found.requireSame(Manifest.of(label, shape, codec), path);
      Object[] outcomes = shape.newOutcomes();
      Arrays.fill(outcomes, Failure.MISSING);
      RowFormat format = new RowFormat(label, shape, () -> codec);
      RowReader reader = new RowReader(format, (outcome, cell) -> outcomes[cell] = outcome);
      for (Path part : folder ? parts(path) : List.of(path)) {
        reader.readAll(part);
      }
      int done = reader.cells().cardinality();
      if (whole && done < shape.size()) {
        throw new IllegalStateException(
            path
                + " is unfinished: it has "
                + done
                + " of "
                + shape.size()
                + " cells. Run the sweep again to finish it, or use loadPartial.");
      }
      return new StoredGrid(shape, outcomes);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + path + ": " + e, e);
    }
  }

  private static Manifest manifest(Path path, Path file) throws IOException {
    try {
      return Manifest.parse(ManifestLock.peek(file), file);
    } catch (NoSuchFileException e) {
      throw Manifest.missing(path, file);
    }
  }

  private static List<Path> parts(Path path) throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(f -> f.getFileName().toString().startsWith("part-")).sorted().toList();
    }
  }
}
