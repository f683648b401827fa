package io.github.trisphere.plot;

import io.github.trisphere.core.Sample;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Reads back what a figure shows. */
final class Pictures {
  private Pictures() {}

  static Document svg(Figure figure, Path folder) throws Exception {
    Path file = figure.save(folder.resolve("figure.svg"));
    return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
  }

  static List<String> texts(Figure figure, Path folder) throws Exception {
    NodeList nodes = svg(figure, folder).getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  static Panel panel(Figure figure) {
    return figure.layout().panels().get(0);
  }

  /** Draws one panel's layers alone, filling a white square. */
  static BufferedImage dataArea(Figure figure, int side) {
    Panel panel = panel(figure);
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    Rectangle2D area = new Rectangle2D.Double(0, 0, side, side);
    Canvas canvas = new Canvas(image.createGraphics(), area, panel.x(), panel.y(), 1);
    canvas
        .g()
        .setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.fill(area, Palette.WHITE);
    panel.layers().forEach(layer -> layer.draw(canvas));
    return image;
  }

  /** Returns the colour that an image from dataArea has at a point in the data's units. */
  static int colourAt(BufferedImage image, Figure figure, double x, double y) {
    int column = (int) (panel(figure).x().share(x) * image.getWidth());
    int row = (int) ((1 - panel(figure).y().share(y)) * image.getHeight());
    return image.getRGB(column, row) & 0xffffff;
  }

  static int[] pixels(BufferedImage image) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .map(argb -> argb & 0xffffff)
        .toArray();
  }

  static long count(BufferedImage image, int rgb) {
    return Arrays.stream(pixels(image)).filter(pixel -> pixel == rgb).count();
  }

  static List<String> legend(Figure figure) {
    return panel(figure).legend().stream().map(Key::label).toList();
  }

  /** Returns a record with one sample to each unit of time. */
  static Trajectory trajectory(int samples, IntFunction<State> state) {
    return Trajectory.of(
        IntStream.range(0, samples).mapToObj(i -> new Sample(i, state.apply(i))).toList());
  }
}
