package io.github.trisphere.plot;

import io.github.trisphere.analysis.AdlerFit;
import io.github.trisphere.analysis.Basin;
import io.github.trisphere.analysis.Bifurcation;
import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.FlowField;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.LagCurve;
import io.github.trisphere.analysis.PhaseModel;
import io.github.trisphere.analysis.PhaseRecord;
import io.github.trisphere.analysis.PhaseResponse;
import io.github.trisphere.analysis.ReturnMap;
import io.github.trisphere.analysis.TrackedBeat;
import io.github.trisphere.analysis.TumbleDetector;
import io.github.trisphere.colony.ColonySnapshot;
import io.github.trisphere.colony.ColonyState;
import io.github.trisphere.colony.ColonyTrajectory;
import io.github.trisphere.colony.Cycle;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.views.BasinView;
import io.github.trisphere.plot.internal.views.BifurcationView;
import io.github.trisphere.plot.internal.views.ColonyView;
import io.github.trisphere.plot.internal.views.CurveViews;
import io.github.trisphere.plot.internal.views.FlowView;
import io.github.trisphere.plot.internal.views.GridView;
import io.github.trisphere.plot.internal.views.Histogram;
import io.github.trisphere.plot.internal.views.PathView;
import io.github.trisphere.plot.internal.views.PhaseMaps;
import io.github.trisphere.plot.internal.views.PhaseViews;
import io.github.trisphere.plot.internal.views.Series;
import io.github.trisphere.plot.internal.views.SwimmerView;
import io.github.trisphere.plot.internal.views.TrackView;
import java.util.Arrays;
import java.util.List;

/**
 * Makes a {@link Figure} of a result, or of arrays of numbers, with no options needed.
 *
 * <pre>{@code
 * Plots.of(Basin.of(cell)).save(Path.of("basin.svg"));
 * Plots.row(Plots.of(profile), Plots.of(trajectory)).save(Path.of("both.png"));
 * }</pre>
 *
 * <p>Angles are shown in turns, as in Bennett and Golestanian (arXiv:1304.2956), and all else in
 * the user's units.
 */
public final class Plots {
  private Plots() {}

  /**
   * Joins points by a line, in the order given. A NaN in either array leaves a gap.
   *
   * @param x the horizontal values, which are copied
   * @param y the vertical values, which are copied
   * @return the figure
   * @throws IllegalArgumentException if the arrays are empty or of unequal length, or a value is
   *     infinite
   */
  public static Figure curve(double[] x, double[] y) {
    return new Figure(Series.curve(x, y));
  }

  /**
   * Fills the region within an outline, such as an Arnold tongue or a band of uncertainty. The fill
   * is translucent, and a straight edge from the last point to the first closes it. A NaN parts one
   * region from the next.
   *
   * @param x the horizontal values along the outline, which are copied
   * @param y the vertical values, which are copied
   * @return the figure
   * @throws IllegalArgumentException as {@link #curve} does
   * @since 0.3.0
   */
  public static Figure region(double[] x, double[] y) {
    return new Figure(Series.region(x, y));
  }

  /**
   * Marks points. One with a NaN is left out.
   *
   * @param x the horizontal values, which are copied
   * @param y the vertical values, which are copied
   * @return the figure
   * @throws IllegalArgumentException as {@link #curve} does
   */
  public static Figure scatter(double[] x, double[] y) {
    return new Figure(Series.scatter(x, y));
  }

  /**
   * Counts values into bins of a round width, near that of the rule of Freedman and Diaconis. A bin
   * holds its lower edge, and the last one its upper edge too. NaN is left out.
   *
   * @param values the values
   * @return the figure
   * @throws IllegalArgumentException if there is no value but NaN, or one is infinite
   * @see Figure#withDensity()
   */
  public static Figure histogram(double[] values) {
    return new Figure(Series.of(Histogram.of(values)));
  }

  /**
   * Counts values as {@link #histogram(double[])} does, into equal bins from the least to the
   * greatest.
   *
   * @param values the values
   * @param bins the number of bins, from 1 to 1000
   * @return the figure
   */
  public static Figure histogram(double[] values, int bins) {
    return new Figure(Series.of(Histogram.of(values, bins)));
  }

