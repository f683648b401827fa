package io.github.trisphere.plot;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.axes.Unit;
import io.github.trisphere.plot.internal.layout.Layout;
import io.github.trisphere.plot.internal.layout.Overlay;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.PageRenderer;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Line;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Typeface;
import io.github.trisphere.plot.internal.output.Display;
import io.github.trisphere.plot.internal.output.ImageFiles;
import io.github.trisphere.plot.internal.output.PdfEncoder;
import io.github.trisphere.plot.internal.output.SvgEncoder;
import io.github.trisphere.plot.internal.views.Series;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A figure of one or more panels, made by {@link Plots}. It is an immutable value that holds its
 * data, and is drawn when it is saved or turned into an image. No display is needed.
 *
 * <pre>{@code
 * Plots.of(basin).withTitle("1 + 0.8 cos φ").withSize(600, 600).save(Path.of("basin.svg"));
 * }</pre>
 *
 * <p>Sizes are in pixels, 96 to the inch. Text and lines keep their size when the figure's changes,
 * so a smaller figure has larger print on the page. A method that changes an axis changes it in
 * every panel. Text is shown as it is given: there is no markup.
 */
public final class Figure implements Serializable {
  private static final long serialVersionUID = 4;

  private static final int LEAST_SIDE = 150;
  private static final int GREATEST_SIDE = 10_000;
  private static final double MOST_PIXELS = 1e8;

  private final Page page;
  private final double scale;
  private final double fontSize;

  /** The user's own numbers, while they are all that the figure shows. */
  private final @Nullable Series series;

  Figure(Page page) {
    this(page, 1, Typeface.LABEL, null);
  }

  Figure(Series series) {
    this(series.page(), 1, Typeface.LABEL, series);
  }

  private Figure(Page page, double scale, double fontSize, @Nullable Series series) {
    this.page = page;
    this.scale = scale;
    this.fontSize = fontSize;
    this.series = series;
  }

  /**
   * Lays another figure's data over this one's, on the same axes.
   *
   * <pre>{@code
   * Plots.scatter(x, y).withLabel("measured").overlay(Plots.of(grid).withLabel("model"))
   * }</pre>
   *
   * <p>The axes grow to hold both, unless a range was set, and are logarithmic if either figure's
   * are. Title and size are this figure's, and so are the axes' labels and units where it has any.
   * Both figures' numbers must be in the same units, before any {@link #withXUnit}; angles in the
   * figures of results are in turns. Curves and points change colour if theirs is taken, unless
   * {@link #withColor} chose it, and are drawn above filled areas, whichever figure has them.
   *
   * @param other a figure of one panel, which goes over each of this one's, or of as many panels as
   *     this one, which go over them in turn
   * @return the figure of both
   * @throws IllegalArgumentException if the numbers of panels do not fit, if both are coloured
   *     maps, or if a logarithmic axis cannot show the values
   */
  public Figure overlay(Figure other) {
    List<Panel> over = Checks.notNull("other", other).page.layout().panels();
    int count = page.layout().panels().size();
    if (over.size() != 1 && over.size() != count) {
      throw Checks.invalid(
          "the number of panels in other",
          over.size(),
          (count == 1 ? "1" : "1 or " + count) + "; take one of them with panel(index)");
    }
    Iterator<Panel> next =
        (over.size() == count ? over : Collections.nCopies(count, over.get(0))).iterator();
    return new Figure(page.map(panel -> Overlay.of(panel, next.next())), scale, fontSize, null);
  }

  /**
   * Names the figure's curve, points or bars in the legend; after {@link #overlay}, those that came
   * last. Where a figure shows several things, such as a left and a right force, the label goes
   * before the name of each. On a map of numbers, it names the colour bar.
   *
   * @param label the text; empty for no entry in the legend
   * @return the changed figure
   */
  public Figure withLabel(String label) {
    String text = text("label", label);
    return map(panel -> panel.withLabel(text));
  }

