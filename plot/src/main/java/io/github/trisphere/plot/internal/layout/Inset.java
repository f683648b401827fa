package io.github.trisphere.plot.internal.layout;

import io.github.trisphere.plot.internal.axes.Scale;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * An enlarged stretch of a panel's lines, put where it hides none of them.
 *
 * @param host the panel, with its y range stretched if that was the only way to make room
 * @param left the inset's left edge, as a share of the panel's width
 * @param bottom its lower edge, as a share of the panel's height
 */
public record Inset(Panel host, Panel detail, double left, double bottom) {
  private static final double WIDTH = 0.5;
  private static final double HEIGHT = 0.44;
  private static final double EDGE = 0.025;

  public static Optional<Inset> place(Panel panel) {
    Scale stretch = panel.inset();
    if (stretch == null || stretch.max() <= panel.x().min() || stretch.min() >= panel.x().max()) {
      return Optional.empty();
    }
    DoubleStream values =
        panel.lines().flatMapToDouble(line -> line.valuesBetween(stretch.min(), stretch.max()));
    Scale y = panel.y();
    boolean log = y.kind() == Scale.Kind.LOG;
    Scale near = Scale.around("", values.filter(value -> !log || value > 0)).withUnit(y.unit());
    // The axis may have become logarithmic since the stretch was chosen.
    double from =
        panel.x().kind() == Scale.Kind.LOG && stretch.min() <= 0 ? panel.x().min() : stretch.min();
    Panel detail =
        Panel.of(
            panel.x().withRange(from, stretch.max()).untitled(),
            (log ? near.logarithmic("y") : near).untitled(),
            panel.marks());
    double right = 1 - EDGE - WIDTH;
    double top = 1 - EDGE - HEIGHT;
    List<Inset> places = new ArrayList<>();
    for (double left : new double[] {right, EDGE}) {
      for (double bottom : new double[] {top, EDGE, top / 2}) {
        places.add(new Inset(panel, detail, left, bottom));
      }
    }
    for (double growth = 0.2; growth < 1.1 && !y.fixed(); growth += 0.2) {
      Panel raised = panel.withY(y.withRange(y.min(), y.valueAt(1 + growth)));
      Panel lowered = panel.withY(y.withRange(y.valueAt(-growth), y.max()));
      places.add(new Inset(raised, detail, right, top));
      places.add(new Inset(lowered, detail, right, EDGE));
    }
    return places.stream()
        .filter(inset -> inset.hidden() == 0)
        .findFirst()
        .or(() -> places.stream().min(Comparator.comparingLong(Inset::hidden)));
  }

  /** Counts the points and segments that the inset would cover or touch. */
  long hidden() {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        host.x().valueAt(left - EDGE / 2),
        host.y().valueAt(bottom - EDGE),
        host.x().valueAt(left + WIDTH + EDGE / 2),
        host.y().valueAt(bottom + HEIGHT + EDGE));
    return host.marks().stream().mapToLong(mark -> mark.crossings(box)).sum();
  }

  /** Returns the pixels of the inset with its labels, given the host's data area. */
  Rectangle2D box(Rectangle2D area) {
    return new Rectangle2D.Double(
        area.getX() + left * area.getWidth(),
        area.getMaxY() - (bottom + HEIGHT) * area.getHeight(),
        WIDTH * area.getWidth(),
        HEIGHT * area.getHeight());
  }
}
