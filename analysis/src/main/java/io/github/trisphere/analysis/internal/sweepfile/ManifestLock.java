package io.github.trisphere.analysis.internal.sweepfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The sole right to write a sweep file, held as a lock on its manifest. The operating system ends
 * it with the process, so a crash leaves no stale lock.
 *
 * <p>POSIX drops a process's lock when it closes <em>any</em> handle to the file. So the lock is
 * not on the CSV, which users open, and while this JVM holds it the manifest is read through the
 * one handle. Should other code open it even so, the {@link LockOwner} keeps out the processes of
 * this machine, and the {@link RowAppender} stops if one from elsewhere writes.
 */
final class ManifestLock implements AutoCloseable {
  private static final int MAX_BYTES = 1 << 30;

  /** The locks of this JVM, by real path. Guards every use of their handles. */
  private static final Map<Path, ManifestLock> HELD = new HashMap<>();

  private final Path path;
  private final RandomAccessFile file;
  private final AsynchronousFileChannel channel;

  private ManifestLock(Path path) throws IOException {
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
    try {
      channel = Disk.open(path);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** Takes the lock, making an empty manifest if there is none. */
  static ManifestLock acquire(Path manifest, Path csv) throws IOException {
    synchronized (HELD) {
      if (HELD.containsKey(manifest)) {
        throw busy(csv, "in this process");
      }
      ManifestLock lock = new ManifestLock(manifest);
      try {
        lock.take(csv);
      } catch (IOException | RuntimeException e) {
        lock.closeHandles();
        throw e;
      }
      HELD.put(manifest, lock);
      return lock;
    }
  }

  private void take(Path csv) throws IOException {
    try {
      // A region past the end, since Windows would not let others read a locked one.
      if (channel.tryLock(Long.MAX_VALUE - 1, 1, false) == null) {
        throw busy(csv, "in another process");
      }
    } catch (OverlappingFileLockException byAnotherClassLoader) {
      throw busy(csv, "in this process");
    }
    Optional<ProcessHandle> rival = LockOwner.rival(path);
    if (rival.isPresent()) {
      throw busy(csv, "in another process, number " + rival.get().pid());
    }
    LockOwner.claim(path);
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
        return read(manifest, file);
      }
    }
  }

  String read() throws IOException {
    return read(path, file);
  }

  private static String read(Path path, RandomAccessFile file) throws IOException {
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
      channel.force(true);
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      HELD.remove(path);
      try {
        LockOwner.release(path);
      } finally {
        closeHandles();
      }
    }
  }

  private void closeHandles() throws IOException {
    try (file) {
      channel.close();
    }
  }
}
