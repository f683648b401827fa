package io.github.trisphere.core.internal.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the folders that a file to be written needs. */
public final class Folders {
  private Folders() {}

  /** Makes any that are missing above the file, and returns the file. */
  public static Path makeFor(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    // createDirectories may refuse a symbolic link to a folder.
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return file;
  }
}
