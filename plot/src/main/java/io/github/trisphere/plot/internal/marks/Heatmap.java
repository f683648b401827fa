package io.github.trisphere.plot.internal.marks;

import static java.awt.RenderingHints.KEY_ANTIALIASING;
import static java.awt.RenderingHints.VALUE_ANTIALIAS_OFF;
import static java.awt.RenderingHints.VALUE_ANTIALIAS_ON;

import io.github.trisphere.plot.internal.axes.GridAxis;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** A colour for each cell of a grid, with no seams between them. Failed cells are hatched. */
public final class Heatmap implements Mark {
  private static final long serialVersionUID = 1;

  public static final int FAILED = -1;

  /** Leaves a cell as the marks below have drawn it. */
  public static final int CLEAR = -2;

  /** Beyond so many runs of one colour an image is smaller than rectangles. */
  private static final int MOST_RUNS = 2500;

  private static final double HATCH_SPACING = 10;

  private record Run(int row, int from, int to, int rgb) {}

  private final GridAxis columns;
  private final GridAxis rows;
  private final int[] colours;

  /** The function gives the colour at a column and a row. */
  public Heatmap(GridAxis columns, GridAxis rows, IntBinaryOperator colour) {
    this.columns = columns;
    this.rows = rows;
    int width = columns.size();
    colours = new int[width * rows.size()];
    Arrays.setAll(colours, k -> colour.applyAsInt(k % width, k / width));
  }

  public boolean hasFailures() {
    return Arrays.stream(colours).anyMatch(rgb -> rgb == FAILED);
  }

  @Override
  public Layer layer() {
    return Layer.MAP;
  }

  @Override
  public void draw(Canvas canvas) {
    List<Run> runs = runs();
    if (runs.size() > MOST_RUNS) {
      paintPixels(canvas);
      return;
    }
    Path2D failed = new Path2D.Double();
    // Each run reaches a pixel under the later ones, so that the page never shows between them.
    canvas.g().setRenderingHint(KEY_ANTIALIASING, VALUE_ANTIALIAS_OFF);
    for (Run run : runs) {
      int lap = run.rgb == FAILED ? 0 : 1;
      Rectangle2D box = new Rectangle2D.Double();
      box.setFrameFromDiagonal(
          Math.rint(canvas.x(columns.edge(run.from))),
          Math.rint(canvas.y(rows.edge(run.row))),
          Math.rint(canvas.x(columns.edge(run.to))) + lap,
          Math.rint(canvas.y(rows.edge(run.row + 1))) - lap);
      if (run.rgb == FAILED) {
        failed.append(box, false);
      } else {
        canvas.fill(box, run.rgb);
      }
    }
    if (hasFailures()) {
      canvas.fill(failed, Palette.WHITE);
    }
    canvas.g().setRenderingHint(KEY_ANTIALIASING, VALUE_ANTIALIAS_ON);
    if (hasFailures()) {
      hatch(canvas, failed);
    }
  }

  private List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    int width = columns.size();
    for (int row = 0; row < rows.size() && runs.size() <= MOST_RUNS; row++) {
      int from = 0;
      for (int to = 1; to <= width; to++) {
        int rgb = colours[row * width + from];
        if (to == width || colours[row * width + to] != rgb) {
          if (rgb != CLEAR) {
            runs.add(new Run(row, from, to, rgb));
          }
          from = to;
        }
      }
    }
    return runs;
  }

  private static void hatch(Canvas canvas, Shape region) {
    Rectangle2D area = canvas.area();
    Path2D lines = new Path2D.Double();
    double rise = area.getHeight();
    for (double x = area.getMinX() - rise; x < area.getMaxX(); x += HATCH_SPACING) {
      lines.append(new Line2D.Double(x, area.getMinY(), x + rise, area.getMaxY()), false);
      lines.append(new Line2D.Double(x, area.getMaxY(), x + rise, area.getMinY()), false);
    }
    Shape clip = canvas.g().getClip();
    canvas.g().clip(region);
    canvas.stroke(lines, MarkStyle.solid(Palette.GREY, 0.6));
    canvas.g().setClip(clip);
  }

  private void paintPixels(Canvas canvas) {
    BufferedImage image = canvas.blankImage();
    int width = image.getWidth();
    int height = image.getHeight();
    int[] column = new int[width];
    Arrays.setAll(column, x -> columns.cellOf(canvas.xScale().valueAt((x + 0.5) / width)));
    int pitch = (int) Math.max(2, HATCH_SPACING * canvas.density());
    for (int y = 0; y < height; y++) {
      int row = rows.cellOf(canvas.yScale().valueAt(1 - (y + 0.5) / height));
      for (int x = 0; x < width && row >= 0; x++) {
        int rgb = column[x] < 0 ? CLEAR : colours[row * columns.size() + column[x]];
        if (rgb == FAILED) {
          rgb = (x + y) % pitch == 0 || (x - y) % pitch == 0 ? Palette.GREY : Palette.WHITE;
        }
        image.setRGB(x, y, rgb == CLEAR ? 0 : 0xff000000 | rgb);
      }
    }
    canvas.paint(image);
  }
}
