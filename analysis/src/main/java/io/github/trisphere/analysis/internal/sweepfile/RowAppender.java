package io.github.trisphere.analysis.internal.sweepfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.trisphere.core.internal.support.Folders;
import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A sweep file that is open for more rows. Only its last line can ever be incomplete. */
public final class RowAppender implements AutoCloseable {
  private static final int BUFFER_CHARS = 1 << 16;
  private static final long SYNC_NANOS = 5_000_000_000L;

  private final Path path;
  private final ManifestLock lock;
  private final RandomAccessFile file;
  private final AsynchronousFileChannel channel;
  private final StringBuilder pending = new StringBuilder();
  private long length;
  private long synced = System.nanoTime();
  private @Nullable IOException trouble;
  private boolean closed;

  private RowAppender(Path path, ManifestLock lock, long length) throws IOException {
    this.path = path;
    this.lock = lock;
    this.length = length;
    file = new RandomAccessFile(path.toFile(), "rw");
    try {
      if (file.length() != length) {
        file.setLength(length);
      }
      file.seek(length);
      channel = Disk.open(path);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** Locks the file, and gives its rows to the reader. Changes nothing until all is found sound. */
  public static RowAppender open(Path path, RowFormat format, RowReader earlier) {
    try {
      Path real = realPath(path);
      Path manifest = Manifest.beside(real);
      if (hasContent(path) && Files.notExists(manifest)) {
        throw Manifest.missing(path, manifest);
      }
      ManifestLock lock = ManifestLock.acquire(manifest, path);
      try {
        long length = 0;
        if (hasContent(path)) {
          compare(Manifest.parse(lock.read(), manifest), format.manifest(), path);
          length = earlier.readEnded(path);
          if (earlier.foundOldSpelling()) {
            length = RowMigration.respell(real, format, length);
          }
        } else if (Manifest.resembles(lock.read())) {
          lock.write(format.manifest().text());
        } else {
          throw new IllegalArgumentException(
              manifest + " is in the way: it is not the manifest of a sweep. Choose another path.");
        }
        RowAppender appender = new RowAppender(path, lock, length);
        Disk.forceFolder(real.resolveSibling("."));
        if (length == 0) {
          appender.add(CsvText.line(format.header()));
        }
        return appender;
      } catch (IOException | RuntimeException | Error e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot open " + path + " for writing: " + e, e);
    }
  }

  private static Path realPath(Path path) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || (Files.exists(path) && !Files.isRegularFile(path))) {
      throw new IllegalArgumentException(path + " is a folder or a device, but must be a file");
    }
    if (Files.isSymbolicLink(path) && Files.notExists(path)) {
      return realPath(folder.resolve(Files.readSymbolicLink(path)));
    }
    List<Path> changed = Files.exists(folder) ? List.of() : Disk.foldersChangedBy(folder);
    Folders.makeFor(path);
    changed.forEach(Disk::forceFolder);
    return Files.exists(path) ? path.toRealPath() : folder.toRealPath().resolve(path.getFileName());
  }

  private static boolean hasContent(Path path) throws IOException {
    return Files.exists(path) && Files.size(path) > 0;
  }

  private static void compare(Manifest found, Manifest wanted, Path path) {
    found.requireSame(wanted, path);
    if (!found.library().equals(wanted.library())) {
      warn(
          Text.format(
              "%s was begun with Trisphere %s and is resumed with %s",
              path, found.library(), wanted.library()));
    }
    if (found.shape().seed() == null && wanted.shape().seed() != null) {
      warn(
          Text.format(
              "%s names no seed, so its rows are taken to come from seed %d. If they do not,"
                  + " choose another file.",
              path, wanted.shape().seed()));
    }
  }

  /** Warns in the name of the public class, which this package cannot see. */
  static void warn(String message) {
    // Fetched only here: SLF4J prints a warning when it starts with no back end.
    LoggerFactory.getLogger("io.github.trisphere.analysis.Sweep").warn(message);
  }

  /** Adds a line, from any thread. */
  public synchronized void add(String line) {
    if (closed) {
      throw new CancellationException("The sweep has ended");
    }
    pending.append(line).append('\n');
    if (pending.length() >= BUFFER_CHARS) {
      flush();
    }
  }

  /** Hands the rows so far to the operating system, and now and then forces them to the disk. */
  public void save() {
    flush();
    if (System.nanoTime() - synced > SYNC_NANOS) {
      try {
        channel.force(true);
      } catch (IOException e) {
        throw failed(e);
      }
      lock.renew();
      synced = System.nanoTime();
    }
  }

  private synchronized void flush() {
    if (trouble != null) {
      throw failed(trouble);
    }
    requireUntouched();
    byte[] bytes = pending.toString().getBytes(UTF_8);
    pending.setLength(0);
    try {
      file.write(bytes);
      length += bytes.length;
    } catch (IOException e) {
      trouble = e;
      dropTornLine(bytes, e);
      throw failed(e);
    }
  }

  /** Writing on after another writer, whom no lock kept out, would spoil the rows of both. */
  private void requireUntouched() {
    try {
      if (file.length() != length) {
        throw new IOException("another program has changed the file");
      }
    } catch (IOException e) {
      trouble = e;
      throw failed(e);
    }
  }

  /** Keeps the whole rows of a write that stopped part of the way. */
  private void dropTornLine(byte[] bytes, IOException cause) {
    try {
      int kept = (int) Math.max(0, Math.min(bytes.length, file.length() - length));
      while (kept > 0 && bytes[kept - 1] != '\n') {
        kept--;
      }
      file.setLength(length + kept);
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
  }

  private UncheckedIOException failed(IOException e) {
    return new UncheckedIOException(
        "Cannot write to "
            + path
            + ": "
            + e.getMessage()
            + ". The earlier rows are whole. Mend the cause and run the sweep again to go on.",
        e);
  }

  @Override
  public synchronized void close() {
    closed = true;
    try (lock;
        file;
        channel) {
      if (trouble == null) {
        flush();
      }
      channel.force(true);
    } catch (IOException e) {
      throw failed(e);
    }
  }
}