  /**
   * Colours the figure's curves, points, bars or region; after {@link #overlay}, those that came
   * last.
   *
   * @param color a code such as "#d55e00", or one of "blue", "red", "green", "black", "purple",
   *     "orange", "sky", "grey" and "white", whose shades suit colour-blind readers
   * @return the changed figure
   * @throws IllegalStateException if its colours have meanings of their own, as a map's do
   * @since 0.3.0
   */
  public Figure withColor(String color) {
    int rgb = Palette.parse(color);
    return restyled("withColor", Mark.class, style -> style.withChosenColour(rgb));
  }

  /**
   * Sets the width of the figure's curves; after {@link #overlay}, of those that came last.
   *
   * @param width in pixels at the usual {@linkplain #withFontSize font size}, from 0.1 to 20; that
   *     of {@link Plots#curve} is 1.8
   * @return the changed figure
   * @throws IllegalStateException if there is no such curve
   * @since 0.3.0
   */
  public Figure withLineWidth(double width) {
    Checks.between("width", width, 0.1, 20);
    return restyled("withLineWidth", Line.class, s -> s.isLine() ? s.as(s.form(), width) : s);
  }

  /**
   * Sets the dashes of the figure's curves; after {@link #overlay}, of those that came last.
   *
   * @param dash "solid", "dashed", "dotted" or "dash-dot"
   * @return the changed figure
   * @throws IllegalStateException if there is no such curve
   * @since 0.3.0
   */
  public Figure withDash(String dash) {
    MarkStyle.Form form =
        switch (Checks.notNull("dash", dash)) {
          case "solid" -> MarkStyle.Form.SOLID;
          case "dashed" -> MarkStyle.Form.DASHED;
          case "dotted" -> MarkStyle.Form.DOTTED;
          case "dash-dot" -> MarkStyle.Form.DASH_DOT;
          default -> throw Checks.invalid("dash", dash, "solid, dashed, dotted or dash-dot");
        };
    return restyled("withDash", Line.class, s -> s.isLine() ? s.as(form, s.size()) : s);
  }

  private Figure restyled(
      String method, Class<? extends Mark> kind, UnaryOperator<MarkStyle> change) {
    if (page.layout().panels().stream().noneMatch(panel -> panel.hasSeries(kind))) {
      throw new IllegalStateException(
          method
              + " needs "
              + (kind == Line.class ? "a curve" : "curves, points or bars")
              + " of data, and the last figure laid here has none");
    }
    Page changed = page.map(panel -> panel.restyled(kind, change));
    return new Figure(changed, scale, fontSize, series == null ? null : series.restyled(change));
  }

  /**
   * Adds vertical error bars to a figure from {@link Plots#curve}, {@link Plots#scatter} or {@link
   * Plots#histogram(double[])}. On a logarithmic axis, a bar that reaches zero runs to the frame.
   *
   * @param errors how far the bar of each point or bin reaches up and down; NaN for no bar
   * @return the changed figure
   * @throws IllegalArgumentException if there is not one for each, or one is negative or infinite
   * @throws IllegalStateException for another figure, or one that has been overlaid or combined
   */
  public Figure withErrorBars(double[] errors) {
    return with(series("withErrorBars").withYErrors(errors));
  }

  /**
   * Adds vertical error bars with unequal arms, as {@link #withErrorBars(double[])} does.
   *
   * @param below how far each bar reaches down
   * @param above how far each bar reaches up
   * @return the changed figure
   */
  public Figure withErrorBars(double[] below, double[] above) {
    return with(series("withErrorBars").withYErrors(below, above));
  }

  /**
   * Adds the errors of counting to a histogram: ±√n for a bin of n independent values.
   *
   * @return the changed figure
   * @throws IllegalStateException for another figure, or one that has been overlaid or combined
   */
  public Figure withErrorBars() {
    return with(series("withErrorBars").withCountingErrors());
  }

  /**
   * Adds horizontal error bars, as {@link #withErrorBars(double[])} adds vertical ones.
   *
   * @param errors how far each bar reaches to the left and to the right; NaN for no bar
   * @return the changed figure
   */
  public Figure withXErrorBars(double[] errors) {
    return with(series("withXErrorBars").withXErrors(errors));
  }

