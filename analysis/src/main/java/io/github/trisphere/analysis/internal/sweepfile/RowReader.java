package io.github.trisphere.analysis.internal.sweepfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ObjIntConsumer;

/** Reads and checks the rows of sweep files, keeping a bit for each cell and nothing more. */
public final class RowReader {
  private static final String MEND =
      ". The file was left as it is. Restore it from a copy, or delete the damaged lines and run"
          + " the sweep again to recompute them.";

  private final RowFormat format;
  private final ObjIntConsumer<Object> receiver;
  private final BitSet cells = new BitSet();
  private boolean outdated;

  public RowReader(RowFormat format, ObjIntConsumer<Object> receiver) {
    this.format = format;
    this.receiver = receiver;
  }

  /** Returns the numbers of the cells read so far. */
  public BitSet cells() {
    return cells;
  }

  /** Tells whether any row is spelled otherwise than it would be today. */
  boolean foundOldSpelling() {
    return outdated;
  }

  /** Reads every sound row, including a last one that lacks only its line end. */
  void readAll(Path path) throws IOException {
    read(path, true);
  }

  /** Reads the lines that have an end, and returns their length in bytes. The rest is torn. */
  long readEnded(Path path) throws IOException {
    return read(path, false);
  }

  private long read(Path path, boolean unended) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      long length = file.length();
      long ended = endOfLastLine(file, length);
      byte[] tail = new byte[(int) Math.min(length - ended, 3L * RowFormat.MAX_LENGTH)];
      file.seek(ended);
      file.readFully(tail);
      if (ended == 0) {
        byte[] header = CsvText.line(format.header()).getBytes(UTF_8);
        int mismatch = Arrays.mismatch(tail, header);
        if (mismatch >= 0 && mismatch < tail.length) {
          throw wrongHeader(path, new String(tail, UTF_8));
        }
      } else {
        file.seek(0);
        boolean byteOrderMark = file.read() == 0xef && file.read() == 0xbb && file.read() == 0xbf;
        file.seek(byteOrderMark ? 3 : 0);
        readLines(path, new Prefix(file, ended - file.getFilePointer()));
        if (tail.length > 0) {
          readTail(path, new String(tail, UTF_8), unended);
        }
      }
      return ended;
    }
  }

  private static long endOfLastLine(RandomAccessFile file, long length) throws IOException {
    byte[] block = new byte[8192];
    for (long end = length; end > 0; end -= block.length) {
      int size = (int) Math.min(block.length, end);
      file.seek(end - size);
      file.readFully(block, 0, size);
      for (int i = size - 1; i >= 0; i--) {
        if (block[i] == '\n' || block[i] == '\r') {
          return end - size + i + 1;
        }
      }
    }
    return 0;
  }

  private void readLines(Path path, InputStream in) {
    boolean headed = false;
    try {
      for (CsvRecord record : CsvText.reader().ofCsvRecord(new InputStreamReader(in, UTF_8))) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("Reading " + path + " was interrupted");
        }
        List<String> fields = record.getFields();
        if (!headed) {
          if (!fields.equals(format.header())) {
            throw wrongHeader(path, String.join(",", fields));
          }
          headed = true;
        } else if (!CsvText.isBlank(fields)) {
          try {
            accept(format.read(fields));
            outdated = outdated || !format.respell(fields).equals(fields);
          } catch (IllegalArgumentException e) {
            String line = "Line " + record.getStartingLineNumber() + " of " + path;
            throw new IllegalArgumentException(line + " " + e.getMessage() + MEND, e);
          }
        }
      }
    } catch (CsvParseException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IllegalArgumentException(
          path + " is not sound CSV: " + cause.getMessage() + MEND, e);
    }
    if (!headed) {
      throw wrongHeader(path, "");
    }
  }

  private IllegalArgumentException wrongHeader(Path path, String found) {
    String problem =
        found.indexOf('\0') >= 0
            ? " is UTF-16 or not text, but must be UTF-8"
            : " begins with \""
                + CsvText.excerpt(found)
                + "\", but must begin with \""
                + CsvText.line(format.header())
                + '"';
    return new IllegalArgumentException(
        path
            + problem
            + ". Has another program saved it? The file was left as it is. Restore it"
            + " from a copy, or choose another file.");
  }

  /** A crash leaves the start of a row, or zeros. Other text was put there, and is not dropped. */
  private void readTail(Path path, String tail, boolean keep) {
    char first = tail.charAt(0);
    if (first != '\0'
        && first != '-'
        && first != '"'
        && !Character.isDigit(first)
        && !tail.isBlank()) {
      throw new IllegalArgumentException(
          "The last line of " + path + ", \"" + CsvText.excerpt(tail) + "\", is not a row" + MEND);
    }
    if (keep) {
      try {
        accept(format.read(CsvText.fields(tail)));
      } catch (IllegalArgumentException torn) {
        // Its cell counts as missing.
      }
    }
  }

  private void accept(RowFormat.Entry entry) {
    if (cells.get(entry.cell())) {
      throw new IllegalArgumentException("repeats cell " + entry.cell());
    }
    cells.set(entry.cell());
    receiver.accept(entry.outcome(), entry.cell());
  }

  /** The next bytes of a file, up to a limit. */
  static final class Prefix extends InputStream {
    private final RandomAccessFile file;
    private long left;

    Prefix(RandomAccessFile file, long length) {
      this.file = file;
      this.left = length;
    }

    @Override
    public int read() throws IOException {
      return left-- > 0 ? file.read() : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = left > 0 ? file.read(bytes, offset, (int) Math.min(length, left)) : -1;
      left -= Math.max(count, 0);
      return count;
    }
  }
}
