package io.github.trisphere.plot.internal.views;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.plot.internal.axes.Ticks;
import io.github.trisphere.plot.internal.axes.Unit;
import io.github.trisphere.plot.internal.marks.Canvas;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Typeface;
import io.github.trisphere.plot.internal.views.SwimmerSketch.Ball;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * The names of a sketch's lengths and angles, and its scale bar. The lengths are marked outside the
 * swimmer, whatever its shape.
 *
 * @param behind the y at which L is marked
 * @param beside the x at which H is marked
 */
record SketchLabels(SwimmerSketch sketch, double behind, double beside) implements Mark {
  private static final MarkStyle GUIDE = MarkStyle.solid(Palette.GREY, 0.7);

  /** The pixels between a label's middle and what it names. */
  private static final double GAP = 14;

  /** A scale bar is at least this share of the panel's width, and at most 2.5 times that. */
  private static final double LEAST_BAR = 0.08;

  static SketchLabels of(SwimmerSketch sketch) {
    List<Ball> balls = sketch.reach();
    double back = balls.stream().mapToDouble(b -> b.centre().y() - b.radius()).min().orElseThrow();
    double front = balls.stream().mapToDouble(b -> b.centre().y() + b.radius()).max().orElseThrow();
    double side = balls.stream().mapToDouble(b -> b.centre().x() + b.radius()).max().orElseThrow();
    double room = 0.1 * Math.max(2 * side, 1.5 * (front - back));
    return new SketchLabels(sketch, Math.min(back, 0) - room, side + room);
  }

  /** Returns the places that a frame must hold beside the swimmer, each with room for a label. */
  List<Ball> reach() {
    double half = sketch.geometry().halfSpacing();
    return Stream.of(
            Vector3.of(-half, behind),
            Vector3.of(half, behind),
            Vector3.of(beside, 0),
            Vector3.of(beside, -sketch.geometry().bodyOffset()),
            Vector3.of(0, axisLength()))
        .map(place -> new Ball(place, 0.08 * beside))
        .toList();
  }

  private double axisLength() {
    return 1.1 * sketch.geometry().orbitRadius();
  }

  @Override
  public Layer layer() {
    return Layer.TOP;
  }

  @Override
  public void draw(Canvas canvas) {
    Pen pen = new Pen(canvas, sketch.state(), sketch.view());
    double gap = GAP * pen.pixel();
    axis(pen, sketch.view().across(), sketch.view().right(), 0.65, Vector3.of(0, gap));
    axis(pen, "y", Projection.Y, 1, Vector3.of(0, gap));
    if (sketch.view().equals(Projection.XY)) {
      SwimmerSketch.SIDES.forEach(bead -> labelOrbit(pen, bead, gap));
      labelScaffold(pen, gap);
      labelHeading(pen, gap);
    }
    scaleBar(canvas);
  }

  /** Draws a bar of a round length, in the unit of the horizontal axis, below the swimmer. */
  private static void scaleBar(Canvas canvas) {
    Unit unit = canvas.xScale().unit();
    double span = canvas.xScale().span() / unit.size();
    BigDecimal length = Ticks.step(LEAST_BAR * span);
    Rectangle2D area = canvas.area();
    double pixels = area.getWidth() * length.doubleValue() / span;
    double left = area.getMaxX() - pixels - GAP;
    canvas.fill(new Rectangle2D.Double(left, area.getMaxY() - 1, pixels, 3), Palette.INK);
    String label = (Ticks.label(length) + " " + unit.name()).strip();
    canvas.write(label, left + pixels / 2, area.getMaxY() - 11, Typeface.TICK);
  }

  private void axis(Pen pen, String name, Vector3 direction, double length, Vector3 shift) {
    // Seen from the side, the origin is among the beads, so the axes stand in a corner.
    Vector3 origin =
        sketch.view().equals(Projection.XY) ? Vector3.ZERO : Vector3.of(0, behind, -0.8 * beside);
    Vector3 arm = direction.scaledBy(length * axisLength());
    pen.arrow(share -> origin.plus(arm.scaledBy(share)));
    pen.write(name, "", origin.plus(arm).plus(shift));
  }