  /**
   * Shows a histogram as a probability density: each count over the bin's width and the number of
   * all values, those outside the bins included. It is per unit of the values as they were given,
   * whatever {@link #withXUnit} shows.
   *
   * @return the changed figure
   * @throws IllegalStateException for another figure, or one that has been overlaid or combined
   */
  public Figure withDensity() {
    return with(series("withDensity").asDensity());
  }

  private Series series(String method) {
    if (series == null) {
      throw new IllegalStateException(
          method
              + " needs a figure from Plots.curve, scatter or histogram, before it is overlaid or"
              + " combined");
    }
    return series;
  }

  private Figure with(Series changed) {
    String usual = series == null ? "" : series.panel().y().label();
    Panel after = changed.panel();
    UnaryOperator<Panel> refit =
        panel -> {
          Scale y = panel.y();
          y = y.label().equals(usual) ? y.withLabel(after.y().label()) : y;
          return panel
              .withMarks(after.marks())
              .withX(panel.x().refittedTo(after.x(), "x"))
              .withY(y.refittedTo(after.y(), "y"));
        };
    return new Figure(page.map(refit), scale, fontSize, changed);
  }

  /**
   * Sets the title, which wraps if it is long.
   *
   * @param title the text above the figure; empty for none
   * @return the changed figure
   */
  public Figure withTitle(String title) {
    return with(page.with(page.layout().withTitle(text("title", title))));
  }

  /**
   * Sets the label of the horizontal axis.
   *
   * @param label the text; empty for none
   * @return the changed figure
   */
  public Figure withXLabel(String label) {
    String text = text("label", label);
    return map(panel -> panel.withX(panel.x().withLabel(text)));
  }

  /**
   * Sets the label of the vertical axis.
   *
   * @param label the text; empty for none
   * @return the changed figure
   */
  public Figure withYLabel(String label) {
    String text = text("label", label);
    return map(panel -> panel.withY(panel.y().withLabel(text)));
  }

  /**
   * Sets the label of the colour bar, in the panels that have one.
   *
   * @param label the text; empty for none
   * @return the changed figure
   */
  public Figure withColorBarLabel(String label) {
    String text = text("label", label);
    return map(panel -> panel.bar() == null ? panel : panel.withBar(panel.bar().withLabel(text)));
  }

  /**
   * Sets the range of the horizontal axis.
   *
   * @param from the left end, in the units that the axis shows
   * @param to the right end, greater than {@code from}
   * @return the changed figure
   */
  public Figure withXRange(double from, double to) {
    checkRange(from, to);
    return map(panel -> panel.withX(panel.x().fixedTo(from, to)));
  }

  /**
   * Sets the range of the vertical axis.
   *
   * @param from the lower end, in the units that the axis shows
   * @param to the upper end, greater than {@code from}
   * @return the changed figure
   */
  public Figure withYRange(double from, double to) {
    checkRange(from, to);
    return map(panel -> panel.withY(panel.y().fixedTo(from, to)));
  }

  /**
   * Shows the horizontal axis in a unit, whose name follows the label. For lengths in metres,
   * {@code withXUnit("µm", 1e-6)} turns 2×10⁻⁵ into 20, and "x" into "x (µm)". A range or an inset
   * that is set afterwards is in this unit, and so is the scale bar of a swimmer's sketch.
   *
   * @param name the unit's name; empty for none
   * @param size one of that unit, in the units of the data; positive
   * @return the changed figure
   */
  public Figure withXUnit(String name, double size) {
    Unit unit = unit(name, size);
    return map(panel -> panel.withX(panel.x().withUnit(unit)));
  }

  /**
   * Shows the vertical axis in a unit, as {@link #withXUnit} does the horizontal one.
   *
   * @param name the unit's name; empty for none
   * @param size one of that unit, in the units of the data; positive
   * @return the changed figure
   */
  public Figure withYUnit(String name, double size) {
    Unit unit = unit(name, size);
    return map(panel -> panel.withY(panel.y().withUnit(unit)));
  }

  /**
   * Shows the colour bar and the contours in a unit, as {@link #withXUnit} does an axis.
   *
   * @param name the unit's name; empty for none
   * @param size one of that unit, in the units of the data; positive
   * @return the changed figure
   */
  public Figure withColorBarUnit(String name, double size) {
    Unit unit = unit(name, size);
    return map(panel -> panel.withBarUnit(unit));
  }

