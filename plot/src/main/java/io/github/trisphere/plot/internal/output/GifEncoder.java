package io.github.trisphere.plot.internal.output;

import io.github.trisphere.plot.internal.marks.Palette;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes frames as a GIF that loops. */
public final class GifEncoder {
  private static final int[] INKS = {
    Palette.INK, Palette.GREY, Palette.BLUE, Palette.RED, Palette.GREEN
  };
  private static final int TINTS = 12;

  /** All frames share tints of the few inks, so that no colour flickers. */
  private final int[] palette = new int[INKS.length * TINTS + 1];

  private final Map<Integer, Integer> nearest = new HashMap<>();
  private final IndexColorModel model;

  private GifEncoder() {
    palette[0] = Palette.WHITE;
    for (int i = 0; i < INKS.length * TINTS; i++) {
      palette[i + 1] = Palette.mix(Palette.WHITE, INKS[i / TINTS], (i % TINTS + 1.0) / TINTS);
    }
    model = new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
  }

  /** Each frame is drawn when it is needed, and shown for so many hundredths of a second. */
  public static byte[] of(int frames, IntFunction<BufferedImage> frame, int delay) {
    Display.prepare();
    GifEncoder gif = new GifEncoder();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (int i = 0; i < frames; i++) {
        BufferedImage image = gif.indexed(frame.apply(i));
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), timing(delay, i == 0));
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
      }
      writer.endWriteSequence();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot encode the animation: " + e, e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private BufferedImage indexed(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    Arrays.setAll(
        pixels, i -> pixels[i] == -1 ? 0 : nearest.computeIfAbsent(pixels[i], this::find));
    BufferedImage result = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    result.getRaster().setPixels(0, 0, width, height, pixels);
    return result;
  }

  private int find(int rgb) {
    return IntStream.range(0, palette.length)
        .boxed()
        .min(Comparator.comparingInt(i -> distance(rgb, palette[i])))
        .orElseThrow();
  }

  private static int distance(int a, int b) {
    return IntStream.of(0, 8, 16).map(s -> Math.abs(((a >> s) & 255) - ((b >> s) & 255))).sum();
  }

  private static IIOMetadataNode timing(int delay, boolean first) {
    IIOMetadataNode root = new IIOMetadataNode("javax_imageio_gif_image_1.0");
    IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
    control.setAttribute("disposalMethod", "none");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    control.setAttribute("delayTime", Integer.toString(delay));
    root.appendChild(control);
    if (first) {
      IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      // A count of zero repeats for ever.
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    }
    return root;
  }
}