  /**
   * Counts values as {@link #histogram(double[])} does, into given bins. Values outside them are
   * not shown.
   *
   * @param values the values
   * @param edges from 2 to 1001 rising numbers, which need not be evenly spaced
   * @return the figure
   */
  public static Figure histogram(double[] values, double[] edges) {
    return new Figure(Series.of(Histogram.of(values, edges)));
  }

  /**
   * Plots a force against the phase, over one turn. The force may cross zero here.
   *
   * @param profile the profile, which may be a lambda
   * @return the figure
   * @throws IllegalArgumentException if the force is not finite
   */
  public static Figure of(ForceProfile profile) {
    return new Figure(CurveViews.profile(Checks.notNull("profile", profile)));
  }

  /**
   * Plots the forces of the two flagella together.
   *
   * @param left the left flagellum's profile
   * @param right the right flagellum's profile
   * @return the figure
   * @throws IllegalArgumentException if a force is not finite
   */
  public static Figure of(ForceProfile left, ForceProfile right) {
    return new Figure(
        CurveViews.profiles(Checks.notNull("left", left), Checks.notNull("right", right)));
  }

  /**
   * Plots δ above θ, against beats. From 12 beats on, an inset shows the last three, unless they
   * are constant or have too few samples.
   *
   * @param trajectory the record, of any length
   * @return the figure, of two panels
   */
  public static Figure of(Trajectory trajectory) {
    return new Figure(CurveViews.evolution(Checks.notNull("trajectory", trajectory)));
  }

  /**
   * Plots which starts synchronize, under a title that gives the type.
   *
   * @param classification the result
   * @return the figure
   */
  public static Figure of(Classification classification) {
    return new Figure(GridView.of(Checks.notNull("classification", classification)));
  }

  /**
   * Plots a basin with its exact boundary, the singular points, and the periodic orbits, which are
   * computed here. If those cannot be listed, the legend says so.
   *
   * @param basin the basin
   * @return the figure
   */
  public static Figure of(Basin basin) {
    return new Figure(BasinView.of(List.of(Checks.notNull("basin", basin))));
  }

  /**
   * Plots several basins of one swimmer as {@link #of(Basin)} does, each in its own colour.
   *
   * @param basins one or more, such as those of a bistable swimmer's stable states
   * @return the figure
   * @throws IllegalArgumentException if they are not all of one swimmer
   * @since 0.3.0
   */
  public static Figure of(List<Basin> basins) {
    Checks.atLeast("the number of basins", Checks.notNull("basins", basins).size(), 1);
    // Swimmers have no equality, and those of basins from a file or a cluster are copies.
    List<String> swimmers =
        basins.stream()
            .map(b -> Checks.notNull("basin", b).swimmer().toString())
            .distinct()
            .toList();
    if (swimmers.size() > 1) {
      throw Checks.invalid("the basins' swimmers", swimmers, "one; Plots.row compares several");
    }
    return new Figure(BasinView.of(basins));
  }

  /**
   * Plots a grid of one or two axes, in the way that suits its values. Classifications, booleans
   * and enums give coloured cells with a legend. Numbers give a curve along one axis, and labelled
   * contours over two. Cells that failed, or whose number is not finite, are hatched, or on a curve
   * marked with crosses.
   *
   * <p>The first axis is horizontal, unless it is the shorter one and alone holds integers, as the
   * harmonic number does in the paper's map. An axis whose values are in about constant ratio, over
   * a decade or more, is logarithmic.
   *
   * @param grid the grid
   * @return the figure
   * @throws IllegalArgumentException if it has more axes, or values of another type
   */
  public static Figure of(Grid<?> grid) {
    return new Figure(GridView.of(Checks.notNull("grid", grid)));
  }

  /**
   * Plots a grid as {@link #of(Grid)} does, with a chosen axis horizontal.
   *
   * @param grid the grid
   * @param horizontal the name of one of its axes
   * @return the figure
   */
  public static Figure of(Grid<?> grid, String horizontal) {
    return new Figure(
        GridView.of(Checks.notNull("grid", grid), Checks.notNull("horizontal", horizontal)));
  }