  /**
   * Makes the horizontal axis logarithmic.
   *
   * @return the changed figure
   * @throws IllegalArgumentException if a value is not positive, unless a positive range that was
   *     set before leaves it out
   */
  public Figure withLogX() {
    return map(panel -> panel.withX(panel.x().logarithmic("x")));
  }

  /**
   * Makes the vertical axis logarithmic. The empty bins of a histogram are left out.
   *
   * @return the changed figure
   * @throws IllegalArgumentException as {@link #withLogX} does
   */
  public Figure withLogY() {
    return map(panel -> panel.withY(panel.y().logarithmic("y")));
  }

  /** {@return the figure with a linear horizontal axis, where it was logarithmic} */
  public Figure withLinearX() {
    return map(panel -> panel.withX(panel.x().linear()));
  }

  /** {@return the figure with a linear vertical axis, where it was logarithmic} */
  public Figure withLinearY() {
    return map(panel -> panel.withY(panel.y().linear()));
  }

  /**
   * Shows a stretch of the curves enlarged, in an inset that is put where it hides none of them.
   *
   * @param from the start of the stretch, in the units of the horizontal axis
   * @param to its end, greater than {@code from}
   * @return the changed figure
   * @throws IllegalArgumentException if no panel has a curve in that stretch
   */
  public Figure withInset(double from, double to) {
    checkRange(from, to);
    Predicate<Panel> hasCurve =
        panel -> {
          double unit = panel.x().unit().size();
          return panel
              .lines()
              .anyMatch(
                  line -> line.valuesBetween(from * unit, to * unit).anyMatch(Double::isFinite));
        };
    if (page.layout().panels().stream().noneMatch(hasCurve)) {
      throw Checks.invalid("the inset", from + " to " + to, "a stretch that holds part of a curve");
    }
    return map(
        panel -> hasCurve.test(panel) ? panel.withInset(panel.x().fixedTo(from, to)) : panel);
  }

  /** {@return the figure with no insets} */
  public Figure withoutInset() {
    return map(panel -> panel.withInset(null));
  }

  /** {@return the figure with no legend} */
  public Figure withoutLegend() {
    return map(Panel::withoutLegend);
  }

  /**
   * Sets whether the panels are marked (a), (b) and so on. Combined figures are, at first.
   *
   * @param letters true to mark them
   * @return the changed figure
   */
  public Figure withPanelLetters(boolean letters) {
    return with(new Page(page.subject(), page.layout(), width(), height(), letters));
  }

  /**
   * Takes one panel out of the figure, with that panel's own title.
   *
   * @param index from 0, in the order of reading
   * @return the panel as a figure
   * @throws IndexOutOfBoundsException if there is no such panel
   */
  public Figure panel(int index) {
    List<Layout> leaves = page.layout().leaves();
    if (index < 0 || index >= leaves.size()) {
      throw new IndexOutOfBoundsException(
          "index = " + index + ", but must be from 0 to " + (leaves.size() - 1));
    }
    return leaves.size() == 1
        ? this
        : with(new Page("a panel", leaves.get(index), 640, 500, false));
  }

  /**
   * Sets the size of the whole figure.
   *
   * @param width the width in pixels, from 150 to 10,000
   * @param height the height in pixels, from 150 to 10,000
   * @return the changed figure
   */
  public Figure withSize(int width, int height) {
    checkSide("width", width);
    checkSide("height", height);
    return with(new Page(page.subject(), page.layout(), width, height, page.letters()));
  }

  private static void checkSide(String name, int pixels) {
    Checks.count(name, pixels, LEAST_SIDE, GREATEST_SIDE);
  }

  /**
   * Sets the resolution of images, without changing the layout. At first it is 1, which is 96 dots
   * to the inch; 3.125 is 300. In a PDF or an SVG it affects only the parts that are images, whose
   * scale is otherwise 4 or 2.
   *
   * @param scale the image's pixels to each of the figure's along a side, from 0.25 to 16
   * @return the changed figure
   */
  public Figure withScale(double scale) {
    return new Figure(page, Checks.between("scale", scale, 0.25, 16), fontSize, series);
  }

