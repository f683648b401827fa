package io.github.trisphere.plot.internal.views;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.Layout;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.views.SwimmerSketch.Ball;
import io.github.trisphere.plot.internal.views.SwimmerSketch.Detail;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Figures of the swimmer itself. One that leaves its plane is seen from above and from the side.
 */
public final class SwimmerView {
  private static final List<Projection> VIEWS = List.of(Projection.XY, Projection.ZY);

  private SwimmerView() {}

  public static Page schematic(Geometry geometry, State state) {
    if (!state.withPosition(Vector3.ZERO).isPlanar()) {
      // Lengths are foreshortened here, so the lab's axes stand in for their names.
      return frame(stage(geometry, List.of(state)), geometry, List.of(state));
    }
    SwimmerSketch above = new SwimmerSketch(geometry, state, Projection.XY, Detail.FLAGELLA);
    SketchLabels labels = SketchLabels.of(above);
    double margin = 0.08 * labels.beside();
    List<Ball> reach = new ArrayList<>(labels.reach());
    above.reach().forEach(ball -> reach.add(new Ball(ball.centre(), ball.radius() + margin)));
    Scale x = scale("", reach, List.of(state), Vector3::x).withKind(Scale.Kind.HIDDEN);
    Scale y = scale("", reach, List.of(state), Vector3::y).withKind(Scale.Kind.HIDDEN);
    Panel first = Panel.of(x, y, List.of(above, labels)).inTrueShape();
    if (geometry.orbit().isFlat()) {
      return Page.of("a swimmer", first, 760, 500);
    }
    State rest = State.of(state.meanPhase(), state.phaseDifference());
    SwimmerSketch side = new SwimmerSketch(geometry, rest, Projection.ZY, Detail.BEADS);
    Scale z = scale("", reach, List.of(rest), Vector3::z).withKind(Scale.Kind.HIDDEN);
    Scale along = scale("", reach, List.of(rest), Vector3::y).withKind(Scale.Kind.HIDDEN);
    List<Panel> panels =
        toOneScale(List.of(first, Panel.of(z, along, List.of(side, SketchLabels.of(side)))));
    List<Layout> parts =
        List.of(
            Layout.of(panels.get(0)).withTitle("from above"),
            Layout.of(panels.get(1)).withTitle("from the left"));
    return new Page("a swimmer", Layout.of(2, parts), 980, 500, false);
  }

  /** Returns bare panels that hold the swimmer whole in each of its states. */
  public static Page stage(Geometry geometry, List<State> states) {
    boolean flat = geometry.orbit().isFlat() && states.stream().allMatch(State::isPlanar);
    List<Ball> reach =
        new SwimmerSketch(geometry, states.get(0), Projection.XY, Detail.BEADS).reach();
    List<Panel> panels =
        VIEWS.stream()
            .limit(flat ? 1 : 2)
            .map(
                view ->
                    Panel.of(
                        scale(view.across(), reach, states, view::x),
                        scale(view.upward(), reach, states, view::y),
                        List.of()))
            .toList();
    return flat
        ? Page.of("a swimmer", panels.get(0).inTrueShape(), 560, 400)
        : Page.of("a swimmer", 2, toOneScale(panels), 840, 400);
  }

  /** Puts the swimmer on a stage in the last of some states, with its body's trail through all. */
  public static Page frame(Page stage, Geometry geometry, List<State> states) {
    List<Vector3> trail = states.stream().map(each -> geometry.position(Bead.BODY, each)).toList();
    Iterator<Projection> views = VIEWS.iterator();
    State last = states.get(states.size() - 1);
    return stage.map(
        panel -> {
          Projection view = views.next();
          Mark line = view.of(List.of(trail)).line(MarkStyle.solid(Palette.GREEN, 1));
          return panel.withMarks(
              List.of(line, new SwimmerSketch(geometry, last, view, Detail.BEADS)));
        });
  }

  static List<Panel> toOneScale(List<Panel> panels) {
    double width = panels.stream().mapToDouble(panel -> panel.x().span()).max().orElseThrow();
    double height = panels.stream().mapToDouble(panel -> panel.y().span()).max().orElseThrow();
    return panels.stream()
        .map(p -> p.withX(p.x().withSpan(width)).withY(p.y().withSpan(height)).inTrueShape())
        .toList();
  }

  /** Returns the scale that holds some balls whole in each of some poses. */
  static Scale scale(
      String name, List<Ball> balls, List<State> states, ToDoubleFunction<Vector3> coordinate) {
    DoubleStream.Builder ends = DoubleStream.builder();
    for (State state : states) {
      for (Ball ball : balls) {
        double middle = coordinate.applyAsDouble(Pen.inLab(state, ball.centre()));
        ends.add(middle - ball.radius()).add(middle + ball.radius());
      }
    }
    return Scale.around(name, ends.build());
  }
}