  /**
   * Plots each branch's least and greatest δ against the parameter: solid and shaded if it is
   * stable, and otherwise dashed. Values that failed are marked with crosses.
   *
   * @param diagram the branches
   * @return the figure
   */
  public static Figure of(Bifurcation diagram) {
    return new Figure(BifurcationView.of(Checks.notNull("diagram", diagram)));
  }

  /**
   * Plots a return map over one turn of δ, from 400 points, with the diagonal. The two cross at the
   * periodic states.
   *
   * @param map the map
   * @return the figure
   */
  public static Figure of(ReturnMap map) {
    return new Figure(CurveViews.returnMap(Checks.notNull("map", map)));
  }

  /**
   * Plots a correlation or a mean squared displacement against the lag, with standard errors. An
   * axis is logarithmic if its values are positive and span two decades.
   *
   * @param curve the curve
   * @return the figure
   */
  public static Figure of(LagCurve curve) {
    return new Figure(CurveViews.lagCurve(Checks.notNull("curve", curve)));
  }

  /**
   * Plots streamlines over the speed, with the swimmer, in a square twice the swimmer's size.
   *
   * @param flow the flow
   * @return the figure
   */
  public static Figure of(FlowField flow) {
    return of(flow, FlowView.defaultHalfWidth(Checks.notNull("flow", flow).swimmer().geometry()));
  }

  /**
   * Plots streamlines over the speed, in a square about the swimmer. The flow is sampled at 141 ×
   * 141 points of the plane of constant z through the scaffold's origin, and interpolated between
   * them. The lines follow the part of the flow that lies in that plane.
   *
   * @param flow the flow
   * @param halfWidth half the square's side, in the geometry's unit of length; positive
   * @return the figure
   */
  public static Figure of(FlowField flow, double halfWidth) {
    return new Figure(
        FlowView.of(Checks.notNull("flow", flow), Checks.positive("halfWidth", halfWidth)));
  }

  /**
   * Draws a swimmer's shape to scale, with its lengths and angles named, and a scale bar whose unit
   * {@link Figure#withXUnit} sets. A bead whose size changes is shown at twelve phases, and an
   * orbit that is not flat is seen from the side too.
   *
   * @param geometry the shape
   * @return the figure
   */
  public static Figure of(Geometry geometry) {
    return of(geometry, State.of(2, 0));
  }

  /**
   * Draws a swimmer to scale in one state, as {@link #of(Geometry)} does. If the state is tilted
   * out of the plane, it is seen along the lab's z and x, with axes in place of the names.
   *
   * @param geometry the shape
   * @param state the phases and the orientation
   * @return the figure
   */
  public static Figure of(Geometry geometry, State state) {
    return new Figure(
        SwimmerView.schematic(
            Checks.notNull("geometry", geometry), Checks.notNull("state", state)));
  }

  /**
   * Plots a fitted orbit over the tracked points, with the outliers crossed and any waveform
   * behind. Further panels give each coordinate against the fitted phase, where a fault of timing
   * shows. Outliers that lie several orbits away are only counted.
   *
   * @param beat the fit
   * @return the figure, of three panels, or four if the track has a z
   * @since 0.3.0
   */
  public static Figure of(TrackedBeat beat) {
    return new Figure(TrackView.of(Checks.notNull("beat", beat)));
  }

  /**
   * Plots Δ against the time, with its slips, and the gaps that may hide one.
   *
   * @param record the record
   * @return the figure
   * @since 0.3.0
   */
  public static Figure of(PhaseRecord record) {
    return new Figure(PhaseViews.of(Checks.notNull("record", record)));
  }

  /**
   * Plots the measured drift of Δ, with standard errors, under the fitted one.
   *
   * @param fit the fit
   * @return the figure
   * @since 0.3.0
   */
  public static Figure of(AdlerFit fit) {
    return new Figure(PhaseViews.of(Checks.notNull("fit", fit)));
  }

  /**
   * Plots a model's drift H(Δ), with the lag at which it locks, and Adler's part of it if that
   * differs.
   *
   * @param model the model
   * @return the figure
   * @since 0.3.0
   */
  public static Figure of(PhaseModel model) {
    return new Figure(PhaseViews.of(Checks.notNull("model", model)));
  }

