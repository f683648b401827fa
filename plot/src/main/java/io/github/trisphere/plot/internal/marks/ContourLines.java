package io.github.trisphere.plot.internal.marks;

import io.github.trisphere.plot.internal.axes.GridAxis;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.axes.Ticks;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The lines between a field's bands, each broken by its value where there is room. */
public record ContourLines(ScalarField field, ContourLevels levels) implements Contours {
  /** The field is traced on a mesh of so many pixels, so that the lines follow the bands. */
  private static final double MESH = 2.5;

  /** A field with more corners than this is noise at the figure's size, and gets no lines. */
  private static final int MOST_CORNERS = 40_000;

  private static final double[] LABEL_PLACES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.88};

  private record Curve(Ticks.Tick level, Points points) {}

  @Override
  public Contours withLevels(ContourLevels changed) {
    return new ContourLines(field, changed);
  }

  @Override
  public void draw(Canvas canvas) {
    List<Curve> curves = trace(canvas);
    List<Rectangle2D> labels = new ArrayList<>();
    for (Curve curve : curves) {
      place(curve, curves, labels, canvas.area())
          .ifPresent(
              box -> {
                labels.add(box);
                int ground = Palette.mix(levels.colour(curve.level.value()), Palette.WHITE, 0.7);
                canvas.fill(
                    new RoundRectangle2D.Double(
                        box.getX(), box.getY(), box.getWidth(), box.getHeight(), 6, 6),
                    ground);
                canvas.write(
                    curve.level.label(), box.getCenterX(), box.getCenterY(), Typeface.SMALL);
              });
    }
    for (Curve curve : curves) {
      Points open = new Points();
      for (int i = 0; i < curve.points.size(); i++) {
        double x = curve.points.x(i);
        double y = curve.points.y(i);
        if (labels.stream().anyMatch(box -> box.contains(x, y))) {
          open.lift();
        } else {
          open.addIfFurther(x, y, 0.5);
        }
      }
      double width = curve.level.value() == 0 ? 1.6 : 0.7;
      canvas.stroke(open.path(), MarkStyle.solid(Palette.INK, width));
    }
  }

  private List<Curve> trace(Canvas canvas) {
    double[] across = mesh(field.columns(), canvas.xScale(), canvas.area().getWidth());
    double[] up = mesh(field.rows(), canvas.yScale(), canvas.area().getHeight());
    double[] columns = Arrays.stream(across).map(field.columns()::position).toArray();
    double[][] values = new double[up.length][];
    for (int j = 0; j < up.length; j++) {
      double row = field.rows().position(up[j]);
      values[j] = Arrays.stream(columns).map(column -> field.between(column, row)).toArray();
    }
    double[] xs = Arrays.stream(across).map(canvas::x).toArray();
    double[] ys = Arrays.stream(up).map(canvas::y).toArray();
    List<Curve> curves = new ArrayList<>();
    int corners = 0;
    for (Ticks.Tick level : levels.cuts()) {
      for (double height : heights(level)) {
        for (Points points : MarchingSquares.trace(xs, ys, values, height)) {
          curves.add(new Curve(level, points));
          corners += points.size();
        }
      }
      if (corners > MOST_CORNERS) {
        return List.of();
      }
    }
    return curves;
  }

  /** Returns where a level is traced. A plateau has an edge to either side. */
  private double[] heights(Ticks.Tick level) {
    if (levels.plateaus().contains(level)) {
      return new double[] {Math.nextDown(level.value()), level.value()};
    }
    int index = levels.cuts().indexOf(level);
    // The lift keeps rounding errors about the level itself from drawing lines all over.
    return index == 0 || index == levels.cuts().size() - 1
        ? new double[0]
        : new double[] {level.value() + 1e-5 * levels.scale().span()};
  }

  private static double[] mesh(GridAxis axis, Scale scale, double pixels) {
    int steps = (int) Math.ceil(pixels / MESH);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> scale.valueAt((double) i / steps))
        .filter(value -> axis.cellOf(value) >= 0)
        .toArray();
  }

  /** Finds a box on a curve that is inside the frame, and clear of other curves and labels. */
  private static Optional<Rectangle2D> place(
      Curve curve, List<Curve> curves, List<Rectangle2D> labels, Rectangle2D area) {
    double width = Typeface.width(curve.level.label(), Typeface.SMALL) + 6;
    double height = Typeface.SMALL + 4;
    Points points = curve.points;
    if (points.size() * MESH < 3 * width + 30) {
      return Optional.empty();
    }
    for (double place : LABEL_PLACES) {
      int i = (int) (place * points.size());
      Rectangle2D box =
          new Rectangle2D.Double(points.x(i) - width / 2, points.y(i) - height / 2, width, height);
      if (area.contains(box)
          && labels.stream().noneMatch(box::intersects)
          && curves.stream().noneMatch(other -> !other.equals(curve) && enters(other, box))) {
        return Optional.of(box);
      }
    }
    return Optional.empty();
  }

  private static boolean enters(Curve curve, Rectangle2D box) {
    return IntStream.range(0, curve.points.size())
        .anyMatch(i -> box.contains(curve.points.x(i), curve.points.y(i)));
  }
}
