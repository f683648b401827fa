package io.github.trisphere.analysis.internal.sweepfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A note beside a manifest that names the process which is writing. It stands in for the system's
 * lock, which that process loses if it so much as copies the manifest.
 *
 * <p>It holds the process's number, its start, since numbers are used again, and the manifest's
 * path, so that a backup of the note locks nothing. On a file system without locks it also names
 * the machine. No other machine can ask after that process, so they go by the note's age.
 */
final class LockOwner {
  private static final Pattern NOTE =
      Pattern.compile("(?s)(\\d{1,18})(?:@([^\n]*))?\n(\\d{1,18})\n(.*)\n");
  private static final int MAX_BYTES = 1 << 16;

  /** Linux counts a start from the time of booting, which moves as the clock is adjusted. */
  private static final long CLOCK_DRIFT_MILLIS = 2000;

  /** A writer renews its note every five seconds. The rest allows for clocks that disagree. */
  private static final long EXPIRY_SECONDS = 120;

  private LockOwner() {}

  private static Path beside(Path manifest) {
    return manifest.resolveSibling(manifest.getFileName() + ".lock");
  }

  /** Says where the process of the note is, if that is not this one and is still running. */
  static Optional<String> rival(Path manifest) throws IOException {
    Matcher note;
    try (InputStream in = Files.newInputStream(beside(manifest))) {
      note = NOTE.matcher(new String(in.readNBytes(MAX_BYTES), UTF_8));
    } catch (NoSuchFileException | AccessDeniedException e) {
      return Optional.empty();
    }
    if (!note.matches() || !note.group(4).equals(manifest.toString())) {
      return Optional.empty();
    }
    if (note.group(2) != null && !note.group(2).equals(host())) {
      long age = (System.currentTimeMillis() - beside(manifest).toFile().lastModified()) / 1000;
      String where = "on %s (if that one has crashed, the file is free in %d s)";
      return age < EXPIRY_SECONDS
          ? Optional.of(Text.format(where, note.group(2), EXPIRY_SECONDS - age))
          : Optional.empty();
    }
    long started = Long.parseLong(note.group(3));
    return ProcessHandle.of(Long.parseLong(note.group(1)))
        .filter(process -> !process.equals(ProcessHandle.current()))
        .filter(process -> Math.abs(start(process) - started) <= CLOCK_DRIFT_MILLIS)
        // One that was killed counts as alive until its parent waits for it, but has no command.
        .filter(process -> process.info().commandLine().or(process.info()::command).isPresent())
        .map(process -> "in another process, number " + process.pid());
  }

  /** Returns this machine's name, without asking the network as InetAddress would. */
  private static String host() throws IOException {
    Path linux = Path.of("/proc/sys/kernel/hostname");
    return Files.isReadable(linux)
        ? Files.readString(linux).strip()
        : System.getenv()
            .getOrDefault("COMPUTERNAME", System.getenv().getOrDefault("HOSTNAME", ""));
  }

  private static long start(ProcessHandle process) {
    return process.info().startInstant().orElse(Instant.EPOCH).toEpochMilli();
  }

  static void claim(Path manifest, boolean withHost) throws IOException {
    ProcessHandle self = ProcessHandle.current();
    String process = self.pid() + (withHost ? "@" + host() : "");
    try {
      release(manifest);
      Files.writeString(beside(manifest), process + "\n" + start(self) + "\n" + manifest + "\n");
    } catch (AccessDeniedException e) {
      // In a folder that takes no new file, the system's lock must do.
    }
  }

  static void renew(Path manifest) {
    // Should this fail, the RowAppender still stops when another process writes.
    boolean unused = beside(manifest).toFile().setLastModified(System.currentTimeMillis());
  }

  static void release(Path manifest) throws IOException {
    if (Files.isWritable(manifest.resolveSibling("."))) {
      Files.deleteIfExists(beside(manifest));
    }
  }
}
