package io.github.trisphere.plot.internal.marks;

import io.github.trisphere.plot.internal.axes.GridAxis;
import io.github.trisphere.plot.internal.axes.Scale;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;

/** A field in the colours of its levels, drawn as an image. */
public record FilledContours(ScalarField field, ContourLevels levels) implements Contours {
  @Override
  public Layer layer() {
    return Layer.MAP;
  }

  @Override
  public Contours withLevels(ContourLevels changed) {
    return new FilledContours(field, changed);
  }

  @Override
  public void draw(Canvas canvas) {
    BufferedImage image = canvas.blankImage();
    double[] columns = positions(field.columns(), canvas.xScale(), image.getWidth());
    double[] rows = positions(field.rows(), canvas.yScale(), image.getHeight());
    int[] line = new int[columns.length];
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < line.length; x++) {
        double value =
            columns[x] < 0 || rows[y] < 0 ? Double.NaN : field.between(columns[x], rows[y]);
        line[x] = Double.isFinite(value) ? 0xff000000 | levels.colour(value) : 0;
      }
      image.setRGB(0, rows.length - 1 - y, line.length, 1, line, 0, line.length);
    }
    canvas.paint(image);
  }

  /** Returns each pixel's fractional index, or −1 outside the grid. */
  private static double[] positions(GridAxis axis, Scale scale, int pixels) {
    return IntStream.range(0, pixels)
        .mapToDouble(i -> scale.valueAt((i + 0.5) / pixels))
        .map(value -> axis.cellOf(value) < 0 ? -1 : axis.position(value))
        .toArray();
  }
}
