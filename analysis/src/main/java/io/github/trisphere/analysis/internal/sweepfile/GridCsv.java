package io.github.trisphere.analysis.internal.sweepfile;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.github.trisphere.analysis.internal.sweep.Failure;
import io.github.trisphere.analysis.internal.sweep.GridShape;
import io.github.trisphere.core.internal.support.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Exports a grid as tidy CSV, choosing the columns from its values. */
public final class GridCsv {
  private GridCsv() {}

  public static void write(GridShape shape, Object[] outcomes, Codecs codecs, Path file) {
    if (Files.exists(file) && Files.exists(Manifest.beside(file))) {
      throw new IllegalArgumentException(
          file + " is a sweep file, whose results an export would replace. Choose another path.");
    }
    Codec codec = codecs.of(commonType(outcomes));
    List<String> header = CsvText.header(shape.names(), codec.columnNames(), List.of("failure"));
    try (CsvWriter csv = CsvText.writer().build(Files.newBufferedWriter(Folders.makeFor(file)))) {
      csv.writeRecord(header);
      List<String> fields = new ArrayList<>();
      for (int cell = 0; cell < outcomes.length; cell++) {
        fields.clear();
        shape.addCoordinates(cell, fields);
        codec.addOutcome(outcomes[cell], fields);
        csv.writeRecord(fields);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
    } catch (UncheckedIOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e.getCause(), e.getCause());
    }
  }

  /** Returns the class of all the values, or Object if they differ. */
  public static Class<?> commonType(Object[] outcomes) {
    @Nullable Class<?> common = null;
    for (Object outcome : outcomes) {
      if (!(outcome instanceof Failure)) {
        Class<?> type = outcome instanceof Enum<?> e ? e.getDeclaringClass() : outcome.getClass();
        common = common == null || common == type ? type : Object.class;
      }
    }
    return common == null ? Object.class : common;
  }
}
