package io.github.trisphere.analysis.internal.sweepfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Respells an old file's rows before more are added, so that no column has two spellings. */
final class RowMigration {
  private RowMigration() {}

  /**
   * Replaces a checked and locked file in one step, so that a crash leaves the old or the new.
   *
   * @param length the number of bytes in its whole lines
   * @return the new length
   */
  static long respell(Path csv, RowFormat format, long length) throws IOException {
    Path next = csv.resolveSibling(csv.getFileName() + ".sweep.new");
    try {
      // Copied for its owner and permissions.
      Files.copy(csv, next, COPY_ATTRIBUTES, REPLACE_EXISTING);
      try (RandomAccessFile old = new RandomAccessFile(csv.toFile(), "r");
          Reader in = new InputStreamReader(new RowReader.Prefix(old, length), UTF_8);
          CsvWriter out = CsvText.writer().build(Files.newBufferedWriter(next))) {
        out.writeRecord(format.header());
        for (CsvRecord record : CsvText.reader().ofCsvRecord(in)) {
          List<String> fields = record.getFields();
          if (format.matchesChecksum(fields)) {
            out.writeRecord(format.respell(fields));
          }
        }
      }
      try (AsynchronousFileChannel written = Disk.open(next)) {
        written.force(true);
      }
      Files.move(next, csv, ATOMIC_MOVE);
      return Files.size(csv);
    } finally {
      Files.deleteIfExists(next);
    }
  }
}
