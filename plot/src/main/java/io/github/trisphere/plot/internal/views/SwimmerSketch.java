package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.plot.internal.marks.Canvas;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.views.Scene.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The swimmer in the lab frame: its scaffold, its orbits and its beads. Needs a true shape. */
record SwimmerSketch(Geometry geometry, State state, Projection view, SwimmerSketch.Detail detail)
    implements Mark {
  enum Detail {
    /** Leaves out the flagellar beads, for a mean over their orbits. */
    ORBITS,
    BEADS,
    /** Adds the flagella that the beads stand for, and the beads' sizes along their orbits. */
    FLAGELLA
  }

  static final List<Bead> SIDES = List.of(Bead.LEFT, Bead.RIGHT);

  private static final MarkStyle FLAGELLUM = MarkStyle.solid(0xd5ecd0, 6);
  private static final MarkStyle SCAFFOLD = MarkStyle.solid(Palette.GREY, 2.2);
  private static final int GHOSTS = 12;

  /** A sphere, in the cell frame if it is a swimmer's. */
  record Ball(Vector3 centre, double radius) {}

  /** Returns the centre of the body, or of a flagellar bead's orbit, in the cell frame. */
  Vector3 centre(Bead bead) {
    return switch (bead) {
      case LEFT -> Vector3.of(-geometry.halfSpacing(), 0);
      case RIGHT -> Vector3.of(geometry.halfSpacing(), 0);
      case BODY -> Vector3.of(0, -geometry.bodyOffset());
    };
  }

  double phase(Bead bead) {
    return Angles.wrapped(bead == Bead.LEFT ? state.leftPhase() : state.rightPhase());
  }

  Ball ball(Bead bead, double phase) {
    State resting = State.of(phase, 0);
    return new Ball(geometry.position(bead, resting), geometry.radius(bead, resting));
  }

  /** Returns a bead at so many phases, evenly round its orbit. */
  List<Ball> round(Bead bead, int count) {
    return IntStream.range(0, count).mapToObj(i -> ball(bead, TURN * i / count)).toList();
  }

  /** Returns the body, and the flagellar beads all round their orbits. */
  List<Ball> reach() {
    List<Ball> balls = new ArrayList<>(round(Bead.BODY, 1));
    SIDES.forEach(bead -> balls.addAll(round(bead, 48)));
    return balls;
  }

  @Override
  public void draw(Canvas canvas) {
    Pen pen = new Pen(canvas, state, view);
    if (detail == Detail.FLAGELLA) {
      SIDES.forEach(bead -> drawFlagellum(pen, bead));
      SIDES.forEach(bead -> drawSizes(pen, bead));
    }
    pen.line(List.of(centre(Bead.LEFT), centre(Bead.RIGHT)), SCAFFOLD);
    pen.line(List.of(Vector3.ZERO, centre(Bead.BODY)), SCAFFOLD);
    List<Part> parts = new ArrayList<>();
    parts.add(Part.sphere(centre(Bead.BODY), geometry.bodyRadius(), Palette.GREEN));
    for (Bead bead : SIDES) {
      Ball now = ball(bead, phase(bead));
      List<Vector3> shown = detail == Detail.ORBITS ? List.of() : List.of(now.centre);
      shown.forEach(place -> pen.line(List.of(centre(bead), place), SCAFFOLD));
      List<Vector3> orbit = Pen.sampled(share -> ball(bead, TURN * share).centre);
      parts.add(new Part(shown, now.radius, colour(bead), orbit, Scene.ORBIT));
    }
    new Scene(parts, state, view).draw(canvas);
  }

  private static int colour(Bead bead) {
    return bead == Bead.LEFT ? Palette.BLUE : Palette.RED;
  }

  private void drawFlagellum(Pen pen, Bead bead) {
    Vector3 root = centre(Bead.BODY).plus(Vector3.of(0, 0.8 * geometry.bodyRadius()));
    Vector3 tip = ball(bead, phase(bead)).centre;
    double height = Math.max(root.y(), tip.y()) + 0.7 * geometry.orbitRadius();
    Vector3 bend = Vector3.of(0.2 * tip.x(), height, 0.2 * tip.z());
    pen.line(
        Pen.sampled(
            t ->
                root.scaledBy((1 - t) * (1 - t))
                    .plus(bend.scaledBy(2 * t * (1 - t)))
                    .plus(tip.scaledBy(t * t))),
        FLAGELLUM);
  }

  private void drawSizes(Pen pen, Bead bead) {
    List<Ball> ghosts = round(bead, GHOSTS);
    if (ghosts.stream().anyMatch(ghost -> ghost.radius != ghosts.get(0).radius)) {
      MarkStyle outline = MarkStyle.solid(Palette.mix(Palette.WHITE, colour(bead), 0.6), 0.7);
      int tint = Palette.mix(Palette.WHITE, colour(bead), 0.12);
      ghosts.stream()
          .sorted(Comparator.comparingDouble(ghost -> -ghost.radius))
          .forEach(ghost -> pen.ball(ghost.centre, ghost.radius, tint, outline));
    }
  }
}
