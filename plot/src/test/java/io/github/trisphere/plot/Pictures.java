package io.github.trisphere.plot;

import io.github.trisphere.core.Sample;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.plot.internal.layout.LegendEntry;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Canvas;
import io.github.trisphere.plot.internal.marks.Palette;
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
public final class Pictures {
  private Pictures() {}

  public static Document svg(Figure figure, Path folder) throws Exception {
    Path file = figure.save(folder.resolve("figure.svg"));
    return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
  }

  public static List<String> texts(Figure figure, Path folder) throws Exception {
    NodeList nodes = svg(figure, folder).getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  public static Figure withoutBar(Figure figure) {
    return figure.map(panel -> panel.withBar(null));
  }

  public static Panel panel(Figure figure) {
    return figure.page().layout().panels().get(0);
  }

  /** Draws one panel's marks alone, filling a white square. */
  public static BufferedImage dataArea(Figure figure, int side) {
    return dataArea(panel(figure), side);
  }

  public static BufferedImage dataArea(Panel panel, int side) {
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    Rectangle2D area = new Rectangle2D.Double(0, 0, side, side);
    Canvas canvas = new Canvas(image.createGraphics(), area, panel.x(), panel.y(), 1);
    canvas
        .g()
        .setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.fill(area, Palette.WHITE);
    panel.marks().forEach(mark -> mark.draw(canvas));
    return image;
  }

  /** Returns the colour that an image from dataArea has at a point in the data's units. */
  public static int colourAt(BufferedImage image, Figure figure, double x, double y) {
    int column = (int) (panel(figure).x().share(x) * image.getWidth());
    int row = (int) ((1 - panel(figure).y().share(y)) * image.getHeight());
    return image.getRGB(column, row) & 0xffffff;
  }

  public static int[] pixels(BufferedImage image) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .map(argb -> argb & 0xffffff)
        .toArray();
  }

  public static long count(BufferedImage image, int rgb) {
    return Arrays.stream(pixels(image)).filter(pixel -> pixel == rgb).count();
  }

  public static List<String> legend(Figure figure) {
    return panel(figure).shownLegend().stream().map(LegendEntry::label).toList();
  }

  /** Returns a record with one sample to each unit of time. */
  public static Trajectory trajectory(int samples, IntFunction<State> state) {
    return Trajectory.of(
        IntStream.range(0, samples).mapToObj(i -> new Sample(i, state.apply(i))).toList());
  }
}
