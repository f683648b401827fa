package io.github.trisphere.plot.internal.views;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Canvas;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Points;
import io.github.trisphere.plot.internal.marks.Style;
import io.github.trisphere.plot.internal.marks.Typeface;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** The swimmer in the lab frame: its scaffold, its orbits and its beads. Needs a true shape. */
public record SwimmerSketch(Geometry geometry, State state, SwimmerSketch.Detail detail)
    implements Mark {
  public enum Detail {
    /** Leaves out the flagellar beads, for a mean over their orbits. */
    ORBITS,
    BEADS,
    /** Adds the outline of a cell, and names the lengths and angles. */
    LABELS
  }

  private static final int CELL = 0xd5ecd0;
  private static final Style THIN = Style.solid(Palette.INK, 0.9);

  /** Returns a bare panel that holds the swimmer whole in each of its states. */
  public static Panel frame(Geometry geometry, List<State> states, double margin) {
    Points rim = new Points();
    for (State state : states) {
      SwimmerSketch sketch = new SwimmerSketch(geometry, state, Detail.BEADS);
      for (Bead bead : Bead.values()) {
        Vector3 centre = sketch.inLab(sketch.centre(bead));
        double reach =
            geometry.radius(bead) + geometry.orbitRadius() * (margin + (bead == Bead.BODY ? 0 : 1));
        rim.add(centre.x() - reach, centre.y() - reach);
        rim.add(centre.x() + reach, centre.y() + reach);
      }
    }
    Scale x = Scale.around("x", Arrays.stream(rim.xs()));
    return Panel.of(x, Scale.around("y", Arrays.stream(rim.ys())), List.of()).inTrueShape();
  }

  public static Page schematic(Geometry geometry, State state) {
    Panel frame = frame(geometry, List.of(state), 0.45);
    Scale x = Scale.of("", frame.x().min(), frame.x().max(), Scale.Kind.HIDDEN);
    Scale y = Scale.of("", frame.y().min(), frame.y().max(), Scale.Kind.HIDDEN);
    Panel panel = Panel.of(x, y, List.of(new SwimmerSketch(geometry, state, Detail.LABELS)));
    return Page.of("a swimmer", panel.inTrueShape(), 760, 500);
  }

  /** Returns the centre of the body, or of a flagellar bead's orbit, in the cell frame. */
  private Vector3 centre(Bead bead) {
    return switch (bead) {
      case LEFT -> Vector3.of(-geometry.halfSpacing(), 0);
      case RIGHT -> Vector3.of(geometry.halfSpacing(), 0);
      case BODY -> Vector3.of(0, -geometry.bodyOffset());
    };
  }

  private Vector3 inLab(Vector3 inCell) {
    return inCell.turnedBy(state.orientation()).plus(Vector3.of(state.x(), state.y()));
  }

  /** Returns the point of the cell frame at a phase about an orbit's centre, in orbit radii. */
  private Vector3 onOrbit(Bead bead, double phase, double radius) {
    Vector3 outward = Vector3.of((bead == Bead.LEFT ? 1 : -1) * Math.cos(phase), Math.sin(phase));
    return centre(bead).plus(outward.scaledBy(radius * geometry.orbitRadius()));
  }

  private double phase(Bead bead) {
    return Angles.wrapped(bead == Bead.LEFT ? state.leftPhase() : state.rightPhase());
  }

  @Override
  public void draw(Canvas canvas) {
    Pen pen = new Pen(canvas);
    List<Bead> flagella = List.of(Bead.LEFT, Bead.RIGHT);
    if (detail == Detail.LABELS) {
      pen.outlineCell(flagella);
    }
    Style scaffold = Style.solid(Palette.GREY, 2.2);
    pen.line(centre(Bead.LEFT), centre(Bead.RIGHT), scaffold);
    pen.line(Vector3.ZERO, centre(Bead.BODY), scaffold);
    for (Bead bead : flagella) {
      canvas.stroke(pen.circle(centre(bead), geometry.orbitRadius()), Style.dashed(Palette.INK, 1));
      if (detail != Detail.ORBITS) {
        Vector3 position = onOrbit(bead, phase(bead), 1);
        pen.line(centre(bead), position, scaffold);
        pen.ball(position, geometry.beadRadius(), bead == Bead.LEFT ? Palette.BLUE : Palette.RED);
      }
    }
    pen.ball(centre(Bead.BODY), geometry.bodyRadius(), Palette.GREEN);
    if (detail == Detail.LABELS) {
      flagella.forEach(pen::labelOrbit);
      pen.labelScaffold();
    }
  }

  /** Draws in the coordinates of the cell frame. */
  private final class Pen {
    private final Canvas canvas;

    /** The length of a pixel. */
    private final double pixel;

    Pen(Canvas canvas) {
      this.canvas = canvas;
      pixel = canvas.xScale().span() / canvas.area().getWidth();
    }

    Point2D at(Vector3 inCell) {
      Vector3 point = inLab(inCell);
      return new Point2D.Double(canvas.x(point.x()), canvas.y(point.y()));
    }

    Shape circle(Vector3 centre, double radius) {
      return Style.dot(0, 2 * radius / pixel).shape(at(centre).getX(), at(centre).getY());
    }

    void line(Vector3 from, Vector3 to, Style style) {
      canvas.stroke(new Line2D.Double(at(from), at(to)), style);
    }

    void ball(Vector3 centre, double radius, int rgb) {
      Shape ball = circle(centre, Math.max(radius, 3.5 * pixel));
      canvas.fill(ball, rgb);
      canvas.stroke(ball, THIN);
    }

    void head(Vector3 from, Vector3 tip) {
      Point2D a = at(from);
      Point2D b = at(tip);
      if (a.distance(b) > 0) {
        canvas.arrowhead(
            b.getX(), b.getY(), b.getX() - a.getX(), b.getY() - a.getY(), 8, Palette.INK);
      }
    }

    void write(String symbol, String subscript, Vector3 place) {
      Point2D point = at(place);
      canvas.write(symbol, point.getX(), point.getY(), Typeface.TITLE);
      if (!subscript.isEmpty()) {
        double shift =
            Typeface.width(symbol, Typeface.TITLE) + Typeface.width(subscript, Typeface.TICK);
        canvas.write(subscript, point.getX() + shift / 2, point.getY() + 6, Typeface.TICK);
      }
    }

    /** Draws an arrow along a curve, whose parameter runs from 0 to 1. */
    void arc(DoubleFunction<Vector3> curve) {
      Points points = new Points();
      for (int i = 0; i <= 48; i++) {
        Point2D point = at(curve.apply(i / 48.0));
        points.add(point.getX(), point.getY());
      }
      canvas.stroke(points.path(), THIN);
      head(curve.apply(0.9), curve.apply(1));
    }

    void outlineCell(List<Bead> flagella) {
      double b = geometry.orbitRadius();
      Vector3 body = centre(Bead.BODY);
      double radius = geometry.bodyRadius() + 0.55 * b;
      canvas.fill(circle(body, radius), CELL);
      Vector3 root = body.plus(Vector3.of(0, 0.8 * radius));
      for (Bead bead : flagella) {
        Vector3 tip = onOrbit(bead, phase(bead), 1);
        Point2D bend = at(Vector3.of(0.2 * tip.x(), Math.max(root.y(), tip.y()) + 0.7 * b));
        Path2D flagellum = new Path2D.Double();
        flagellum.moveTo(at(root).getX(), at(root).getY());
        flagellum.quadTo(bend.getX(), bend.getY(), at(tip).getX(), at(tip).getY());
        canvas.stroke(flagellum, Style.solid(CELL, 7));
      }
    }

    void labelOrbit(Bead bead) {
      double phase = phase(bead);
      double clear = 18 * pixel / geometry.orbitRadius();
      String side = bead == Bead.LEFT ? "l" : "r";
      arc(share -> onOrbit(bead, share * phase, 0.3));
      write("φ", side, onOrbit(bead, phase < 0.6 ? -0.5 : phase / 2, 0.3 + clear));
      double rim = 1 + geometry.beadRadius() / geometry.orbitRadius();
      write("R", side, onOrbit(bead, phase, rim + clear));
      if (bead == Bead.LEFT) {
        write("b", "", onOrbit(bead, phase + 1.1 * clear, 0.6));
      }
    }

    /** Marks L by a dimension line at some height. */
    void labelSpacing(double height, double gap) {
      Vector3 outer = Vector3.of(-geometry.halfSpacing(), height);
      Vector3 inner = Vector3.of(0, height);
      line(centre(Bead.LEFT), outer, Style.solid(Palette.GREY, 0.7));
      line(outer, inner, THIN);
      head(outer, inner);
      head(inner, outer);
      double middle = (geometry.orbitRadius() - geometry.halfSpacing()) * 0.62;
      write("L", "", Vector3.of(middle, height - gap));
    }

    void labelScaffold() {
      double b = geometry.orbitRadius();
      double back = geometry.bodyOffset() < 0 ? 1 : -1;
      Vector3 body = centre(Bead.BODY);
      double gap = 14 * pixel;
      write("R", "b", body.plus(Vector3.of(0, back * (geometry.bodyRadius() + gap))));
      double beside = geometry.bodyRadius() + gap;
      boolean covered = Math.abs(body.y()) / 2 < beside;
      labelSpacing(covered && back < 0 ? body.y() - beside - 1.6 * gap : -0.8 * gap, gap);
      double level = back * Math.max(gap, 0.35 * Math.abs(body.y()));
      write("H", "", Vector3.of(covered ? beside : gap, level));
      for (Vector3 axis : List.of(Vector3.of(0.7 * b, 0), Vector3.of(0, 1.1 * b))) {
        line(Vector3.ZERO, axis, THIN);
        head(Vector3.ZERO, axis);
      }
      write("x", "", Vector3.of(0.7 * b, gap));
      write("y", "", Vector3.of(0, 1.1 * b + gap));
      double tilt = Angles.centred(state.orientation());
      if (Math.abs(tilt) > 0.1) {
        Vector3 up = Vector3.of(0, 1.1 * b).turnedBy(-tilt);
        line(Vector3.ZERO, up, Style.dashed(Palette.GREY, 1));
        arc(share -> up.turnedBy(share * tilt).scaledBy(0.8));
        write("θ", "", up.turnedBy(tilt / 2).scaledBy(0.8 + gap / b));
      }
    }
  }
}
