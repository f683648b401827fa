package io.github.trisphere.analysis.internal.sweepfile;

import java.io.IOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes files outlast a power cut. On macOS only a channel's {@code force} empties the drive's own
 * cache. The channels are asynchronous ones, because an interrupt closes the usual kind.
 */
final class Disk {
  private Disk() {}

  /** Opens a channel through which a file can be forced or locked. */
  static AsynchronousFileChannel open(Path file) throws IOException {
    return AsynchronousFileChannel.open(file, StandardOpenOption.WRITE);
  }

  /** Returns the folders that get a new entry when a path is made, along with any above it. */
  static List<Path> foldersChangedBy(Path file) {
    List<Path> folders = new ArrayList<>();
    for (Path up = file.toAbsolutePath().getParent(); up != null; up = up.getParent()) {
      folders.add(up);
      if (Files.exists(up)) {
        break;
      }
    }
    return folders;
  }

  /** Forces a folder's entries, where the platform has a way to. */
  static void forceFolder(Path folder) {
    try (AsynchronousFileChannel channel =
        AsynchronousFileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a folder, and some network file systems cannot force one.
    }
  }
}
