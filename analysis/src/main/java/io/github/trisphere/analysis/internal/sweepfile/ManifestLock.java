package io.github.trisphere.analysis.internal.sweepfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.trisphere.core.internal.support.Text;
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
import java.util.concurrent.locks.LockSupport;

/**
 * The sole right to write a sweep file, held as a lock on its manifest. The operating system ends
 * it with the process, so a crash leaves no stale lock.
 *
 * <p>POSIX drops a process's lock when it closes <em>any</em> handle to the file. So the lock is
 * not on the CSV, which users open, and while this JVM holds it the manifest is read through the
 * one handle. Should other code open it even so, the {@link LockOwner} keeps out the processes of
 * this machine, and the {@link RowAppender} stops if one from elsewhere writes.
 *
 * <p>Some file systems have no locks, such as Lustre without its flock option. There the {@link
 * LockOwner} is the only guard.
 */
final class ManifestLock implements AutoCloseable {
  private static final int MAX_BYTES = 1 << 30;

  /** Longer than a process takes from finding no rival to writing its note. */
  private static final long CLAIM_NANOS = 200_000_000;

  /** The locks of this JVM, by real path. Guards every use of their handles. */
  private static final Map<Path, ManifestLock> HELD = new HashMap<>();

  /** Asks for the system's lock, and tells whether it was free. Throws if there are no locks. */
  interface SystemLock {
    boolean take(AsynchronousFileChannel channel) throws IOException;
  }

  private final Path path;
  private final RandomAccessFile file;
  private final AsynchronousFileChannel channel;
  private boolean byNoteAlone;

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
    // A region past the end, since Windows would not let others read a locked one.
    return acquire(manifest, csv, channel -> channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null);
  }

  static ManifestLock acquire(Path manifest, Path csv, SystemLock system) throws IOException {
    synchronized (HELD) {
      if (HELD.containsKey(manifest)) {
        throw busy(csv, "in this process");
      }
      ManifestLock lock = new ManifestLock(manifest);
      try {
        lock.take(csv, system);
      } catch (IOException | RuntimeException e) {
        lock.closeHandles();
        throw e;
      }
      HELD.put(manifest, lock);
      return lock;
    }
  }

  private void take(Path csv, SystemLock system) throws IOException {
    try {
      if (!system.take(channel)) {
        throw busy(csv, "in another process");
      }
    } catch (OverlappingFileLockException byAnotherClassLoader) {
      throw busy(csv, "in this process");
    } catch (IOException | UnsupportedOperationException noLocks) {
      byNoteAlone = true;
      RowAppender.warn(
          Text.format(
              "%s cannot be locked (%s), so only the record in its .sweep.lock keeps other sweeps"
                  + " out. Run one at a time on this file, or use a file system with locks.",
              csv, noLocks));
    }
    refuseRival(csv);
    LockOwner.claim(path, byNoteAlone);
    if (byNoteAlone) {
      // Fischer's protocol: of two that claim at once, the one whose note was overwritten yields.
      LockSupport.parkNanos(CLAIM_NANOS);
      refuseRival(csv);
    }
  }

  private void refuseRival(Path csv) throws IOException {
    Optional<String> rival = LockOwner.rival(path);
    if (rival.isPresent()) {
      throw busy(csv, rival.get());
    }
  }

  /** Shows other machines that the writer is alive, where no system lock does. */
  void renew() {
    if (byNoteAlone) {
      LockOwner.renew(path);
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