  /** Tells whether φ is an angle about the centre and b a radius, as they are in the paper. */
  private boolean isCircle() {
    return Pen.sampled(
            share ->
                sketch
                    .geometry()
                    .orbit()
                    .position(Angles.TURN * share)
                    .minus(Projection.X.turnedBy(-Angles.TURN * share)))
        .stream()
        .allMatch(miss -> miss.norm() < 1e-9);
  }

  private Vector3 spoke(Bead bead, double phase) {
    return sketch.ball(bead, phase).centre().minus(sketch.centre(bead));
  }

  private void labelOrbit(Pen pen, Bead bead, double gap) {
    double phase = sketch.phase(bead);
    String side = bead == Bead.LEFT ? "l" : "r";
    Vector3 centre = sketch.centre(bead);
    Ball ball = sketch.ball(bead, phase);
    Vector3 outward = spoke(bead, phase);
    outward = Projection.X.turnedBy(-Math.atan2(outward.y(), outward.x()));
    pen.write("R", side, ball.centre().plus(outward.scaledBy(ball.radius() + 1.3 * gap)));
    if (!isCircle()) {
      double far = phase + Math.PI;
      pen.head(sketch.ball(bead, far - 0.1).centre(), sketch.ball(bead, far).centre());
      return;
    }
    double clear = 1.3 * gap / sketch.geometry().orbitRadius();
    pen.arrow(share -> centre.plus(spoke(bead, share * phase).scaledBy(0.3)));
    pen.write(
        "φ", side, centre.plus(spoke(bead, phase < 0.6 ? -0.5 : phase / 2).scaledBy(0.3 + clear)));
  }

  private void labelScaffold(Pen pen, double gap) {
    Geometry geometry = sketch.geometry();
    Vector3 body = sketch.centre(Bead.BODY);
    Vector3 down = Vector3.of(0, behind);
    Vector3 left = sketch.centre(Bead.LEFT);
    Vector3 right = sketch.centre(Bead.RIGHT);
    pen.line(List.of(left, left.plus(down)), GUIDE);
    pen.line(List.of(Vector3.ZERO, down), GUIDE);
    measure(pen, "L", left.plus(down), down, Vector3.of(0, -gap));
    Vector3 inner = right.minus(Vector3.of(geometry.orbitRadius(), 0));
    if (isCircle()) {
      pen.line(List.of(right, right.plus(down)), GUIDE);
      pen.line(List.of(inner, inner.plus(down)), GUIDE);
    }
    measure(pen, "b", inner.plus(down), right.plus(down), Vector3.of(0, -gap));
    Vector3 out = Vector3.of(beside, 0);
    pen.line(List.of(right, out), GUIDE);
    pen.line(List.of(body, body.plus(out)), GUIDE);
    measure(pen, "H", out, body.plus(out), Vector3.of(gap, 0));
    boolean inside = geometry.bodyRadius() > 2.5 * gap;
    double away = inside ? gap : gap + 0.71 * geometry.bodyRadius();
    pen.ball(body, 1.5 * pen.pixel(), Palette.INK, Pen.THIN);
    pen.write("R", "b", body.plus(Vector3.of(-away - 0.3 * gap, -away)));
  }

  /** Marks a length by an arrow at each end. Where they would not fit, they point in at it. */
  private static void measure(Pen pen, String name, Vector3 from, Vector3 to, Vector3 shift) {
    double length = to.minus(from).norm();
    Vector3 along = length > 0 ? to.minus(from).scaledBy(1 / length) : Projection.Y;
    Vector3 tail = along.scaledBy((length < 22 * pen.pixel() ? -GAP : 1) * pen.pixel());
    pen.line(List.of(from.plus(tail), to.minus(tail)), Pen.THIN);
    pen.head(from.plus(tail), from);
    pen.head(to.minus(tail), to);
    pen.write(name, "", from.plus(to).scaledBy(0.5).plus(shift));
  }

  private void labelHeading(Pen pen, double gap) {
    double heading = Angles.centred(sketch.state().orientation());
    if (Math.abs(heading) > 0.1) {
      Vector3 up = Vector3.of(0, axisLength()).turnedBy(-heading);
      pen.line(List.of(Vector3.ZERO, up), MarkStyle.dashed(Palette.GREY, 1));
      pen.arrow(share -> up.turnedBy(share * heading).scaledBy(0.8));
      pen.write("θ", "", up.turnedBy(heading / 2).scaledBy(0.8 + gap / axisLength()));
    }
  }
}