  /**
   * Sets the size of the text. The axes' labels get this size; all other text, the lines and the
   * markers keep their proportion to them. The figure itself keeps its size.
   *
   * @param size in pixels, of which 4 make 3 points, from 4 to 200; at first 15. About 24 suits a
   *     talk.
   * @return the changed figure
   * @since 0.3.0
   */
  public Figure withFontSize(double size) {
    return new Figure(page, scale, Checks.between("size", size, 4, 200), series);
  }

  double fontSize() {
    return fontSize;
  }

  /** {@return the width in pixels, at scale 1} */
  public int width() {
    return page.width();
  }

  /** {@return the height in pixels, at scale 1} */
  public int height() {
    return page.height();
  }

  /**
   * Draws the figure. A notebook shows the result inline.
   *
   * @return a new image, of the figure's size times its scale
   * @throws IllegalStateException if the size leaves no room for the panels, or the image would
   *     have more than 10⁸ pixels
   */
  public BufferedImage toImage() {
    prepare(scale);
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(width() * scale),
            (int) Math.round(height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(scale, scale);
    drawEnlarged(g, scale);
    g.dispose();
    return image;
  }

  /**
   * Writes the figure, and makes any folders that are missing. A file of that name is replaced. PDF
   * and SVG are vector formats in which text stays text, and both embed its font.
   *
   * @param file a name that ends in .pdf, .svg or .png, which chooses the format
   * @return the file
   * @throws IllegalArgumentException for any other ending
   * @throws IllegalStateException as {@link #toImage} does
   * @throws UncheckedIOException if the file cannot be written
   */
  public Path save(Path file) {
    String format = ImageFiles.extension(file, ".pdf", ".svg", ".png");
    if (format.equals(".png")) {
      return ImageFiles.write(
          file, ImageFiles.writePng(toImage(), scale, new ByteArrayOutputStream()).toByteArray());
    }
    boolean pdf = format.equals(".pdf");
    double fitting = Math.sqrt(MOST_PIXELS / width() / height());
    double density = Math.max(Math.min(pdf ? 4 : 2, fitting), scale);
    prepare(scale);
    return ImageFiles.write(
        file,
        pdf
            ? PdfEncoder.of(width(), height(), g -> drawEnlarged(g, density))
            : SvgEncoder.of(
                width(), height(), zoom(), g -> PageRenderer.draw(g, page, zoom(), density)));
  }

  /** Larger text is that of a smaller page, enlarged by this factor. */
  private double zoom() {
    return fontSize / Typeface.LABEL;
  }

  private void drawEnlarged(Graphics2D g, double density) {
    g.scale(zoom(), zoom());
    PageRenderer.draw(g, page, zoom(), density);
  }

  private void prepare(double density) {
    if (density * width() * density * height() > MOST_PIXELS) {
      throw new IllegalStateException(
          Text.format(
              "The figure is %d x %d at scale %s, but must have at most 1e8 pixels",
              width(), height(), Text.number(density)));
    }
    Display.prepare();
  }

  Page page() {
    return page;
  }

  Figure map(UnaryOperator<Panel> change) {
    return with(page.map(change));
  }

  private Figure with(Page changed) {
    return new Figure(changed, scale, fontSize, series);
  }

  private static Unit unit(String name, double size) {
    return new Unit(text("name", name), Checks.positive("size", size));
  }

  private static String text(String name, String text) {
    return Typeface.printable(Checks.notNull(name, text));
  }

  private static void checkRange(double from, double to) {
    double span = Checks.finite("to", to) - Checks.finite("from", from);
    if (!(span > 1e-12 * Math.abs(from) && span > 1e-300 && Double.isFinite(span))) {
      throw Checks.invalid("to", to, "clearly greater than from = " + from);
    }
  }

  @Override
  public String toString() {
    String title = page.layout().title();
    return Text.format(
        "Figure%s of %s, %d x %d: use save(Path) or toImage()",
        title.isEmpty() ? "" : " \"" + title + "\"", page.subject(), width(), height());
  }
}
