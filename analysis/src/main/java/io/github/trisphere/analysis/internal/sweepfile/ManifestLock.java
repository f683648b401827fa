package io.github.trisphere.analysis.internal.sweepfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The sole right to write a sweep file, held as a lock on its manifest. The operating system ends
 * it with the process, so a crash leaves no stale lock.
 *
 * <p>POSIX drops a process's lock when it closes <em>any</em> handle to the file. So the lock is
 * not on the CSV, which users open, and while this JVM holds it the manifest is read through the
 * one handle. That is not a channel, which an interrupt would close.
 */
final class ManifestLock implements AutoCloseable {
  private static final int MAX_BYTES = 1 << 30;

  /** The locks of this JVM, by real path. Guards every use of their handles. */
  private static final Map<Path, ManifestLock> HELD = new HashMap<>();

  private final Path path;
  private final RandomAccessFile file;

  private ManifestLock(Path path, RandomAccessFile file) {
    this.path = path;
    this.file = file;
  }

  /** Takes the lock, making an empty manifest if there is none. */
  static ManifestLock acquire(Path manifest, Path csv) throws IOException {
    synchronized (HELD) {
      if (HELD.containsKey(manifest)) {
        throw busy(csv, "in this process");
      }
      ManifestLock lock = new ManifestLock(manifest, new RandomAccessFile(manifest.toFile(), "rw"));
      try {
        // A region past the end, since Windows would not let others read a locked one.
        if (lock.file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) == null) {
          throw busy(csv, "in another process");
        }
      } catch (IOException | RuntimeException e) {
        lock.file.close();
        throw e;
      }
      HELD.put(manifest, lock);
      return lock;
    }
  }

  private static IllegalStateException busy(Path csv, String where) {
    return new IllegalStateException(
        csv + " is in use by a sweep " + where + ". Wait for that to end, or choose another file.");
  }

  /** Reads a manifest, whoever holds it. */
  static String peek(Path manifest) throws IOException {
    synchronized (HELD) {
      ManifestLock held = HELD.get(manifest);
      if (held != null) {
        return held.read();
      } else if (Files.notExists(manifest)) {
        throw new NoSuchFileException(manifest.toString());
      }
      try (RandomAccessFile file = new RandomAccessFile(manifest.toFile(), "r")) {
        return new ManifestLock(manifest, file).read();
      }
    }
  }

  String read() throws IOException {
    synchronized (HELD) {
      if (file.length() > MAX_BYTES) {
        throw new IOException(path + " is too large to be the manifest of a sweep");
      }
      byte[] bytes = new byte[(int) file.length()];
      file.seek(0);
      file.readFully(bytes);
      return new String(bytes, UTF_8);
    }
  }

  void write(String text) throws IOException {
    synchronized (HELD) {
      file.setLength(0);
      file.write(text.getBytes(UTF_8));
      file.getFD().sync();
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      HELD.remove(path);
      file.close();
    }
  }
}