  /**
   * Plots the histogram of a record's Δ, less whole turns, under a model's stationary density.
   *
   * @param record the record
   * @param model a fitted or a predicted model
   * @return the figure
   * @throws IllegalStateException if the model locks and has no noise, and so no density
   * @since 0.3.0
   */
  public static Figure density(PhaseRecord record, PhaseModel model) {
    return new Figure(
        PhaseViews.density(Checks.notNull("record", record), Checks.notNull("model", model)));
  }

  /**
   * Plots the response to each force against the phase of the kick. A held cell has a second panel,
   * for the response to a flow.
   *
   * @param response the response
   * @return the figure
   * @since 0.3.0
   */
  public static Figure of(PhaseResponse response) {
    return new Figure(PhaseViews.of(Checks.notNull("response", response)));
  }

  /**
   * Draws a colony to scale: its bodies, each rotor on its orbit, and each flagellum as a curve
   * over its beads. Unless it lies in one plane of constant x, y or z, there are three panels: from
   * a corner, and along z and y.
   *
   * @param state the colony at one instant
   * @return the figure
   * @since 0.3.0
   */
  public static Figure of(ColonyState state) {
    return new Figure(ColonyView.of(List.of(Checks.notNull("state", state))));
  }

  /**
   * Plots a colony's flow as {@link #of(FlowField)} does: in its plane if it has one, and otherwise
   * in the plane of constant z through its middle.
   *
   * @param snapshot the colony at one instant
   * @return the figure
   * @since 0.3.0
   */
  public static Figure flow(ColonySnapshot snapshot) {
    return new Figure(ColonyView.flow(Checks.notNull("snapshot", snapshot)));
  }

  /**
   * Plots a cycle's {@linkplain Cycle#meanFlow mean flow} as {@link #flow(ColonySnapshot)} does,
   * from 51 × 51 points, with each flagellum at ten instants.
   *
   * @param cycle the cycle
   * @return the figure
   * @since 0.3.0
   */
  public static Figure flow(Cycle cycle) {
    return new Figure(ColonyView.flow(Checks.notNull("cycle", cycle)));
  }

  /**
   * Colours each cilium's phase against the time, so that a wave shows as slanted stripes. A run of
   * hundreds of beats has more stripes than pixels. Sample it once a beat, which shows how the
   * phases stand to their mean.
   *
   * @param run the record, of at least two samples
   * @return the figure
   * @since 0.3.0
   */
  public static Figure kymograph(ColonyTrajectory run) {
    return new Figure(PhaseMaps.kymograph(Checks.notNull("run", run)));
  }

  /**
   * Colours a disc by each cilium's phase, at its origin. It suits a chain or any lattice. The view
   * is of the plane of constant x, y or z that holds the origins, or else along z.
   *
   * @param state the colony at one instant
   * @return the figure
   * @since 0.3.0
   */
  public static Figure phases(ColonyState state) {
    return new Figure(PhaseMaps.lattice(Checks.notNull("state", state)));
  }

  /**
   * Plots the path of the scaffold's origin, averaged over each beat, with x and y to one scale. Up
   * to 30 beats, the swing within each beat is shown too.
   *
   * <p>A path that leaves the plane z = 0 has four panels: a view from a corner, then y against x,
   * z against y, and z against x. {@link Figure#panel} takes one of them.
   *
   * @param trajectory the record
   * @return the figure
   */
  public static Figure path(Trajectory trajectory) {
    return new Figure(PathView.of(Checks.notNull("trajectory", trajectory)));
  }

  /**
   * Plots the path averaged over each beat, as {@link #path(Trajectory)} does, with its runs and
   * tumbles marked.
   *
   * @param trajectory the record
   * @param detector the rule that tells them apart, such as {@link TumbleDetector#standard()}
   * @return the figure
   * @throws IllegalArgumentException if the record is too short for the detector
   */
  public static Figure path(Trajectory trajectory, TumbleDetector detector) {
    return new Figure(
        PathView.of(
            Checks.notNull("trajectory", trajectory), Checks.notNull("detector", detector)));
  }

