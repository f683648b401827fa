package io.github.trisphere.plot.internal.views;

import io.github.trisphere.colony.Body;
import io.github.trisphere.colony.Colony;
import io.github.trisphere.colony.ColonySnapshot;
import io.github.trisphere.colony.ColonyState;
import io.github.trisphere.colony.Cycle;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.views.Scene.Part;
import io.github.trisphere.plot.internal.views.SwimmerSketch.Ball;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Figures of a colony to scale, alone or in its flow. */
public final class ColonyView {
  /** No more cilia than this, over all states, are looked at to fit the axes. */
  private static final int MOST_CILIA = 5000;

  /** A colony is flat if it is thinner than this share of its size. */
  private static final double FLAT = 1e-6;

  /** A mean flow costs a hundred times an instant's, and is smoother. */
  private static final int MEAN_SIDE = 51;

  private static final int MEAN_SHAPES = 10;
  private static final int CURVE_POINTS = 49;

  private ColonyView() {}

  /** Draws the first of some states, on axes that hold them all. */
  public static Page of(List<ColonyState> states) {
    long cilia = (long) states.size() * states.get(0).colony().ciliumCount();
    int stride = 1 + (int) (cilia / MOST_CILIA);
    List<Ball> reach =
        IntStream.iterate(states.size() - 1, i -> i >= 0, i -> i - stride)
            .boxed()
            .flatMap(i -> parts(states.get(i), false).stream())
            .flatMap(Part::reach)
            .toList();
    List<Projection> views =
        plane(reach)
            .map(List::of)
            .orElse(List.of(Projection.OBLIQUE, Projection.XY, Projection.XZ));
    List<Part> parts = parts(states.get(0), false);
    List<Panel> panels =
        SwimmerView.toOneScale(views.stream().map(view -> panel(reach, parts, view)).toList());
    double shape = panels.get(0).y().span() / panels.get(0).x().span();
    return panels.size() > 1
        ? Page.of("a colony", 3, panels, 1200, 400)
        : Page.of("a colony", panels.get(0), 720, (int) Math.min(560, 130 + 620 * shape));
  }

  /** Puts another state in a figure that {@link #of} made. */
  public static Page frame(Page stage, ColonyState state) {
    List<Part> parts = parts(state, false);
    UnaryOperator<Mark> moved = mark -> new Scene(parts, Pen.LAB, ((Scene) mark).view());
    return stage.map(panel -> panel.withMarks(panel.marks().stream().map(moved).toList()));
  }

  public static Page flow(ColonySnapshot now) {
    return flow(now::flow, parts(now.state(), false), FlowView.SIDE);
  }

  public static Page flow(Cycle cycle) {
    Colony colony = cycle.start().colony();
    Stream<ColonyState> shapes = cycle.trajectory(MEAN_SHAPES).stream().skip(1);
    if (colony.bodyCount() == 1 && !colony.body(0).isHeld()) {
      // The mean flow of a free body is in its own frame.
      Body body = Body.of(colony.body(0).radius(), colony.body(0).cilia());
      Colony home = Colony.of(colony.mobility()).plus(body);
      shapes = shapes.map(state -> home.start(state.phases()));
    }
    List<Part> parts = shapes.flatMap(state -> parts(state, true).stream()).toList();
    VectorField mean = cycle.meanFlow();
    return flow(point -> mean.at(point, 0), parts, MEAN_SIDE);
  }

  private static Page flow(UnaryOperator<Vector3> flow, List<Part> parts, int side) {
    List<Ball> reach = parts.stream().flatMap(Part::reach).toList();
    Projection view = plane(reach).orElse(Projection.XY);
    Panel box = panel(reach, parts, view);
    double depth = scale("", reach, view::nearness).valueAt(0.5);
    Vector3 centre = view.point(box.x().valueAt(0.5), box.y().valueAt(0.5), depth);
    double halfWidth = Math.max(box.x().span(), box.y().span());
    return FlowView.of(flow, view, centre, halfWidth, side, box.marks().get(0));
  }

  /** Returns the bodies and the cilia. For a mean over a beat, the cilia are thin and beadless. */
  private static List<Part> parts(ColonyState state, boolean mean) {
    Colony colony = state.colony();
    List<Part> parts = new ArrayList<>();
    for (int j = 0; j < colony.bodyCount(); j++) {
      parts.add(Part.sphere(state.position(j), colony.body(j).radius(), Palette.GREEN));
    }
    for (int i = 0; i < colony.ciliumCount(); i++) {
      boolean rotor = colony.cilium(i).waveform().isEmpty();
      // Two rotors have the colours of a swimmer's left and right.
      int rgb = rotor && i == 1 && colony.ciliumCount() == 2 ? Palette.RED : Palette.BLUE;
      parts.add(
          new Part(
              mean ? List.of() : state.beadPositions(i),
              state.beadRadius(i),
              rotor ? rgb : Palette.mix(Palette.WHITE, rgb, 0.3),
              state.curve(i, CURVE_POINTS),
              rotor ? Scene.ORBIT : MarkStyle.solid(rgb, mean ? 1 : 2)));
    }
    return parts;
  }

  /** Returns the view along the axis across which a colony is flat, if there is one. */
  static Optional<Projection> plane(List<Ball> reach) {
    return Stream.of(Projection.XY, Projection.XZ, Projection.YZ)
        .filter(
            view ->
                Extent.of(reach.stream().map(Ball::centre).mapToDouble(view::nearness)).span()
                    <= FLAT * scale("", reach, view::x).span())
        .findFirst();
  }

  static Panel panel(List<Ball> reach, List<Part> parts, Projection view) {
    return Panel.of(
        scale(view.across(), reach, view::x),
        scale(view.upward(), reach, view::y),
        List.of(new Scene(parts, Pen.LAB, view)));
  }

  private static Scale scale(String name, List<Ball> reach, ToDoubleFunction<Vector3> coordinate) {
    Scale scale = SwimmerView.scale(name, reach, List.of(Pen.LAB), coordinate);
    return name.isEmpty() ? scale.withKind(Scale.Kind.HIDDEN) : scale;
  }
}
