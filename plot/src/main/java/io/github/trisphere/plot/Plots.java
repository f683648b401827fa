package io.github.trisphere.plot;

import io.github.trisphere.analysis.Basin;
import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.internal.Checks;
import java.util.Arrays;
import java.util.List;

/**
 * Makes a {@link Figure} of a result, with no options needed.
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
   * Plots a force against the phase, over one turn. The force may cross zero here.
   *
   * @param profile the profile, which may be a lambda
   * @return the figure
   * @throws IllegalArgumentException if the force is not finite
   */
  public static Figure of(ForceProfile profile) {
    return CurvePlots.profile(Checks.notNull("profile", profile));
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
    return CurvePlots.profiles(Checks.notNull("left", left), Checks.notNull("right", right));
  }

  /**
   * Plots δ above θ, against beats. From 12 beats on, an inset shows the last three, unless they
   * are constant or have too few samples.
   *
   * @param trajectory the record, of any length
   * @return the figure, of two panels
   */
  public static Figure of(Trajectory trajectory) {
    return CurvePlots.evolution(Checks.notNull("trajectory", trajectory));
  }

  /**
   * Plots which starts synchronize, under a title that gives the type.
   *
   * @param classification the result
   * @return the figure
   */
  public static Figure of(Classification classification) {
    return GridPlots.of(Checks.notNull("classification", classification));
  }

  /**
   * Plots a basin with its exact boundary, the singular points, and the periodic orbits, which are
   * computed here. If those cannot be listed, the legend says so.
   *
   * @param basin the basin
   * @return the figure
   */
  public static Figure of(Basin basin) {
    return BasinPlot.of(Checks.notNull("basin", basin));
  }

  /**
   * Plots a grid of one or two axes, in the way that suits its values. Classifications, booleans
   * and enums give coloured cells with a legend. Numbers give a curve along one axis, and labelled
   * contours over two. Cells that failed, or whose number is not finite, are marked with crosses.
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
    return GridPlots.of(Checks.notNull("grid", grid));
  }

  /**
   * Plots a grid as {@link #of(Grid)} does, with a chosen axis horizontal.
   *
   * @param grid the grid
   * @param horizontal the name of one of its axes
   * @return the figure
   */
  public static Figure of(Grid<?> grid, String horizontal) {
    return GridPlots.of(Checks.notNull("grid", grid), Checks.notNull("horizontal", horizontal));
  }

  /**
   * Plots δ against beats: the upper panel of {@link #of(Trajectory)}.
   *
   * @param trajectory the record
   * @return the figure
   */
  public static Figure phaseDifference(Trajectory trajectory) {
    return CurvePlots.phaseDifference(Checks.notNull("trajectory", trajectory));
  }

  /**
   * Plots θ against beats: the lower panel of {@link #of(Trajectory)}.
   *
   * @param trajectory the record
   * @return the figure
   */
  public static Figure orientation(Trajectory trajectory) {
    return CurvePlots.orientation(Checks.notNull("trajectory", trajectory));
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
   * lettered, and panels of one kind share a legend. The result can be combined again.
   *
   * @param columns the number of figures in a row, at least 1
   * @param figures one or more figures
   * @return the combined figure
   */
  public static Figure panels(int columns, List<Figure> figures) {
    Checks.atLeast("columns", columns, 1);
    Checks.atLeast("the number of figures", Checks.notNull("figures", figures).size(), 1);
    figures.forEach(figure -> Checks.notNull("figure", figure));
    return Figure.combine(columns, figures);
  }
}