  /**
   * Plots several paths together, each averaged over its beats, with its start and its end marked.
   * They have one colour, so that {@link Figure#overlay} tells one group from another. If any
   * leaves the plane, there are the four panels of {@link #path(Trajectory)}, and in the first each
   * overlaid group keeps its own box.
   *
   * @param trajectories one or more records
   * @return the figure
   */
  public static Figure paths(List<Trajectory> trajectories) {
    Checks.atLeast(
        "the number of trajectories", Checks.notNull("trajectories", trajectories).size(), 1);
    trajectories.forEach(each -> Checks.notNull("trajectory", each));
    return new Figure(PathView.of(trajectories));
  }

  /**
   * Films one beat of a swimmer, from φ = δ = 0.
   *
   * @param swimmer the swimmer
   * @return the animation
   */
  public static Animation animation(Swimmer swimmer) {
    return animation(swimmer, Simulation.of(swimmer).run(State.of(0, 0), 1));
  }

  /**
   * Films a swimmer along a trajectory.
   *
   * @param swimmer the swimmer, for its shape
   * @param trajectory its record, best of a few beats
   * @return the animation
   */
  public static Animation animation(Swimmer swimmer, Trajectory trajectory) {
    return Animation.of(
        Checks.notNull("swimmer", swimmer).geometry(), Checks.notNull("trajectory", trajectory));
  }

  /**
   * Films a colony as {@link #of(ColonyState)} draws it. The frames are the record's samples, at
   * first all of them up to 400. For a true pace they must be even in time, as those of {@link
   * Cycle#trajectory} are.
   *
   * @param run the record
   * @return the animation
   * @since 0.3.0
   */
  public static Animation colonyAnimation(ColonyTrajectory run) {
    return Animation.of(Checks.notNull("run", run));
  }

  /**
   * Plots δ against beats: the upper panel of {@link #of(Trajectory)}.
   *
   * @param trajectory the record
   * @return the figure
   */
  public static Figure phaseDifference(Trajectory trajectory) {
    return new Figure(CurveViews.phaseDifference(Checks.notNull("trajectory", trajectory)));
  }

  /**
   * Plots δ as {@link #phaseDifference} does, but against the time, in the user's unit.
   *
   * @param trajectory the record
   * @return the figure
   * @since 0.3.0
   */
  public static Figure phaseDifferenceInTime(Trajectory trajectory) {
    return new Figure(CurveViews.phaseDifferenceInTime(Checks.notNull("trajectory", trajectory)));
  }

  /**
   * Plots θ against beats: the lower panel of {@link #of(Trajectory)}. In space θ is the heading as
   * seen from +z.
   *
   * @param trajectory the record
   * @return the figure
   */
  public static Figure orientation(Trajectory trajectory) {
    return new Figure(CurveViews.orientation(Checks.notNull("trajectory", trajectory)));
  }

  /**
   * Puts figures side by side, as {@link #panels} does.
   *
   * @param figures one or more figures
   * @return the combined figure
   */
  public static Figure row(Figure... figures) {
    return panels(Integer.MAX_VALUE, Arrays.asList(Checks.notNull("figures", figures)));
  }

  /**
   * Puts figures one above another, as {@link #panels} does.
   *
   * @param figures one or more figures
   * @return the combined figure
   */
  public static Figure column(Figure... figures) {
    return panels(1, Arrays.asList(Checks.notNull("figures", figures)));
  }

  /**
   * Combines figures in cells of equal size, row by row. They keep their titles, their panels are
   * lettered, and panels of one kind share a legend. All take the largest of their font sizes. The
   * result can be combined again.
   *
   * @param columns the number of figures in a row, at least 1
   * @param figures one or more figures
   * @return the combined figure
   */
  public static Figure panels(int columns, List<Figure> figures) {
    Checks.atLeast("columns", columns, 1);
    Checks.atLeast("the number of figures", Checks.notNull("figures", figures).size(), 1);
    figures.forEach(figure -> Checks.notNull("figure", figure));
    return new Figure(Page.combine(columns, figures.stream().map(Figure::page).toList()))
        .withFontSize(figures.stream().mapToDouble(Figure::fontSize).max().orElseThrow());
  }
}
