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
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes finished pictures to files. */
public final class ImageFiles {
  /** A pixel of a figure is that of CSS, so it has one size on paper in every format. */
  static final int PIXELS_PER_INCH = 96;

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

  /** Encodes an image that has so many pixels to each of the figure's along a side. */
  public static <T extends OutputStream> T writePng(RenderedImage image, double scale, T out) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      String perMetre = Long.toString(Math.round(scale * PIXELS_PER_INCH / 0.0254));
      IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
      resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
      resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
      resolution.setAttribute("unitSpecifier", "meter");
      IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
      root.appendChild(resolution);
      metadata.mergeTree(root.getNodeName(), root);
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot encode the image: " + e, e);
    } finally {
      writer.dispose();
    }
    return out;
  }
}
