package io.github.trisphere.plot.internal.output;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Folders;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes finished pictures to files. */
public final class ImageFiles {
  private ImageFiles() {}

  /** Returns a file's extension in lower case, if it is one of those allowed. */
  public static String extension(Path file, String... allowed) {
    String name = String.valueOf(Checks.notNull("file", file).getFileName());
    for (String extension : allowed) {
      if (name.toLowerCase(Locale.ROOT).endsWith(extension)) {
        return extension;
      }
    }
    throw Checks.invalid("file", file, "a name that ends in " + String.join(" or ", allowed));
  }

  /** Takes the whole picture, so that a failure to draw cannot spoil an earlier file. */
  public static Path write(Path file, byte[] picture) {
    try {
      return Files.write(Folders.makeFor(file), picture);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the figure to " + file + ": " + e, e);
    }
  }

  public static <T extends OutputStream> T writePng(RenderedImage image, T out) {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
      return out;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot encode the image: " + e, e);
    }
  }
}
